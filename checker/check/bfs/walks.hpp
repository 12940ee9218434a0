// Finds shortest counterexamples and longest executions.
#pragma once

#include <optional>

#include "checker/check/bfs/bfs.hpp"
#include "checker/model/lemma_state.hpp"
#include "checker/model/walk.hpp"

namespace crayon {

/// The failing execution with the fewest actions, if there is one. A loop competes as a shortest way into a
/// cycle and then a shortest way round, and loses ties. So does a broken lemma.
std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, int start,
                                     const Limits& limits);
/// The same for the rest of an execution that has come to `from`, and has `visited` these nodes. The walk
/// begins there.
std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, const LemmaState& from,
                                     NodeSet visited, const Limits& limits);
/// An execution with the most actions, or a loop if there is one.
Walk longest_walk(const RuleTable& table, const Graph& graph, int start, const Limits& limits);

}  // namespace crayon
