#pragma once

#include <set>

#include "checker/check/reductions/neighbor_kinds.hpp"

namespace crayon {

/// How an episode ends: the agent stops on the center, or stands on one neighbor, yet to act.
/// Every other neighbor has the color that it began with, a hidden mark aside.
struct DetourExit {
  static constexpr int stops = -1;
  int center = 0;    ///< the center's color and the agent's state, as a mode
  int kind = stops;  ///< the neighbor's kind
  int color = 0;     ///< the neighbor's color
  auto operator<=>(const DetourExit&) const = default;
};

/// An episode keeps a kind and a color in one byte.
constexpr std::size_t max_episode_kinds = 8;

struct Episode {
  std::set<DetourExit> exits;
  bool has_detour = false;
};

/// Plays out every way in which the agent can visit neighbors that send it straight back, knowing only
/// how many neighbors there are of each kind. Gives nothing unless all ways are finite and end in a
/// DetourExit. With a hidden mark, it does so for every number of marked neighbors that there may be.
std::optional<Episode> play_episode(const DecisionDiagram& rules, const DetourSituation& situation,
                                    const std::vector<NeighborKind>& kinds, const std::vector<int>& counts);

}  // namespace crayon
