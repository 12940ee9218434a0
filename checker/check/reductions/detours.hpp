#pragma once

#include <unordered_map>

#include "checker/check/reductions/reduced_rules.hpp"
#include "checker/model/configuration.hpp"

namespace crayon {

/// Skips episodes of detours on one graph at a time. Its neighbors can be counted, so it plays just the
/// episode at hand, where the lanes need a summary of all. One thread uses it.
class Detours {
 public:
  explicit Detours(const ReducedRules& rules) : rules_(rules) {}

  /// An episode, with the neighbors of each of its kinds.
  struct Skip {
    const Episode* episode = nullptr;  ///< null if there is nothing to skip; valid until the next call
    std::array<NodeSet, max_episode_kinds> members{};

    [[nodiscard]] std::size_t successors() const {
      std::size_t count = 0;
      for (const DetourExit& exit : episode->exits)
        count += exit.kind == DetourExit::stops ? 0 : size_of(members[exit.kind]);
      return count;
    }
  };

  /// The agent has painted its node, and is about to move to a neighbor of color `target`.
  template <int Words>
  Skip from(const Graph& graph, const PackedConfiguration<Words>& configuration, int target) {
    const int at = configuration.position();
    std::array<NodeSet, max_colors> colored{};
    for (int node = 0; node < graph.size(); ++node) colored[configuration.color(node)] |= bit(node);
    colored[configuration.color(at)] &= ~bit(at);
    return skip(graph, at, configuration.mode(), target, colored);
  }

 private:
  struct Known {
    std::optional<std::vector<NeighborKind>> kinds;
    std::unordered_map<std::uint64_t, std::optional<Episode>> episodes;  ///< by a byte for each kind's count
  };

  Skip skip(const Graph& graph, int at, int center, int target,
            const std::array<NodeSet, max_colors>& colored);

  const ReducedRules& rules_;
  std::unordered_map<std::uint64_t, Known> situations_;
  std::size_t entries_ = 0;
};

}  // namespace crayon
