#include "support/threads.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace crayon {

void with_threads(int threads, const std::function<void()>& work) {
  if (threads == 0) return work();
  const tbb::global_control allowed(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(threads).execute(work);
}

int thread_count() { return tbb::this_task_arena::max_concurrency(); }

void on_every_thread(const std::function<void()>& work) {
  // Not isolated: a thread that has finished its copy helps with the loops inside the others.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(
      0, thread_count(), [&](int) { work(); }, tbb::simple_partitioner(), context);
}

void parallel_for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  if (count == 1) return work(0);
  // A context of its own: TBB would otherwise cut this loop short, silently, when an outer one throws.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::this_task_arena::isolate([&] {
    tbb::parallel_for(
        std::size_t{0}, count, [&](std::size_t index) { work(index); }, tbb::simple_partitioner(), context);
  });
}

}  // namespace crayon
