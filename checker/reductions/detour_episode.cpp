#include "checker/reductions/detour_episode.hpp"

#include <algorithm>
#include <cassert>
#include <string>
#include <unordered_map>

namespace crayon {
namespace {

/// A sorted byte per neighbor: its kind, then its present color.
using Neighbors = std::string;

int kind_of(char neighbor) { return neighbor >> 4; }
int color_of(char neighbor) { return neighbor & 15; }
char neighbor_byte(int kind, int color) { return static_cast<char>(kind << 4 | color); }

/// Depth-first search over the states of an episode: the center's color and the agent's state (together the
/// mode `center`), and how many neighbors of each kind have each color. Which neighbor has which does not
/// matter, so exponentially many configurations are one state.
///
/// Invariant: on every graph whose center has these numbers of each kind, each step taken here is the true
/// one. Only the center and its neighbors change color. So the center's view is known exactly, and a
/// neighbor's within the bounds of its kind, widened by the neighbors that have changed. Where those bounds
/// leave its action open, the episode ends before that action.
class EpisodePlayer {
 public:
  EpisodePlayer(const DecisionDiagram& rules, const DetourSituation& situation,
                const std::vector<NeighborKind>& kinds)
      : rules_(rules), situation_(situation), kinds_(kinds) {}

  /// The center moves to a neighbor of color `target`; false gives up.
  bool move(int center, int target, const Neighbors& neighbors) {
    assert(std::ranges::is_sorted(neighbors));
    bool found = false;
    for (std::size_t i = 0; i < neighbors.size(); ++i) {
      if (color_of(neighbors[i]) != target || (i > 0 && neighbors[i - 1] == neighbors[i])) continue;
      found = true;
      Neighbors others = neighbors;
      others.erase(i, 1);
      if (!visit(center, neighbors[i], others)) return false;
    }
    return found;
  }

  Episode episode;

 private:
  /// Bounds the time and the depth of the recursion.
  static constexpr std::size_t most_states = 2000;

  [[nodiscard]] bool changed(char neighbor) const {
    return color_of(neighbor) != kinds_[kind_of(neighbor)].color;
  }

  bool leave(const DetourExit& exit, const Neighbors& others) {
    episode.exits.insert(exit);
    return std::ranges::none_of(others, [&](char neighbor) { return changed(neighbor); });
  }

  /// The mode in which it leaves `neighbor` if, for all that is known, it must send the agent back to the
  /// center.
  [[nodiscard]] std::optional<int> detour(int center, char neighbor, const Neighbors& others) const {
    const NeighborKind& kind = kinds_[kind_of(neighbor)];
    CountBounds sees = kind.sees;
    for (const char other : others) {
      if (situation_.independent || !changed(other)) continue;
      std::uint8_t& least = sees.least[kinds_[kind_of(other)].color];
      std::uint8_t& most = sees.most[color_of(other)];
      if (least > 0) --least;
      if (most < CountBounds::unbounded) ++most;
    }
    const int back = color_in(center);
    if (sees.most[back] > 0) return std::nullopt;
    sees.least[back] = sees.most[back] = 1;
    const auto* leaf = rules_.certain_leaf(mode_of(color_of(neighbor), state_in(center)), sees);
    if (leaf == nullptr || !leaf->has_rule || leaf->target != back) return std::nullopt;
    return leaf->painted();
  }

  bool visit(int center, char neighbor, Neighbors others) {
    const std::optional<int> left = detour(center, neighbor, others);
    if (!left) return leave({center, kind_of(neighbor), color_of(neighbor)}, others);
    episode.has_detour = true;
    const char painted = neighbor_byte(kind_of(neighbor), color_in(*left));
    others.insert(std::ranges::upper_bound(others, painted), painted);
    return act_at_center(mode_of(color_in(center), state_in(*left)), others);
  }

  bool act_at_center(int center, const Neighbors& neighbors) {
    const auto [entry, is_new] = finished_.try_emplace(neighbors + static_cast<char>(center), false);
    bool& finished = entry->second;
    if (!is_new) return finished;  // met again while unfinished: a cycle
    if (finished_.size() > most_states) return false;
    ColorCounts seen{};
    for (const char neighbor : neighbors) ++seen[color_of(neighbor)];
    const auto* leaf = rules_.certain_leaf(center, {seen, seen});
    assert(leaf != nullptr);
    if (!leaf->has_rule) return false;
    if (leaf->target == target_stop) {
      finished = leave({.center = leaf->painted()}, neighbors);
    } else {
      finished = leaf->target == target_stay ? act_at_center(leaf->painted(), neighbors)
                                             : move(leaf->painted(), leaf->target, neighbors);
    }
    return finished;
  }

  const DecisionDiagram& rules_;
  const DetourSituation& situation_;
  const std::vector<NeighborKind>& kinds_;
  std::unordered_map<std::string, bool> finished_;
};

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

std::optional<std::vector<NeighborKind>> choose_kinds(const DecisionDiagram& rules,
                                                      const DetourSituation& situation, std::size_t most) {
  const int center = color_in(situation.center);
  ColorSet center_colors = bit(center);
  ColorSet asked = 0;
  ColorSet targets = bit(situation.target);
  for (ColorSet done = 0; done != center_colors;) {
    const int color = lowest(center_colors & ~done);
    done |= bit(color);
    // A detour may bring the agent back in any state.
    for (const int mode : Members(rules.modes() & modes_with(color))) {
      const auto& possible = rules.possibilities(mode);
      center_colors |= possible.paints;
      asked |= possible.asks;
      targets |= possible.targets;
    }
  }
  const ColorSet colors = (asked | targets) & situation.palette;
  if (static_cast<std::size_t>(size_of(colors)) > most) return std::nullopt;
  std::vector<NeighborKind> kinds;
  for (const int color : Members(colors)) {
    const std::size_t first = kinds.size();
    kinds.push_back({color});
    kinds[first].sees.rule_out(~situation.palette);
    if (!contains(targets, color)) continue;
    // Any choice of watched colors is sound; this one is what a detour from the center would read.
    CountBounds on_detour = kinds[first].sees;
    on_detour.least[center] = on_detour.most[center] = 1;
    std::array<std::uint64_t, max_colors> thresholds{};
    for (const int mode : Members(rules.modes() & modes_with(color))) {
      if (!contains(rules.possibilities(mode).targets, center)) continue;
      const auto possible = rules.possibilities(mode, on_detour);
      if (!contains(possible.targets, center)) continue;
      for (const int asked_for : Members(possible.asks))
        thresholds[asked_for] |= possible.thresholds[asked_for];
      thresholds[center] = bit(1);
    }
    for (const int watched : Members(situation.palette)) {
      for (const int threshold : Members(thresholds[watched])) split_kinds(kinds, first, watched, threshold);
      if (kinds.size() > most) return std::nullopt;
    }
  }
  return kinds.size() > most ? std::nullopt : std::optional(kinds);
}

std::optional<Episode> play_episode(const DecisionDiagram& rules, const DetourSituation& situation,
                                    const std::vector<NeighborKind>& kinds, const std::vector<int>& counts) {
  assert(kinds.size() <= max_episode_kinds && counts.size() >= kinds.size());
  Neighbors neighbors;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind)
    neighbors.append(counts[kind], neighbor_byte(static_cast<int>(kind), kinds[kind].color));
  EpisodePlayer player(rules, situation, kinds);
  if (!player.move(situation.center, situation.target, neighbors)) return std::nullopt;
  return std::move(player.episode);
}

}  // namespace crayon
