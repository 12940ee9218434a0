#pragma once

#include "checker/lanes/kernel_prelude.hpp"

namespace crayon {

/// What the kernel asks about the graphs of a group, answered for all lanes at once.
template <class Mask>
struct LaneGraphs {
  template <class Value>
  using PerNode = std::array<Value, max_lane_nodes>;

  PerNode<PerNode<Mask>> adjacent;
  /// For a < b: exchanging the two is an automorphism that fixes the start.
  PerNode<PerNode<Mask>> twins;
  PerNode<Mask> in_triangle;
  /// Supersets over all lanes, to shorten loops.
  PerNode<NodeSet> neighbors, lower_twins;
  NodeSet nodes = 0;

  void load(const LaneGroup& group, bool find_twins) {
    nodes = first_bits(group.nodes);
    for (const int a : Members(nodes)) {
      neighbors[a] = 0;
      for (const int b : Members(nodes)) {
        adjacent[a][b] = a == b ? Mask::none() : Mask::of(group.edge[std::min(a, b)][std::max(a, b)]);
        if (adjacent[a][b].any()) neighbors[a] |= bit(b);
      }
    }
    for (const int b : Members(nodes)) {
      in_triangle[b] = Mask::none();
      for (const int a : Members(neighbors[b])) {
        for (const int c : Members(neighbors[b] & first_bits(a)))
          in_triangle[b] |= adjacent[b][a] & adjacent[b][c] & adjacent[a][c];
      }
      lower_twins[b] = 0;
      if (!find_twins || b == lane_start) continue;
      for (const int a : Members(first_bits(b) & ~bit(lane_start))) {
        Mask same = Mask::of(group.used);
        for (const int c : Members(nodes & ~bit(a) & ~bit(b)))
          same &= (adjacent[a][c] & adjacent[b][c]) | ~(adjacent[a][c] | adjacent[b][c]);
        twins[a][b] = same;
        if (same.any()) lower_twins[b] |= bit(a);
      }
    }
  }

  /// The lanes in which `node` has a neighbor in `among`.
  [[nodiscard]] Mask touching(int node, NodeSet among) const {
    Mask lanes = Mask::none();
    for (const int other : Members(among & neighbors[node])) lanes |= adjacent[node][other];
    return lanes;
  }

  /// The lanes in which `node` is not the twin of a lower node in `among`.
  [[nodiscard]] Mask first_twin(int node, NodeSet among) const {
    Mask lanes = Mask::none();
    for (const int other : Members(among & lower_twins[node])) lanes |= twins[other][node];
    return ~lanes;
  }
};

}  // namespace crayon
