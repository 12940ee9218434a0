#include "checker/trusted/refutation/failure_checks.hpp"

#include <tbb/task_arena.h>

namespace crayon::refutation_checker {

void FailureChecks::check(const std::vector<Step>& steps) noexcept {
  constexpr std::size_t most_states = 2000000;
  std::uint64_t line = 0;
  try {
    Worker& worker = workers_.local();
    for (std::size_t done = 0; const Step& step : steps) {
      line = step.line;
      if (++done % 256 == 0) poll(is_cancelled_);
      worker.table.cut_to(step.depth);
      if (step.graph == nullptr) {
        worker.table.push(step.observation, step.action);
        continue;
      }
      Explorer& explorer =
          worker.explorers
              .try_emplace(step.graph, *step.graph, family_, numbers_, worker.table, is_cancelled_)
              .first->second;
      explorer.fails();  // without the last entry first, since the next cases share that much
      worker.table.push(step.observation, step.action);
      if (!explorer.fails())
        throw Wrong(line, "the table does not fail on graph " + std::to_string(step.graph_number));
    }
    std::size_t states = 0;
    for (const auto& [graph, explorer] : worker.explorers) states += explorer.size();
    if (states > most_states) worker.explorers.clear();
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    trouble_by_line_.try_emplace(line, std::current_exception());
    has_trouble_ = true;
  }
}

void FailureChecks::start(std::vector<Step> steps) {
  if (has_trouble_) finish();
  // The reader works too when it is ahead, which also bounds the memory.
  if (running_ >= 3 * (tbb::this_task_arena::max_concurrency() - 1)) return check(steps);
  ++running_;
  tasks_.run([this, steps = std::move(steps)] {
    check(steps);
    --running_;
  });
  has_tasks_ = true;
}

void FailureChecks::finish() {
  tasks_.wait();
  if (has_trouble_) std::rethrow_exception(trouble_by_line_.begin()->second);
}

}  // namespace crayon::refutation_checker
