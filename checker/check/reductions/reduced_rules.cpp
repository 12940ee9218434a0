#include "checker/check/reductions/reduced_rules.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "checker/check/reductions/alike_states.hpp"
#include "checker/check/reductions/dead_colors.hpp"

namespace crayon {
namespace {

std::array<int, max_modes> each_mode_itself() {
  std::array<int, max_modes> modes{};
  std::iota(modes.begin(), modes.end(), 0);
  return modes;
}

}  // namespace

ReducedRules::ReducedRules(const RuleTable& table, DecisionDiagram diagram, Reductions reductions,
                           std::optional<HiddenMark> mark)
    : rules(std::move(diagram)),
      reductions(reductions),
      mark(mark),
      colors(table.algorithm().color_count()),
      mode_count(size_of(rules.modes())),
      absent(table.algorithm().absent),
      may_paint_first_color(table.may_paint_first_color()),
      alike_(reductions.states && table.algorithm().has_memory() ? find_alike_modes(rules, absent)
                                                                 : each_mode_itself()),
      order_(rules, absent, alike_),
      dead_colors_(find_dead_colors(rules, colors, absent)) {
  ColorSet entered = 0;
  for (const int mode : Members(rules.modes())) {
    const auto& possible = rules.possibilities(mode);
    settled_[mode] = mode;
    for (int stays = 0; stays < mode_count && rules.root(settled_[mode]).target == target_stay; ++stays)
      settled_[mode] = rules.root(settled_[mode]).painted();
    settled_[mode] = alike_[settled_[mode]];
    entered |= possible.targets;
    meaningful_colors_ |= possible.asks | possible.targets;
  }
  for (const int mode : Members(rules.modes())) {
    for (const DecisionDiagram::Node& leaf : rules.leaves(mode)) {
      if (leaf.moves() && contains(entered, leaf.paint)) {
        detour_centers_[mode] |= bit(leaf.target);
        possible_marks_ |= bit(leaf.paint);
      }
      if (leaf.moves()) entered_modes_ |= bit(settled_[leaf.entered()]);
    }
  }
  // A marked node is written in the first color, and must not fall in height when the agent finds the mark.
  for (const int color : Members(possible_marks_)) {
    if (color == first_color || order_.height(color) < order_.height(first_color))
      possible_marks_ &= ~bit(color);
  }
  if (mark) adapt_to(*mark);
}

void ReducedRules::adapt_to(const HiddenMark& hidden) {
  assert(hidden.color == first_color ||
         (contains(possible_marks_, hidden.color) && hidden.support != hidden.color));
  meaningful_colors_ |= bit(hidden.support);
  // An episode must be the same without the dead nodes, and a color that some rule asks for may have a kind.
  dead_colors_ &= ~meaningful_colors_;
  if (hidden.support == HiddenMark::anywhere) return;
  // Only an episode checks that the marks round a repainted support are gone. So the agent is back in a
  // known configuration only after its next move.
  settled_ = alike_;
  entered_modes_ = rules.modes();
}

const DetourSummary* ReducedRules::summary(DetourSituation situation, int most_neighbors,
                                           const Limits& limits) const {
  situation.mark = mark;
  if (mark) situation.palette &= ~mark->merged();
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
