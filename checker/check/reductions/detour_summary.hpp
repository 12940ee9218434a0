#pragma once

#include "checker/check/reductions/detour_episode.hpp"
#include "support/limits.hpp"

namespace crayon {

constexpr int max_neighbor_kinds = 5;

/// Where the episodes that begin in one situation lead, so that the lanes can skip them: a tree of questions
/// "has the center at least one, or at least two, neighbors of this kind?"
struct DetourSummary {
  static constexpr int leaf = -1;
  struct Shortcut {
    DetourExit exit;
    bool robust = false;  ///< deleting other first-colored nodes never takes it away
  };
  struct Node {
    int kind = leaf;
    int at_least = 1;
    int if_no = 0, if_yes = 0;
    std::vector<Shortcut> shortcuts;  ///< of a leaf; none if its episodes cannot be skipped
  };
  std::vector<NeighborKind> kinds;
  std::vector<Node> nodes;  ///< the root is the last
};

/// Found by playing the episode for every number of neighbors of each kind, up to `most_neighbors` in all.
/// Nothing if it would skip no action.
std::optional<DetourSummary> summarize_detours(const DecisionDiagram& rules, const DetourSituation& situation,
                                               int most_neighbors, const Limits& limits);

}  // namespace crayon
