// The breadth-first search over the configurations of one graph. bfs.cpp has the loop.
#pragma once

#include "checker/bfs/state_space.hpp"

namespace crayon {

enum class Extent { whole, until_failure };

/// Breadth-first search from one start, on all threads where the frontier has at least `parallel_width`
/// configurations. Throws LimitReached or Cancelled.
void explore(StateSpace& space, const RuleTable& table, const Graph& graph, int start, Extent extent,
             std::size_t parallel_width = 2048);

}  // namespace crayon
