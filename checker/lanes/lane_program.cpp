#include "checker/lanes/lane_program.hpp"

#include <algorithm>

namespace crayon {

LaneProgram::LaneProgram(const RuleTable& table, Reductions reductions)
    : rules(table),
      reductions(reductions),
      colors(table.algorithm().color_count()),
      absent(table.algorithm().absent),
      may_paint_first_color(table.may_paint_first_color()) {
  std::array<ColorSet, max_colors> may_become{};
  for (int color = 0; color < colors; ++color) {
    const auto possible = rules.possibilities(color);
    may_become[color] = possible.paints;
    targets_[color] = possible.targets;
    meaningful_colors_ |= possible.asks | possible.targets;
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

const DetourSummary* LaneProgram::summary(const DetourSituation& situation, int most_neighbors,
                                          const Limits& limits) const {
  const std::scoped_lock lock(mutex_);
  const std::tuple key(situation.center, situation.target, situation.palette, situation.independent,
                       most_neighbors);
  auto entry = summaries_.find(key);
  if (entry == summaries_.end())
    entry = summaries_.emplace(key, summarize_detours(rules, situation, most_neighbors, limits)).first;
  return entry->second ? &*entry->second : nullptr;
}

}  // namespace crayon
