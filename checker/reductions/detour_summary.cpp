#include "checker/reductions/detour_summary.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace crayon {
namespace {

/// Neighbors whose color the center can neither ask for nor move to play no part, and have no kind.
std::vector<NeighborKind> choose_kinds(const DecisionDiagram& rules, const DetourSituation& situation) {
  ColorSet center_colors = bit(situation.center);
  ColorSet asked = 0;
  ColorSet targets = bit(situation.target);
  for (ColorSet done = 0; done != center_colors;) {
    const int color = lowest(center_colors & ~done);
    const auto possible = rules.possibilities(color);
    done |= bit(color);
    center_colors |= possible.paints;
    asked |= possible.asks;
    targets |= possible.targets;
  }
  std::vector<NeighborKind> kinds;
  const ColorSet colors = (asked | targets) & situation.palette;
  if (size_of(colors) > max_neighbor_kinds) return std::vector<NeighborKind>(size_of(colors));
  for (const int color : Members(colors)) {
    // Any choice of watched colors is sound; this one is what a detour from the center would read.
    const auto possible = rules.possibilities(color, bit(situation.center), ~situation.palette);
    const bool may_return = contains(targets, color) && contains(possible.targets, situation.center);
    const ColorSet watched = may_return ? (possible.asks | bit(situation.center)) & situation.palette : 0;
    ColorSet sees = 0;
    do {
      kinds.push_back({color, watched, sees});
      sees = (sees - watched) & watched;
    } while (sees != 0 && kinds.size() <= max_neighbor_kinds);
  }
  return kinds;
}

/// For each pattern of none, one or more neighbors of each kind: the episode, if all counts agree on it.
using Outcomes = std::map<KindCounts, std::optional<Episode>>;

Outcomes play_all_counts(const DecisionDiagram& rules, const DetourSituation& situation,
                         const std::vector<NeighborKind>& kinds, int most_neighbors, const Limits& limits) {
  Outcomes outcomes;
  std::vector<int> counts(kinds.size());
  const auto play = [&] {
    KindCounts pattern;
    pattern.fill(any_count);
    bool can_move = false;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
      pattern[kind] = static_cast<std::uint8_t>(bit(std::min(counts[kind], 2)));
      can_move |= counts[kind] > 0 && kinds[kind].color == situation.target;
    }
    if (!can_move) return;
    const auto [entry, is_new] = outcomes.try_emplace(pattern);
    std::optional<Episode>& agreed = entry->second;
    if (!is_new && !agreed) return;
    limits.poll();
    const std::optional<Episode> episode = play_episode(rules, situation, kinds, counts);
    agreed = is_new || (episode && episode->exits == agreed->exits) ? episode : std::nullopt;
  };
  const auto choose = [&](const auto& self, std::size_t kind, int left) -> void {
    if (kind == kinds.size()) return play();
    for (counts[kind] = 0; counts[kind] <= left; ++counts[kind]) self(self, kind + 1, left - counts[kind]);
  };
  choose(choose, 0, most_neighbors);
  return outcomes;
}

bool covers(const KindCounts& condition, const KindCounts& pattern) {
  return std::ranges::equal(condition, pattern,
                            [](std::uint8_t allowed, std::uint8_t count) { return (allowed & count) != 0; });
}

/// Few conditions that cover every pattern wanted and none unwanted. Patterns that cannot occur are free.
std::vector<KindCounts> conditions_for(const Outcomes& outcomes,
                                       const std::function<bool(const Episode&)>& is_wanted) {
  std::vector<KindCounts> wanted;
  std::vector<KindCounts> unwanted;
  for (const auto& [pattern, episode] : outcomes)
    (episode && is_wanted(*episode) ? wanted : unwanted).push_back(pattern);
  std::vector<KindCounts> conditions;
  while (!wanted.empty()) {
    KindCounts condition = wanted.back();
    const auto is_covered = [&](const KindCounts& pattern) { return covers(condition, pattern); };
    for (std::uint8_t& allowed : condition) {
      for (const std::uint8_t count : {1, 2, 4}) {
        const std::uint8_t before = allowed;
        allowed |= count;
        if (std::ranges::any_of(unwanted, is_covered)) allowed = before;
      }
    }
    std::erase_if(wanted, is_covered);
    conditions.push_back(condition);
  }
  return conditions;
}

}  // namespace

std::optional<DetourSummary> summarize_detours(const DecisionDiagram& rules, const DetourSituation& situation,
                                               int most_neighbors, const Limits& limits) {
  DetourSummary summary{.kinds = choose_kinds(rules, situation)};
  if (summary.kinds.size() > max_neighbor_kinds) return std::nullopt;
  const Outcomes outcomes = play_all_counts(rules, situation, summary.kinds, most_neighbors, limits);
  std::set<DetourExit> exits;
  bool saves_actions = false;
  for (const auto& [pattern, episode] : outcomes) {
    if (!episode) continue;
    exits.insert(episode->exits.begin(), episode->exits.end());
    saves_actions |= episode->has_detour;
  }
  if (!saves_actions) return std::nullopt;
  summary.applies = conditions_for(outcomes, [](const Episode&) { return true; });
  for (const DetourExit& exit : exits) {
    summary.shortcuts.push_back({exit, conditions_for(outcomes, [&](const Episode& episode) {
                                   return episode.exits.contains(exit);
                                 })});
  }
  return summary;
}

}  // namespace crayon
