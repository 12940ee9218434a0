// Asks the operating system for memory. All that is particular to Linux is behind this header.
#pragma once

#include <cstddef>
#include <optional>

namespace crayon {

/// The least that the machine, the cgroup and the process limits leave. Where there is no /proc, the machine
/// counts with all its memory.
std::size_t usable_memory();
/// What this process holds now; where there is no /proc, the most that it has held.
std::size_t resident_memory();
/// What `ulimit -v` and `ulimit -d` allow, if they are set.
std::optional<std::size_t> address_space_limit();
/// glibc would reserve 64 MB of addresses for each thread's heap.
void share_one_heap();

}  // namespace crayon
