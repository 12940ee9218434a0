#pragma once

#include "checker/check/bfs/walks.hpp"

namespace crayon {

/// A shortest way into a cycle of configurations, then the shortest way round. `space` has a cycle and is
/// whole, with `twins` sorted.
Walk shortest_loop(const StateSpace& space, const RuleTable& table, const Graph& graph, const Twins& twins);

}  // namespace crayon
