// The breadth-first traversal (BFS) of the configurations of one graph. bfs.cpp has the loop.
#pragma once

#include <functional>

#include "checker/check/bfs/state_space.hpp"
#include "checker/check/reductions/detours.hpp"
#include "checker/check/reductions/twins.hpp"

namespace crayon {

enum class Extent {
  whole,
  until_failure,
  until_return  ///< to the first configuration
};

/// By default, every configuration that the start leads to, and every action.
struct BfsOptions {
  Extent extent = Extent::whole;
  Twins twins;  ///< the agent moves to the first of those with one color
  /// Also stores configurations with their twins sorted, so that a path is an execution only up to exchanges.
  bool sorts_twins = false;
  /// Gives the calling thread's own. With it, an edge may stand for many actions, and skip visits.
  std::function<Detours&()> detours;
  const ReducedRules* rules = nullptr;  ///< those of `detours`
  std::optional<Configuration> origin;  ///< in place of the initial configuration
  std::size_t parallel_width = 2048;    ///< all threads expand a queue this long
};

/// Throws LimitReached or Cancelled.
void explore(StateSpace& space, const RuleTable& table, const Graph& graph, int start,
             const BfsOptions& options = {});

}  // namespace crayon
