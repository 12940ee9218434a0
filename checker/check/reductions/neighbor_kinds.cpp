#include "checker/check/reductions/neighbor_kinds.hpp"

namespace crayon {
namespace {

using Thresholds = std::array<std::uint64_t, max_colors>;

/// What the center may do in an episode. A detour may bring the agent back in any state.
struct CenterHabits {
  ColorSet asks = 0, targets = 0;
  /// By a neighbor's color: the center's colors during a visit there.
  std::array<ColorSet, max_colors> left_for{};
};

CenterHabits habits_of(const DecisionDiagram& rules, const DetourSituation& situation) {
  CenterHabits habits{.targets = bit(situation.target)};
  for (ColorSet done = 0, colors = bit(color_in(situation.center)); done != colors;) {
    const int color = lowest(colors & ~done);
    done |= bit(color);
    for (const int mode : Members(rules.modes() & modes_with(color))) {
      const auto& possible = rules.possibilities(mode);
      colors |= possible.paints;
      habits.asks |= possible.asks;
      habits.targets |= possible.targets;
      if (!situation.mark) continue;
      for (const DecisionDiagram::Node& leaf : rules.leaves(mode)) {
        if (leaf.moves()) habits.left_for[leaf.target] |= bit(leaf.paint);
      }
    }
  }
  for (const int color : Members(situation.mark ? 0 : habits.targets))
    habits.left_for[color] = bit(color_in(situation.center));
  return habits;
}

/// Adds what a neighbor of this color asks for on a detour from a center of that one.
void add_thresholds(const DecisionDiagram& rules, int color, int center, CountBounds sees,
                    Thresholds& thresholds) {
  sees.least[center] = sees.most[center] = 1;
  for (const int mode : Members(rules.modes() & modes_with(color))) {
    if (!contains(rules.possibilities(mode).targets, center)) continue;
    const auto possible = rules.possibilities(mode, sees);
    if (!contains(possible.targets, center)) continue;
    for (const int asked : Members(possible.asks)) thresholds[asked] |= possible.thresholds[asked];
    thresholds[center] |= bit(1);
  }
}

/// Cuts in two each kind from `first` on that may see `threshold` or more of the color, but need not.
void split_kinds(std::vector<NeighborKind>& kinds, std::size_t first, int color, int threshold) {
  for (std::size_t index = first, end = kinds.size(); index < end; ++index) {
    if (kinds[index].sees.most[color] < threshold) continue;
    kinds[index].watched |= bit(color);
    kinds.push_back(kinds[index]);
    kinds[index].sees.most[color] = static_cast<std::uint8_t>(threshold - 1);
    kinds.back().sees.least[color] = static_cast<std::uint8_t>(threshold);
  }
}

}  // namespace

/// Any choice of watched colors is sound, as long as their numbers are known: so a hidden mark and the first
/// color are never watched.
std::optional<std::vector<NeighborKind>> choose_kinds(const DecisionDiagram& rules,
                                                      const DetourSituation& situation, std::size_t most) {
  const CenterHabits habits = habits_of(rules, situation);
  const ColorSet merged = situation.mark ? situation.mark->merged() : 0;
  const ColorSet colors =
      ((habits.asks | habits.targets) & situation.palette & ~merged) | (merged & bit(first_color));
  if (static_cast<std::size_t>(size_of(colors)) > most) return std::nullopt;
  std::vector<NeighborKind> kinds;
  for (const int color : Members(colors)) {
    const std::size_t first = kinds.size();
    kinds.push_back({color});
    kinds[first].sees.rule_out(~(situation.palette | merged));
    Thresholds thresholds{};
    for (const int own : Members(contains(merged, color) ? merged : bit(color))) {
      for (const int center : Members(habits.left_for[own]))
        add_thresholds(rules, own, center, kinds[first].sees, thresholds);
    }
    if (situation.mark && color == first_color) thresholds[situation.mark->support] |= bit(1);
    for (const int watched : Members(situation.palette & ~merged)) {
      for (const int threshold : Members(thresholds[watched])) split_kinds(kinds, first, watched, threshold);
      if (kinds.size() > most) return std::nullopt;
    }
  }
  return kinds.size() > most ? std::nullopt : std::optional(kinds);
}

}  // namespace crayon
