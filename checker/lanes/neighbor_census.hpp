#pragma once

#include "checker/lanes/lane_graphs.hpp"

namespace crayon {

/// Sorts the agent's neighbors into the kinds of a DetourSummary, in every lane, and counts them.
template <class Mask>
class NeighborCensus {
 public:
  void take(const LaneGraphs<Mask>& graphs, const DetourSummary& summary, LaneKey key) {
    const int center = key.position();
    for (const int index : Members(summary.needed_kinds)) {
      const NeighborKind& kind = summary.kinds[index];
      Mask some = Mask::none();
      Mask many = Mask::none();
      candidates_[index] = key.colored(kind.color) & graphs.neighbors[center];
      for (const int node : Members(candidates_[index])) {
        Mask lanes = graphs.adjacent[center][node];
        for (const int color : Members(kind.watched)) {
          const NodeSet others = key.colored(color) & ~bit(center);
          if (const int least = kind.sees.least[color]; least > 0)
            lanes &= graphs.touching(node, others, least);
          if (const int most = kind.sees.most[color]; most < max_lane_nodes)
            lanes &= ~graphs.touching(node, others, most + 1);
        }
        members_[index][node] = lanes;
        many |= some & lanes;
        some |= lanes;
      }
      allowed_[index] = {Mask::none(), ~some, some & ~many, ~many, many, ~some | many, some, ~Mask::none()};
    }
  }

  /// The nodes that are of this kind in some lane, or might be.
  [[nodiscard]] NodeSet candidates(int kind) const { return candidates_[kind]; }
  [[nodiscard]] const Mask& is_of_kind(int node, int kind) const { return members_[kind][node]; }

  [[nodiscard]] Mask meeting(const std::vector<KindCondition>& conditions) const {
    Mask any = Mask::none();
    for (const KindCondition& condition : conditions) {
      Mask all = ~Mask::none();
      for (const auto [kind, allowed] : condition) all &= allowed_[kind][allowed];
      any |= all;
    }
    return any;
  }

 private:
  std::array<std::array<Mask, max_lane_nodes>, max_neighbor_kinds> members_;
  /// By kind and by entry of a KindCounts: the lanes whose count that entry allows.
  std::array<std::array<Mask, 8>, max_neighbor_kinds> allowed_;
  std::array<NodeSet, max_neighbor_kinds> candidates_{};
};

}  // namespace crayon
