// An order of the configurations that few actions go back in. The lanes take them in it, so that equal ones
// meet.
#pragma once

#include <algorithm>

#include "algorithms/decision_diagram.hpp"

namespace crayon {

/// A configuration's *level* is the sum of the heights of its nodes' colors. Within a level, its *tier*
/// follows from the agent's mode and the number of nodes in some colors. The order affects speed alone.
class ExpansionOrder {
 public:
  static constexpr int most_counted = 15;

  /// An agent in any mode may be taken to be in that mode's entry of `alike`.
  ExpansionOrder(const DecisionDiagram& rules, AbsentMode absent, const std::array<int, max_modes>& alike);

  /// No action lowers the height of a node's color.
  [[nodiscard]] int height(int color) const { return heights_[color]; }
  [[nodiscard]] int greatest_height() const { return std::ranges::max(heights_); }
  [[nodiscard]] ColorSet counted(int mode) const { return places_[mode].counted; }
  /// With so many nodes in the mode's counted colors, the agent's aside.
  [[nodiscard]] int tier(int mode, int count) const {
    return places_[mode].first + places_[mode].stride * count;
  }
  [[nodiscard]] int tiers() const { return static_cast<int>(modes_.size()); }
  [[nodiscard]] int mode_in(int tier) const { return modes_[tier]; }

 private:
  struct Place {
    int first = 0, stride = 0;
    ColorSet counted = 0;
  };

  std::array<int, max_modes> heights_{};
  std::array<Place, max_modes> places_{};
  std::vector<int> modes_;
};

}  // namespace crayon
