#pragma once

#include "checker/check/lanes/lane_graphs.hpp"

namespace crayon {

/// Sorts the agent's neighbors into the kinds of a DetourSummary, in every lane, and counts them. A kind is
/// counted when it is first asked for: most episodes need few.
template <class Mask>
class NeighborCensus {
 public:
  struct Tally {
    int color;
    NodeSet candidates;  ///< the nodes that are of this kind in some lane, or might be
    PerLaneNode<Mask> is_member;
    std::array<Mask, 2> more_than;
  };

  explicit NeighborCensus(const LaneGraphs<Mask>& graphs) : graphs_(graphs) {}

  void begin(const DetourSummary& summary, LaneKey key) {
    kinds_ = summary.kinds.data();
    key_ = key;
    counted_ = 0;
  }

  const Tally& of(int kind) {
    if (!contains(counted_, kind)) count(kinds_[kind], tallies_[kind]);
    counted_ |= bit(kind);
    return tallies_[kind];
  }

 private:
  void count(const NeighborKind& kind, Tally& tally) const {
    const int center = key_.position();
    Mask some = Mask::none();
    Mask many = Mask::none();
    tally.color = kind.color;
    tally.candidates = key_.colored(kind.color) & graphs_.neighbors(center);
    for (const int node : Members(tally.candidates)) {
      Mask lanes = graphs_.adjacent(center, node);
      for (const int color : Members(kind.watched)) {
        const NodeSet others = key_.colored(color) & graphs_.nodes() & ~bit(center);
        if (const int least = kind.sees.least[color]; least > 0)
          lanes &= graphs_.touching(node, others, least);
        if (const int most = kind.sees.most[color]; most < max_lane_nodes)
          lanes &= ~graphs_.touching(node, others, most + 1);
      }
      tally.is_member[node] = lanes;
      many |= some & lanes;
      some |= lanes;
    }
    tally.more_than[0] = some;
    tally.more_than[1] = many;
  }

  const LaneGraphs<Mask>& graphs_;
  std::array<Tally, max_neighbor_kinds> tallies_;
  const NeighborKind* kinds_ = nullptr;
  LaneKey key_;
  std::uint64_t counted_ = 0;
};

}  // namespace crayon
