#include "support/threads.hpp"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

#include "support/system_memory.hpp"

namespace crayon {

void with_threads(int threads, const std::function<void()>& work) {
  if (threads == 0) return work();
  const tbb::global_control allowed(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(threads).execute(work);
}

int thread_count() { return tbb::this_task_arena::max_concurrency(); }

int affordable_threads(int wanted) {
  // Stacks, and the allocators' pools for each thread, may take a quarter of the address space.
  constexpr std::size_t bytes_each = std::size_t{8} << 20;
  if (const std::optional<std::size_t> space = address_space_limit()) {
    share_one_heap();
    wanted = static_cast<int>(std::clamp<std::size_t>(*space / 4 / bytes_each, 1, wanted));
  }
  // Limits on the number of tasks count other processes too, so only trying tells.
  std::promise<void> tried;
  std::vector<std::thread> others;
  others.reserve(wanted);
  try {
    for (const std::shared_future<void> done = tried.get_future(); std::ssize(others) + 1 < wanted;)
      others.emplace_back([done] { done.wait(); });
  } catch (const std::system_error&) {
    wanted = static_cast<int>(others.size() / 2) + 1;
  }
  tried.set_value();
  for (std::thread& other : others) other.join();
  return wanted;
}

void on_every_thread(const std::function<void()>& work) {
  // Not isolated: a thread that has finished its copy helps with the loops inside the others.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(
      0, thread_count(), [&](int) { work(); }, tbb::simple_partitioner(), context);
}

void on_this_thread(const std::function<void()>& work) { tbb::task_arena(1).execute(work); }

void parallel_for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  if (count == 1) return work(0);
  // A context of its own: TBB would otherwise cut this loop short, silently, when an outer one throws.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::this_task_arena::isolate([&] {
    tbb::parallel_for(
        std::size_t{0}, count, [&](std::size_t index) { work(index); }, tbb::simple_partitioner(), context);
  });
}

void run_jobs(const std::function<std::function<void()>()>& next) {
  using Job = std::function<void()>;
  const auto take = [&](tbb::flow_control& flow) {
    Job job = next();
    if (!job) flow.stop();
    return job;
  };
  tbb::parallel_pipeline(
      2 * static_cast<std::size_t>(thread_count()),
      tbb::make_filter<void, Job>(tbb::filter_mode::serial_in_order, take) &
          tbb::make_filter<Job, void>(tbb::filter_mode::parallel, [](const Job& job) { job(); }));
}

struct ThreadSlots::Table : tbb::enumerable_thread_specific<std::shared_ptr<void>> {};
ThreadSlots::ThreadSlots() : table_(std::make_unique<Table>()) {}
ThreadSlots::~ThreadSlots() = default;
std::shared_ptr<void>& ThreadSlots::local() { return table_->local(); }
void ThreadSlots::clear() { table_->clear(); }

}  // namespace crayon
