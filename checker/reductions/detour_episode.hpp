#pragma once

#include <optional>
#include <set>
#include <vector>

#include "algorithms/decision_diagram.hpp"

namespace crayon {

/// The agent has painted its node, the center, and is about to move to a neighbor.
struct DetourSituation {
  int center = 0;  ///< the mode there
  int target = 0;
  ColorSet palette = 0;      ///< colors outside it are on no other node, or mean nothing to any rule
  bool independent = false;  ///< no two neighbors of the center are adjacent
};

/// Neighbors of one kind have one color, and see each `watched` color within the same bounds, the center
/// aside.
struct NeighborKind {
  int color = 0;
  ColorSet watched = 0;
  CountBounds sees;
};

/// Neighbors whose color the center can neither ask for nor move to play no part, and have no kind. Nothing
/// if there would be more than `most`.
std::optional<std::vector<NeighborKind>> choose_kinds(const DecisionDiagram& rules,
                                                      const DetourSituation& situation, std::size_t most);

/// How an episode ends: the agent stops on the center, or stands on one neighbor, yet to act.
/// Every other neighbor has the color that it began with.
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
/// DetourExit.
std::optional<Episode> play_episode(const DecisionDiagram& rules, const DetourSituation& situation,
                                    const std::vector<NeighborKind>& kinds, const std::vector<int>& counts);

}  // namespace crayon
