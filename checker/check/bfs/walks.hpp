// Finds shortest counterexamples and longest executions.
#pragma once

#include <optional>
#include <vector>

#include "checker/check/bfs/bfs.hpp"

namespace crayon {

/// One execution, as the nodes that the agent stands on, from the start to where it last acts.
/// If it loops, the last node closes the loop: the configuration there is the one at `loop_from`.
struct Walk {
  std::vector<int> nodes;
  std::optional<std::size_t> loop_from;

  [[nodiscard]] std::size_t actions() const { return nodes.size() - (loop_from ? 1 : 0); }
};

/// The failing execution with the fewest actions, if there is one. A loop competes as a shortest way into a
/// cycle and then a shortest way round, and loses ties.
std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, int start,
                                     const Limits& limits);
/// The same for the rest of an execution that has come to `from`. The walk begins there.
std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, int start,
                                     const Snapshot& from, const Limits& limits);
/// An execution with the most actions, or a loop if there is one.
Walk longest_walk(const RuleTable& table, const Graph& graph, int start, const Limits& limits);

}  // namespace crayon
