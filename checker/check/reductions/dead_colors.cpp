#include "checker/check/reductions/dead_colors.hpp"

namespace crayon {
namespace {

/// By mode: the colors that the agent may have left on the node that it came from.
std::array<ColorSet, max_modes> colors_behind(const DecisionDiagram& rules, AbsentMode absent) {
  std::array<ColorSet, max_modes> behind{};
  std::array<ModeSet, max_modes> stays_as{};
  for (const int mode : Members(rules.modes())) {
    for (const DecisionDiagram::Node& leaf : rules.leaves(mode)) {
      if (leaf.moves()) behind[leaf.entered()] |= bit(leaf.paint);
      if (leaf.may_stay(absent)) stays_as[mode] |= bit(leaf.painted());
    }
  }
  for (int round = 0; round < size_of(rules.modes()); ++round) {
    for (const int mode : Members(rules.modes())) {
      for (const int later : Members(stays_as[mode])) behind[later] |= behind[mode];
    }
  }
  return behind;
}

}  // namespace

ColorSet find_dead_colors(const DecisionDiagram& rules, int colors, AbsentMode absent) {
  ColorSet candidates = first_bits(colors) & ~bit(first_color);
  for (const int mode : Members(rules.modes())) candidates &= ~rules.possibilities(mode).targets;
  // TF5 asks for fin only to know its first action. After that, the agent always sees the node behind it.
  const auto behind = colors_behind(rules, absent);
  ColorSet asked = 0;
  for (const int mode : Members(rules.modes())) {
    for (const int color : Members(behind[mode])) {
      if ((candidates & ~asked & rules.possibilities(mode).asks) == 0) break;
      CountBounds bounds;
      if (!contains(candidates, color)) bounds.least[color] = 1;  // else that very node may be deleted
      asked |= rules.possibilities(mode, bounds).asks;
    }
  }
  return candidates & ~asked;
}

}  // namespace crayon
