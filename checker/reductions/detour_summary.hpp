#pragma once

#include <array>

#include "checker/reductions/detour_episode.hpp"
#include "support/limits.hpp"

namespace crayon {

constexpr int max_neighbor_kinds = 5;

/// A condition on the center's neighbors. For each kind, bit 0 allows none, bit 1 one, bit 2 two or more.
using KindCounts = std::array<std::uint8_t, max_neighbor_kinds>;
constexpr std::uint8_t any_count = 7;

/// Where the episodes that begin in one situation lead, so that the search can skip them.
/// A list of conditions holds if any of them does.
struct DetourSummary {
  struct Shortcut {
    DetourExit exit;
    std::vector<KindCounts> when;
    bool robust = false;  ///< deleting other first-colored nodes never takes it away
  };
  std::vector<NeighborKind> kinds;
  std::vector<KindCounts> applies;
  std::vector<Shortcut> shortcuts;
};

/// Found by playing the episode for every number of neighbors of each kind, up to `most_neighbors` in all.
/// Nothing if it would skip no action.
std::optional<DetourSummary> summarize_detours(const DecisionDiagram& rules, const DetourSituation& situation,
                                               int most_neighbors, const Limits& limits);

}  // namespace crayon
