#pragma once

#include <optional>
#include <vector>

#include "algorithms/decision_diagram.hpp"
#include "checker/check/reductions/hidden_mark.hpp"

namespace crayon {

/// The agent has painted its node, the center, and is about to move to a neighbor. With a hidden mark it is
/// about to act instead, and there is no target.
struct DetourSituation {
  int center = 0;  ///< the mode there
  int target = 0;
  ColorSet palette = 0;      ///< colors outside it are on no other node, or mean nothing to any rule
  bool independent = false;  ///< no two neighbors of the center are adjacent
  std::optional<HiddenMark> mark;

  /// Different for any two that differ in more than the mark.
  [[nodiscard]] std::uint32_t code() const {
    return static_cast<std::uint32_t>(palette << 11 | center << 5 | target << 1 | (independent ? 1 : 0));
  }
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

}  // namespace crayon
