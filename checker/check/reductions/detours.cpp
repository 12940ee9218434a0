#include "checker/check/reductions/detours.hpp"

#include <cassert>

namespace crayon {
namespace {

/// Each neighbor in a color that has kinds is of exactly one.
[[maybe_unused]] bool is_partition(const std::vector<NeighborKind>& kinds, const Detours::Skip& skip,
                                   NodeSet neighbors, const std::array<NodeSet, max_colors>& colored) {
  NodeSet wanted = 0;
  NodeSet sorted = 0;
  for (std::size_t index = 0; index < kinds.size(); ++index) {
    if ((sorted & skip.members[index]) != 0) return false;
    sorted |= skip.members[index];
    wanted |= colored[kinds[index].color] & neighbors;
  }
  return sorted == wanted;
}

}  // namespace

/// An episode depends only on its situation and on the number of neighbors of each kind, so each is played
/// once.
Detours::Skip Detours::skip(const Graph& graph, int at, int center, int target,
                            const std::array<NodeSet, max_colors>& colored) {
  // This memory is outside the budget, so it stays small.
  constexpr std::size_t most_entries = 50000;
  if (entries_ > most_entries) {
    situations_.clear();
    entries_ = 0;
  }
  DetourSituation situation{center, target, 0, true};
  for (const int color : Members(rules_.meaningful_colors()))
    situation.palette |= colored[color] != 0 ? bit(color) : 0;
  for (const int node : Members(graph.neighbors(at)))
    situation.independent &= (graph.neighbors(node) & graph.neighbors(at)) == 0;
  const auto [place, is_new] = situations_.try_emplace(situation.code());
  Known& known = place->second;
  if (is_new) {
    known.kinds = choose_kinds(rules_.rules, situation, max_episode_kinds);
    ++entries_;
  }
  if (!known.kinds) return {};

  Skip found;
  std::uint64_t counts = 0;
  for (std::size_t index = 0; const NeighborKind& kind : *known.kinds) {
    NodeSet members = colored[kind.color] & graph.neighbors(at);
    for (const int color : Members(kind.watched)) {
      for (const int node : Members(members)) {
        const int seen = size_of(graph.neighbors(node) & colored[color]);
        members &=
            ~(static_cast<NodeSet>(seen < kind.sees.least[color] || seen > kind.sees.most[color]) << node);
      }
    }
    counts = counts << 8 | size_of(members);
    found.members[index++] = members;
  }
  assert(is_partition(*known.kinds, found, graph.neighbors(at), colored));
  const auto [entry, is_unplayed] = known.episodes.try_emplace(counts);
  if (is_unplayed) {
    std::vector<int> sizes;
    for (const NodeSet members : found.members) sizes.push_back(size_of(members));
    entry->second = play_episode(rules_.rules, situation, *known.kinds, sizes);
    ++entries_;
  }
  if (entry->second && entry->second->has_detour) found.episode = &*entry->second;
  return found;
}

}  // namespace crayon
