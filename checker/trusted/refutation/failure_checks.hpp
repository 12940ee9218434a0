#pragma once

#include <condition_variable>
#include <deque>

#include "checker/trusted/refutation/explorer.hpp"

namespace crayon::refutation_checker {

/// Checks, on all threads, that tables fail where a refutation says they do.
class FailureChecks {
 public:
  /// Cut the table to `depth` entries, and add this one. If there is a graph, the table must then fail on it.
  struct Step {
    int depth, variable;
    Value value;
    const Graph* graph = nullptr;
    int graph_number = 0;
    std::uint64_t line = 0;
  };

  FailureChecks(const Family& family, VariableNumbers& numbers, const std::function<bool()>& is_cancelled)
      : family_(family), numbers_(numbers), is_cancelled_(is_cancelled) {}

  /// Calls `read`, which starts checks, while the other threads make them. Once all are made, throws for the
  /// first that is wrong, or else what `read` threw.
  void run(const OnEachThread& on_each_thread, const std::function<void()>& read);
  /// For `read`. The steps begin from an empty table. Throws if an earlier one was found wrong.
  void start(std::vector<Step> steps);

 private:
  struct Worker {
    PartialTable table;
    std::unordered_map<const Graph*, Explorer> explorers;
  };

  void check(const std::vector<Step>& steps, Worker& worker) noexcept;
  /// Checks what waits, until the reading has ended and nothing does.
  void help(Worker& worker);

  const Family& family_;
  VariableNumbers& numbers_;
  const std::function<bool()>& is_cancelled_;
  Worker reader_;
  std::mutex mutex_;  ///< for all below
  std::condition_variable has_changed_;
  std::deque<std::vector<Step>> waiting_;
  std::size_t helpers_ = 0;
  bool is_reading_ = true;
  std::map<std::uint64_t, std::exception_ptr> trouble_by_line_;
};

}  // namespace crayon::refutation_checker
