#include "checker/reductions/detour_episode.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>

namespace crayon {
namespace {

/// A sorted byte per neighbor: its kind, then its present color.
using Neighbors = std::string;

int kind_of(char neighbor) { return neighbor >> 4; }
int color_of(char neighbor) { return neighbor & 15; }
char neighbor_byte(int kind, int color) { return static_cast<char>(kind << 4 | color); }

class EpisodePlayer {
 public:
  EpisodePlayer(const DecisionDiagram& rules, const DetourSituation& situation,
                const std::vector<NeighborKind>& kinds)
      : rules_(rules), situation_(situation), kinds_(kinds) {}

  /// The center moves to a neighbor of color `target`; false gives up.
  bool move(int center, int target, const Neighbors& neighbors) {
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

  /// The color that `neighbor` takes if, for all that is known, it must send the agent back to the center.
  [[nodiscard]] std::optional<int> detour(int center, char neighbor, const Neighbors& others) const {
    const NeighborKind& kind = kinds_[kind_of(neighbor)];
    ColorSet present = kind.sees;
    ColorSet absent = ~situation_.palette | (kind.watched & ~kind.sees);
    for (const char other : others) {
      if (situation_.independent || !changed(other)) continue;
      present &= ~bit(kinds_[kind_of(other)].color);
      absent &= ~bit(color_of(other));
    }
    if (!contains(absent, center)) return std::nullopt;
    const auto leaf = rules_.certain_leaf(color_of(neighbor), present | bit(center), absent & ~bit(center));
    if (!leaf || !leaf->has_rule || leaf->target != center) return std::nullopt;
    return leaf->paint;
  }

  bool visit(int center, char neighbor, Neighbors others) {
    const std::optional<int> paint = detour(center, neighbor, others);
    if (!paint) return leave({center, kind_of(neighbor), color_of(neighbor)}, others);
    episode.has_detour = true;
    const char painted = neighbor_byte(kind_of(neighbor), *paint);
    others.insert(std::ranges::upper_bound(others, painted), painted);
    return act_at_center(center, others);
  }

  bool act_at_center(int center, const Neighbors& neighbors) {
    const auto [entry, is_new] = finished_.try_emplace(neighbors + static_cast<char>(center), false);
    bool& finished = entry->second;
    if (!is_new) return finished;  // met again while unfinished: a cycle
    if (finished_.size() > most_states) return false;
    ColorSet seen = 0;
    for (const char neighbor : neighbors) seen |= bit(color_of(neighbor));
    const auto leaf = rules_.certain_leaf(center, seen, ~seen);
    if (!leaf || !leaf->has_rule) return false;
    if (leaf->target == target_stop) {
      finished = leave({.center = leaf->paint}, neighbors);
    } else {
      finished = leaf->target == target_stay ? act_at_center(leaf->paint, neighbors)
                                             : move(leaf->paint, leaf->target, neighbors);
    }
    return finished;
  }

  const DecisionDiagram& rules_;
  const DetourSituation& situation_;
  const std::vector<NeighborKind>& kinds_;
  std::unordered_map<std::string, bool> finished_;
};

}  // namespace

std::optional<Episode> play_episode(const DecisionDiagram& rules, const DetourSituation& situation,
                                    const std::vector<NeighborKind>& kinds, const std::vector<int>& counts) {
  Neighbors neighbors;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind)
    neighbors.append(counts[kind], neighbor_byte(static_cast<int>(kind), kinds[kind].color));
  EpisodePlayer player(rules, situation, kinds);
  if (!player.move(situation.center, situation.target, neighbors)) return std::nullopt;
  return std::move(player.episode);
}

}  // namespace crayon
