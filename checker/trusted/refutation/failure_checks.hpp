#pragma once

#include <tbb/enumerable_thread_specific.h>
#include <tbb/task_group.h>

#include <atomic>

#include "checker/trusted/refutation/explorer.hpp"

namespace crayon::refutation_checker {

/// Checks, on all threads, that tables fail where a refutation says they do.
class FailureChecks {
 public:
  /// Cut the table to `depth` entries, and add this one. If there is a graph, the table must then fail on it.
  struct Step {
    int depth, observation;
    Action action;
    const Graph* graph = nullptr;
    int graph_number = 0;
    std::uint64_t line = 0;
  };

  FailureChecks(const Family& family, ObservationNumbers& numbers, const std::function<bool()>& is_cancelled)
      : family_(family), numbers_(numbers), is_cancelled_(is_cancelled) {}
  ~FailureChecks() {
    if (has_tasks_) tasks_.wait();  // the first wait takes memory, and we may be here for lack of it
  }

  /// The steps begin from an empty table. Throws if an earlier one was found wrong.
  void start(std::vector<Step> steps);
  /// Waits for all, and throws for the first that is wrong.
  void finish();

 private:
  struct Worker {
    PartialTable table;
    std::unordered_map<const Graph*, Explorer> explorers;
  };

  void check(const std::vector<Step>& steps) noexcept;

  const Family& family_;
  ObservationNumbers& numbers_;
  const std::function<bool()>& is_cancelled_;
  tbb::enumerable_thread_specific<Worker> workers_;
  tbb::task_group tasks_;
  bool has_tasks_ = false;
  std::atomic<int> running_ = 0;
  std::atomic<bool> has_trouble_ = false;
  std::mutex mutex_;
  std::map<std::uint64_t, std::exception_ptr> trouble_by_line_;
};

}  // namespace crayon::refutation_checker
