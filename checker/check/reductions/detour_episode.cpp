#include "checker/check/reductions/detour_episode.hpp"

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

/// Depth-first traversal of the states of an episode: the center's color and the agent's state (together the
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
      : rules_(rules), situation_(situation), mark_(situation.mark.value_or(HiddenMark())), kinds_(kinds) {}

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

  /// The center acts, with any number marked in each kind from `kind` on that allows it.
  bool act_with_any_marks(Neighbors neighbors, std::size_t kind) {
    if (kind == kinds_.size()) {
      std::ranges::sort(neighbors);
      return act_at_center(situation_.center, neighbors);
    }
    const int index = static_cast<int>(kind);
    while (act_with_any_marks(neighbors, kind + 1)) {
      const std::size_t unmarked = neighbors.find(neighbor_byte(index, first_color));
      if (unmarked == Neighbors::npos || !may_be_marked(index, situation_.center)) return true;
      neighbors[unmarked] = neighbor_byte(index, mark_.color);
    }
    return false;
  }

  Episode episode;

 private:
  /// Bounds the time and the depth of the recursion.
  static constexpr std::size_t most_states = 2000;

  [[nodiscard]] bool changed(char neighbor) const {
    return color_of(neighbor) != kinds_[kind_of(neighbor)].color;
  }

  [[nodiscard]] bool may_be_marked(int kind, int center) const {
    return mark_.color != first_color && kinds_[kind].color == first_color &&
           (mark_.support == HiddenMark::anywhere || mark_.support == color_in(center) ||
            kinds_[kind].sees.least[mark_.support] > 0);
  }

  /// Whether the exit, with the others in their original colors, stands for what there is now.
  bool leave(const DetourExit& exit, const Neighbors& others) {
    episode.exits.insert(exit);
    if (mark_.color != first_color && color_in(exit.center) == mark_.color) return false;
    // Marks further away may have had no other support than this neighbor.
    if (mark_.support != HiddenMark::anywhere && exit.kind != DetourExit::stops &&
        kinds_[exit.kind].color == mark_.support && exit.color != mark_.support)
      return false;
    return std::ranges::all_of(others, [&](char neighbor) {
      return !changed(neighbor) ||
             (color_of(neighbor) == mark_.color && may_be_marked(kind_of(neighbor), exit.center));
    });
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
  const HiddenMark mark_;
  const std::vector<NeighborKind>& kinds_;
  std::unordered_map<std::string, bool> finished_;
};

}  // namespace

std::optional<Episode> play_episode(const DecisionDiagram& rules, const DetourSituation& situation,
                                    const std::vector<NeighborKind>& kinds, const std::vector<int>& counts) {
  assert(kinds.size() <= max_episode_kinds && counts.size() >= kinds.size());
  Neighbors neighbors;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind)
    neighbors.append(counts[kind], neighbor_byte(static_cast<int>(kind), kinds[kind].color));
  EpisodePlayer player(rules, situation, kinds);
  if (!(situation.mark ? player.act_with_any_marks(neighbors, 0)
                       : player.move(situation.center, situation.target, neighbors)))
    return std::nullopt;
  return std::move(player.episode);
}

}  // namespace crayon
