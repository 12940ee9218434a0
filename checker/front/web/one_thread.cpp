// Stands in for support/threads.cpp. A page on disk has no shared memory, so each worker is one thread.
#include "support/threads.hpp"

namespace crayon {

void with_threads(int /*threads*/, const std::function<void()>& work) { work(); }
int thread_count() { return 1; }
int affordable_threads(int /*wanted*/) { return 1; }
void on_every_thread(const std::function<void()>& work) { work(); }
void on_this_thread(const std::function<void()>& work) { work(); }

void parallel_for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  for (std::size_t index = 0; index < count; ++index) work(index);
}

void run_jobs(const std::function<std::function<void()>()>& next) {
  while (const std::function<void()> job = next()) job();
}

struct ThreadSlots::Table {
  std::shared_ptr<void> only;
};
ThreadSlots::ThreadSlots() : table_(std::make_unique<Table>()) {}
ThreadSlots::~ThreadSlots() = default;
std::shared_ptr<void>& ThreadSlots::local() { return table_->only; }
void ThreadSlots::clear() { table_->only.reset(); }

}  // namespace crayon
