#include "checker/check/reductions/detour_summary.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <map>
#include <span>
#include <utility>

namespace crayon {
namespace {

/// Two bits for each kind: whether the center has at least one such neighbor, and whether at least two.
using Pattern = std::uint64_t;
int question(int kind, int at_least) { return 2 * kind + at_least - 1; }

/// For each pattern that can occur: the exits that all its counts agree on, or else none.
using Outcomes = std::map<Pattern, std::set<DetourExit>>;

/// Nothing if no episode that can be skipped has a detour.
std::optional<Outcomes> play_all_counts(const DecisionDiagram& rules, const DetourSituation& situation,
                                        const std::vector<NeighborKind>& kinds, int most_neighbors,
                                        const Limits& limits) {
  Outcomes outcomes;
  std::set<Pattern> with_detours;
  std::vector<int> counts(kinds.size());
  const auto play = [&] {
    Pattern pattern = 0;
    bool can_begin = situation.mark.has_value();
    for (int kind = 0; kind < std::ssize(kinds); ++kind) {
      pattern |= first_bits(std::min(counts[kind], 2)) << question(kind, 1);
      can_begin |= counts[kind] > 0 && kinds[kind].color == situation.target;
    }
    if (!can_begin) return;
    const auto [entry, is_new] = outcomes.try_emplace(pattern);
    std::set<DetourExit>& agreed = entry->second;
    if (!is_new && agreed.empty()) return;
    limits.poll();
    const Episode episode = play_episode(rules, situation, kinds, counts).value_or(Episode());
    agreed = is_new || episode.exits == agreed ? episode.exits : std::set<DetourExit>();
    if (episode.has_detour) with_detours.insert(pattern);
    if (agreed.empty()) with_detours.erase(pattern);
  };
  const auto choose = [&](const auto& self, std::size_t kind, int left) -> void {
    if (kind == kinds.size()) return play();
    for (counts[kind] = 0; counts[kind] <= left; ++counts[kind]) self(self, kind + 1, left - counts[kind]);
  };
  choose(choose, 0, most_neighbors);
  if (with_detours.empty() && !situation.mark) return std::nullopt;
  return outcomes;
}

/// Whether the exit remains whichever first-colored nodes are deleted, but for the one that it leads to.
bool survives_deletion(const Outcomes& outcomes, const std::vector<NeighborKind>& kinds,
                       const DetourExit& exit) {
  if (std::ranges::any_of(kinds,
                          [](const NeighborKind& kind) { return contains(kind.watched, first_color); }))
    return false;
  const auto has_exit = [&](Pattern pattern) {
    const auto entry = outcomes.find(pattern);
    return entry != outcomes.end() && entry->second.contains(exit);
  };
  for (const auto& [pattern, exits] : outcomes) {
    for (int kind = 0; kind < std::ssize(kinds) && exits.contains(exit); ++kind) {
      const int count = size_of(pattern >> question(kind, 1) & 3);
      const bool can_lose_one = kinds[kind].color == first_color && count > (kind == exit.kind ? 1 : 0);
      if (can_lose_one && !has_exit(pattern & ~bit(question(kind, count)))) return false;
    }
  }
  return true;
}

class TreeBuilder {
 public:
  TreeBuilder(const Outcomes& outcomes, DetourSummary& summary) : outcomes_(outcomes), summary_(summary) {}

  void build() {
    std::vector<Pattern> patterns;
    for (const auto& [pattern, exits] : outcomes_) patterns.push_back(pattern);
    // Kinds that watch nothing are the cheapest to count, so they come first.
    std::vector<int> questions;
    for (const bool watches : {false, true}) {
      for (int kind = 0; kind < std::ssize(summary_.kinds); ++kind) {
        if ((summary_.kinds[kind].watched != 0) == watches)
          questions.insert(questions.end(), {question(kind, 1), question(kind, 2)});
      }
    }
    add_node(patterns, questions);
  }

 private:
  /// Whether the answers to these questions tell the exits of each of the patterns.
  [[nodiscard]] bool settle(const std::vector<Pattern>& patterns, std::span<const int> questions) const {
    Pattern asked = 0;
    for (const int one : questions) asked |= bit(one);
    std::map<Pattern, Pattern> first_alike;
    return std::ranges::all_of(patterns, [&](Pattern pattern) {
      return outcomes_.at(first_alike.try_emplace(pattern & asked, pattern).first->second) ==
             outcomes_.at(pattern);
    });
  }

  /// Invariant: the questions settle the patterns, of which there is at least one.
  int add_node(const std::vector<Pattern>& patterns, std::span<const int> questions) {
    assert(!patterns.empty() && settle(patterns, questions));
    DetourSummary::Node node;
    if (settle(patterns, {})) {
      for (const DetourExit& exit : outcomes_.at(patterns.front()))
        node.shortcuts.push_back({exit, survives_deletion(outcomes_, summary_.kinds, exit)});
    } else {
      while (settle(patterns, questions.subspan(1))) questions = questions.subspan(1);
      std::array<std::vector<Pattern>, 2> by_answer;
      for (const Pattern pattern : patterns) by_answer[pattern >> questions[0] & 1].push_back(pattern);
      node = {questions[0] / 2, questions[0] % 2 + 1, add_node(by_answer[0], questions.subspan(1)),
              add_node(by_answer[1], questions.subspan(1))};
    }
    summary_.nodes.push_back(std::move(node));
    return static_cast<int>(summary_.nodes.size()) - 1;
  }

  const Outcomes& outcomes_;
  DetourSummary& summary_;
};

}  // namespace

std::optional<DetourSummary> summarize_detours(const DecisionDiagram& rules, const DetourSituation& situation,
                                               int most_neighbors, const Limits& limits) {
  const auto kinds = choose_kinds(rules, situation, max_neighbor_kinds);
  if (!kinds) return std::nullopt;
  const std::optional<Outcomes> outcomes = play_all_counts(rules, situation, *kinds, most_neighbors, limits);
  if (!outcomes) return std::nullopt;
  DetourSummary summary{.kinds = *kinds};
  TreeBuilder(*outcomes, summary).build();
  return summary;
}

}  // namespace crayon
