#include "checker/reductions/reduced_rules.hpp"

#include <algorithm>

#include "checker/reductions/dead_colors.hpp"

namespace crayon {

ReducedRules::ReducedRules(const RuleTable& table, DecisionDiagram diagram, Reductions reductions)
    : rules(std::move(diagram)),
      reductions(reductions),
      colors(table.algorithm().color_count()),
      mode_count(size_of(rules.modes())),
      absent(table.algorithm().absent),
      may_paint_first_color(table.may_paint_first_color()),
      dead_colors_(find_dead_colors(rules, colors, absent)) {
  std::array<ColorSet, max_colors> may_become{};
  ColorSet entered = 0;
  for (const int mode : Members(rules.modes())) {
    const auto& possible = rules.possibilities(mode);
    may_become[color_in(mode)] |= possible.paints;
    settled_[mode] = mode;
    for (int stays = 0; stays < mode_count && rules.root(settled_[mode]).target == target_stay; ++stays)
      settled_[mode] = rules.root(settled_[mode]).painted();
    entered |= possible.targets;
    meaningful_colors_ |= possible.asks | possible.targets;
  }
  for (const int mode : Members(rules.modes())) {
    for (const DecisionDiagram::Node& leaf : rules.leaves(mode)) {
      if (leaf.has_rule && leaf.target < max_colors && contains(entered, leaf.paint))
        detour_centers_[mode] |= bit(leaf.target);
      if (contains(dead_colors_, leaf.paint) && leaf.target < max_colors)
        return_modes_ |= bit(settled_[leaf.entered()]);
    }
  }
  for (int via = 0; via < colors; ++via) {
    for (ColorSet& later : may_become) later |= contains(later, via) ? may_become[via] : 0;
  }
  for (int round = 0; round < colors; ++round) {
    for (int color = 0; color < colors; ++color) {
      for (const int later : Members(may_become[color])) {
        ranks_[later] = std::max(ranks_[later], ranks_[color] + (contains(may_become[later], color) ? 0 : 1));
      }
    }
  }
}

const DetourSummary* ReducedRules::summary(const DetourSituation& situation, int most_neighbors,
                                           const Limits& limits) const {
  const std::scoped_lock lock(mutex_);
  const std::tuple key(situation.center, situation.target, situation.palette, situation.independent,
                       most_neighbors);
  auto entry = summaries_.find(key);
  if (entry == summaries_.end())
    entry = summaries_.emplace(key, summarize_detours(rules, situation, most_neighbors, limits)).first;
  return entry->second ? &*entry->second : nullptr;
}

const ReducedRules* ReducedRulesCache::up_to_degree(int degree, const Limits& limits) {
  if (!table_.needs_counts()) degree = max_degree;
  const std::scoped_lock lock(mutex_);
  auto entry = by_degree_.find(degree);
  if (entry == by_degree_.end()) {
    std::optional<DecisionDiagram> diagram = DecisionDiagram::up_to_degree(table_, degree, limits);
    entry = by_degree_
                .emplace(degree,
                         diagram ? std::make_unique<ReducedRules>(table_, std::move(*diagram), reductions_)
                                 : nullptr)
                .first;
  }
  return entry->second.get();
}

}  // namespace crayon
