// What may still become of an execution.
#pragma once

#include <map>

#include "checker/model/action.hpp"
#include "support/limits.hpp"

namespace crayon {

/// Follows every execution from a snapshot, with no reduction. It remembers what it has seen, so later
/// questions about one start are cheap. Throws LimitReached or Cancelled.
class Prospects {
 public:
  Prospects(const RuleTable& table, const Graph& graph, int start, const Limits& limits)
      : table_(table), graph_(graph), start_(start), limits_(limits), lease_(limits) {}

  /// Whether some execution from there ends well. After a "yes", later answers may miss one.
  bool can_succeed(const Snapshot& from) { return explore(from, 0, true); }

  struct Summary {
    bool is_doomed = false;  ///< some execution fails whatever rules are added
    bool lacks_rule = false;
    int most_visited = 0;
  };
  /// Of all executions from the start.
  Summary summary() {
    explore(Snapshot::initial(start_), 0, false);
    return summary_;
  }

 private:
  bool explore(const Snapshot& from, int depth, bool ends_at_success);

  const RuleTable& table_;
  const Graph& graph_;
  int start_;
  const Limits& limits_;
  MemoryLease lease_;
  std::map<std::pair<decltype(Configuration::words), NodeSet>, bool> is_finished_;
  Summary summary_;
};

}  // namespace crayon
