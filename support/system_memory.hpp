// Asks the operating system for memory. All that is particular to Linux is behind this header.
#pragma once

#include <cstddef>

namespace crayon {

/// The least that the machine, the cgroup and the process limits leave. Where there is no /proc, the machine
/// counts with all its memory.
std::size_t usable_memory();

}  // namespace crayon
