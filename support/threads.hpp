// Shares work among threads, through oneTBB.
#pragma once

#include <cstddef>
#include <functional>

namespace crayon {

/// Runs `work` with this many threads for the functions below; 0 means one per core.
void with_threads(int threads, const std::function<void()>& work);
int thread_count();
/// As many of the wanted threads as the limits on this process leave room for. oneTBB aborts on more.
int affordable_threads(int wanted);
/// Runs one copy of `work` per thread. A copy that throws does not cancel the others.
void on_every_thread(const std::function<void()>& work);
/// Runs `work` as if this were the only thread, while the others go on.
void on_this_thread(const std::function<void()>& work);
/// Calls `work` for 0 to count - 1 in parallel. While it waits, the caller takes on no other job, so it
/// may be inside geng or hold a workspace.
void parallel_for_each(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace crayon
