#pragma once

#include "checker/reductions/detour_episode.hpp"
#include "support/limits.hpp"

namespace crayon {

constexpr int max_neighbor_kinds = 5;

/// The numbers of neighbors of one kind that are allowed: bit 0 for none, bit 1 for one, bit 2 for two or
/// more.
struct KindCount {
  int kind;
  std::uint8_t allowed;
};
/// A condition on the center's neighbors. It names only the kinds that it restricts.
using KindCondition = std::vector<KindCount>;

/// Where the episodes that begin in one situation lead, so that the search can skip them.
/// A list of conditions holds if any of them does.
struct DetourSummary {
  struct Shortcut {
    DetourExit exit;
    std::vector<KindCondition> when;
    bool robust = false;  ///< deleting other first-colored nodes never takes it away
  };
  std::vector<NeighborKind> kinds;
  std::vector<KindCondition> applies;
  std::vector<Shortcut> shortcuts;
  std::uint64_t needed_kinds = 0;  ///< a bit for each that a condition or an exit names
};

/// Found by playing the episode for every number of neighbors of each kind, up to `most_neighbors` in all.
/// Nothing if it would skip no action.
std::optional<DetourSummary> summarize_detours(const DecisionDiagram& rules, const DetourSituation& situation,
                                               int most_neighbors, const Limits& limits);

}  // namespace crayon
