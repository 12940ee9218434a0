#include "checker/reductions/dead_colors.hpp"

namespace crayon {
namespace {

/// By own color: the colors that the agent may have left on the node that it came from.
std::array<ColorSet, max_colors> colors_behind(const DecisionDiagram& rules, int colors, AbsentMode absent) {
  std::array<ColorSet, max_colors> behind{};
  std::array<ColorSet, max_colors> stays_as{};
  for (int own = 0; own < colors; ++own) {
    for (const DecisionDiagram::Node& leaf : rules.leaves(own)) {
      const bool moves = leaf.has_rule && leaf.target < max_colors;
      if (moves) behind[leaf.target] |= bit(leaf.paint);
      if (moves ? absent == AbsentMode::stay : leaf.has_rule && leaf.target == target_stay)
        stays_as[own] |= bit(leaf.paint);
    }
  }
  for (int round = 0; round < colors; ++round) {
    for (int own = 0; own < colors; ++own) {
      for (const int later : Members(stays_as[own])) behind[later] |= behind[own];
    }
  }
  return behind;
}

}  // namespace

ColorSet find_dead_colors(const DecisionDiagram& rules, int colors, AbsentMode absent) {
  ColorSet candidates = first_bits(colors) & ~bit(first_color);
  for (int own = 0; own < colors; ++own) candidates &= ~rules.possibilities(own).targets;
  // TF5 asks for fin only to know its first action. After that, the agent always sees the node behind it.
  const auto behind = colors_behind(rules, colors, absent);
  ColorSet asked = 0;
  for (int own = 0; own < colors; ++own) {
    for (const int color : Members(behind[own])) {
      if ((candidates & ~asked & rules.possibilities(own).asks) == 0) break;
      CountBounds bounds;
      if (!contains(candidates, color)) bounds.least[color] = 1;  // else that very node may be deleted
      asked |= rules.possibilities(own, bounds).asks;
    }
  }
  return candidates & ~asked;
}

}  // namespace crayon
