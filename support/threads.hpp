// Shares work among threads, through oneTBB. No other file includes that, so a build without threads replaces
// threads.cpp alone.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>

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
/// Calls `work` for 0 to count - 1 in parallel, for 0 on this thread. While it waits, the caller takes on no
/// other job, so it may be inside geng or hold a workspace.
void parallel_for_each(std::size_t count, const std::function<void(std::size_t)>& work);

/// Asks `next` for jobs, one call at a time and not far ahead, until it gives a null one. Runs them in
/// parallel.
void run_jobs(const std::function<std::function<void()>()>& next);

/// A pointer for each thread, null at first.
class ThreadSlots {
 public:
  ThreadSlots();
  ~ThreadSlots();
  std::shared_ptr<void>& local();
  void clear();

 private:
  struct Table;
  std::unique_ptr<Table> table_;
};

/// A value for each thread that asks for one.
template <class Value>
class PerThread {
 public:
  /// This thread's, which its first call makes from the arguments.
  Value& local(const auto&... arguments) {
    std::shared_ptr<void>& slot = slots_.local();
    if (!slot) slot = std::make_shared<Value>(arguments...);
    return *static_cast<Value*>(slot.get());
  }
  /// No thread may be using its value.
  void clear() { slots_.clear(); }

 private:
  ThreadSlots slots_;
};

}  // namespace crayon
