#include "checker/trusted/refutation/failure_checks.hpp"

namespace crayon::refutation_checker {

void FailureChecks::check(const std::vector<Step>& steps, Worker& worker) noexcept {
  constexpr std::size_t most_states = 2000000;
  std::uint64_t line = 0;
  try {
    for (std::size_t done = 0; const Step& step : steps) {
      line = step.line;
      if (++done % 256 == 0) poll(is_cancelled_);
      worker.table.cut_to(step.depth);
      if (step.graph == nullptr) {
        worker.table.push(step.variable, step.value);
        continue;
      }
      Explorer& explorer =
          worker.explorers
              .try_emplace(step.graph, *step.graph, family_, numbers_, worker.table, is_cancelled_)
              .first->second;
      explorer.fails();  // without the last entry first, since the next cases share that much
      worker.table.push(step.variable, step.value);
      if (!explorer.fails())
        throw Wrong(line, "the table does not fail on graph " + std::to_string(step.graph_number));
    }
    std::size_t states = 0;
    for (const auto& [graph, explorer] : worker.explorers) states += explorer.size();
    if (states > most_states) worker.explorers.clear();
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    trouble_by_line_.try_emplace(line, std::current_exception());
  }
}

void FailureChecks::start(std::vector<Step> steps) {
  std::unique_lock lock(mutex_);
  if (!trouble_by_line_.empty()) throw Interrupted();
  if (waiting_.size() < 2 * helpers_) {
    waiting_.push_back(std::move(steps));
    has_changed_.notify_one();
    return;
  }
  // The reader works too when it is ahead, which also bounds the memory.
  lock.unlock();
  check(steps, reader_);
}

void FailureChecks::help(Worker& worker) {
  std::unique_lock lock(mutex_);
  ++helpers_;
  while (true) {
    has_changed_.wait(lock, [&] { return !waiting_.empty() || !is_reading_; });
    if (waiting_.empty()) return;
    const std::vector<Step> steps = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    check(steps, worker);
    lock.lock();
  }
}

void FailureChecks::run(const OnEachThread& on_each_thread, const std::function<void()>& read) {
  std::exception_ptr trouble_in_reading;
  const auto work = [&](std::size_t thread) {
    if (thread != 0) {
      Worker worker;
      return help(worker);
    }
    try {
      read();
    } catch (...) {
      trouble_in_reading = std::current_exception();
    }
    {
      const std::scoped_lock lock(mutex_);
      is_reading_ = false;
    }
    has_changed_.notify_all();
    help(reader_);
  };
  on_each_thread ? on_each_thread(work) : work(0);
  if (is_reading_) throw std::logic_error("no thread has read the certificate");
  if (!trouble_by_line_.empty()) std::rethrow_exception(trouble_by_line_.begin()->second);
  if (trouble_in_reading) std::rethrow_exception(trouble_in_reading);
}

}  // namespace crayon::refutation_checker
