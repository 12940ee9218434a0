// What may still become of an execution.
#pragma once

#include <map>

#include "checker/model/execution.hpp"
#include "checker/model/lemma_judge.hpp"

namespace crayon {

/// Follows every execution from a state, with no reduction. It remembers what it has seen, so later
/// questions about one start are cheap. Throws LimitReached or Cancelled.
class Prospects {
 public:
  Prospects(const RuleTable& table, const Graph& graph, const Limits& limits)
      : table_(table), lemma_judge_(table.algorithm()), graph_(graph), limits_(limits), lease_(limits) {}

  /// Whether some execution from there ends well. After a "yes", later answers may miss one.
  bool can_succeed(const LemmaState& from, NodeSet visited) { return explore(from, visited, 0, true); }

  struct Summary {
    bool is_doomed = false;  ///< some execution fails whatever rules are added
    bool lacks_rule = false;
    int most_visited = 0;
  };
  /// Of all executions from the start.
  Summary summary(int start) {
    explore(LemmaState(start), bit(start), 0, false);
    return summary_;
  }

 private:
  bool explore(const LemmaState& from, NodeSet visited, int depth, bool ends_at_success);

  const RuleTable& table_;
  LemmaJudge lemma_judge_;
  const Graph& graph_;
  const Limits& limits_;
  MemoryLease lease_;
  std::map<std::pair<std::string, NodeSet>, bool> is_finished_;
  Summary summary_;
};

/// The last step at which the adversary could still have gone right: some execution from `node` succeeds.
struct DecisiveChoice {
  std::size_t step;
  int node;
};
/// Nothing if there is none. Throws LimitReached or Cancelled.
std::optional<DecisiveChoice> decisive_choice(const Execution& execution, const RuleTable& table,
                                              const Limits& limits);

}  // namespace crayon
