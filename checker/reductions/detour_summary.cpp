#include "checker/reductions/detour_summary.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <utility>

namespace crayon {
namespace {

/// What each kind allows, as in a KindCount. A *pattern* allows one of the three for each.
using KindCounts = std::array<std::uint8_t, max_neighbor_kinds>;
constexpr std::uint8_t any_count = 7;

/// For each pattern of none, one or more neighbors of each kind: the episode, if all counts agree on it.
using Outcomes = std::map<KindCounts, std::optional<Episode>>;

Outcomes play_all_counts(const DecisionDiagram& rules, const DetourSituation& situation,
                         const std::vector<NeighborKind>& kinds, int most_neighbors, const Limits& limits) {
  Outcomes outcomes;
  std::vector<int> counts(kinds.size());
  const auto play = [&] {
    KindCounts pattern;
    pattern.fill(any_count);
    bool can_begin = situation.mark.has_value();
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
      pattern[kind] = static_cast<std::uint8_t>(bit(std::min(counts[kind], 2)));
      can_begin |= counts[kind] > 0 && kinds[kind].color == situation.target;
    }
    if (!can_begin) return;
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
std::vector<KindCondition> conditions_for(const Outcomes& outcomes,
                                          const std::function<bool(const Episode&)>& is_wanted) {
  std::vector<KindCounts> wanted;
  std::vector<KindCounts> unwanted;
  for (const auto& [pattern, episode] : outcomes)
    (episode && is_wanted(*episode) ? wanted : unwanted).push_back(pattern);
  std::vector<KindCondition> conditions;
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
    KindCondition& named = conditions.emplace_back();
    for (int kind = 0; kind < max_neighbor_kinds; ++kind) {
      if (condition[kind] != any_count) named.push_back({kind, condition[kind]});
    }
  }
  return conditions;
}

std::uint64_t kinds_named(const std::vector<KindCondition>& conditions) {
  std::uint64_t kinds = 0;
  for (const KindCondition& condition : conditions) {
    for (const KindCount& count : condition) kinds |= bit(count.kind);
  }
  return kinds;
}

/// Whether the exit remains whichever first-colored nodes are deleted, but for the one that it leads to.
bool survives_deletion(const Outcomes& outcomes, const std::vector<NeighborKind>& kinds,
                       const DetourExit& exit) {
  if (std::ranges::any_of(kinds,
                          [](const NeighborKind& kind) { return contains(kind.watched, first_color); }))
    return false;
  const auto has_exit = [&](const KindCounts& pattern) {
    const auto entry = outcomes.find(pattern);
    return entry != outcomes.end() && entry->second && entry->second->exits.contains(exit);
  };
  for (const auto& [pattern, episode] : outcomes) {
    for (std::size_t kind = 0; kind < kinds.size() && has_exit(pattern); ++kind) {
      KindCounts fewer = pattern;
      fewer[kind] /= 2;
      const bool can_lose_one =
          kinds[kind].color == first_color && fewer[kind] > (std::cmp_equal(kind, exit.kind) ? 1 : 0);
      if (can_lose_one && !has_exit(fewer)) return false;
    }
  }
  return true;
}

}  // namespace

std::optional<DetourSummary> summarize_detours(const DecisionDiagram& rules, const DetourSituation& situation,
                                               int most_neighbors, const Limits& limits) {
  const auto kinds = choose_kinds(rules, situation, max_neighbor_kinds);
  if (!kinds) return std::nullopt;
  DetourSummary summary{.kinds = *kinds};
  const Outcomes outcomes = play_all_counts(rules, situation, summary.kinds, most_neighbors, limits);
  std::set<DetourExit> exits;
  bool saves_actions = situation.mark.has_value();
  for (const auto& [pattern, episode] : outcomes) {
    if (!episode) continue;
    exits.insert(episode->exits.begin(), episode->exits.end());
    saves_actions |= episode->has_detour;
  }
  if (!saves_actions) return std::nullopt;
  summary.applies = conditions_for(outcomes, [](const Episode&) { return true; });
  summary.needed_kinds = kinds_named(summary.applies);
  for (const DetourExit& exit : exits) {
    const auto has_exit = [&](const Episode& episode) { return episode.exits.contains(exit); };
    summary.shortcuts.push_back(
        {exit, conditions_for(outcomes, has_exit), survives_deletion(outcomes, *kinds, exit)});
    summary.needed_kinds |=
        kinds_named(summary.shortcuts.back().when) | (exit.kind == DetourExit::stops ? 0 : bit(exit.kind));
  }
  return summary;
}

}  // namespace crayon
