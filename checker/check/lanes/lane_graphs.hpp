#pragma once

#include "checker/check/lanes/kernel_prelude.hpp"

namespace crayon {

/// What the kernel asks about the graphs of a group, answered for all lanes at once.
template <class Mask>
struct LaneGraphs {
  template <class Value>
  using PerNode = std::array<Value, max_lane_nodes>;

  PerNode<PerNode<Mask>> adjacent;
  /// For a < b: exchanging the two is an automorphism.
  PerNode<PerNode<Mask>> twins;
  PerNode<Mask> in_triangle;
  /// Supersets over all lanes, to shorten loops.
  PerNode<NodeSet> neighbors, lower_twins;
  NodeSet nodes = 0;
  /// `touching` for every subset of five nodes. With small masks, three loads beat a loop of unknown length.
  static constexpr bool tabulates = sizeof(Mask) <= 16;
  std::array<std::array<std::array<Mask, 32>, 3>, tabulates ? max_lane_nodes : 0> touching_part;

  void load(const LaneGroup& group, int first_word, bool find_twins) {
    nodes = first_bits(group.nodes);
    for (const int a : Members(nodes)) {
      neighbors[a] = 0;
      for (const int b : Members(nodes)) {
        adjacent[a][b] =
            a == b ? Mask::none() : Mask::of(group.edge[std::min(a, b)][std::max(a, b)], first_word);
        if (adjacent[a][b].any()) neighbors[a] |= bit(b);
      }
    }
    if constexpr (tabulates) tabulate();
    for (const int b : Members(nodes)) {
      in_triangle[b] = Mask::none();
      for (const int a : Members(neighbors[b])) {
        for (const int c : Members(neighbors[b] & first_bits(a)))
          in_triangle[b] |= adjacent[b][a] & adjacent[b][c] & adjacent[a][c];
      }
      lower_twins[b] = 0;
      if (!find_twins) continue;
      for (const int a : Members(first_bits(b))) {
        Mask same = Mask::of(group.used, first_word);
        for (const int c : Members(nodes & ~bit(a) & ~bit(b)))
          same &= (adjacent[a][c] & adjacent[b][c]) | ~(adjacent[a][c] | adjacent[b][c]);
        twins[a][b] = same;
        if (same.any()) lower_twins[b] |= bit(a);
      }
    }
  }

  void tabulate() {
    for (const int node : Members(nodes)) {
      for (int part = 0; part < 3; ++part) {
        std::array<Mask, 32>& table = touching_part[node][part];
        table[0] = Mask::none();
        for (NodeSet subset = 1; subset < 32; ++subset) {
          const int other = 5 * part + lowest(subset);
          table[subset] =
              table[without_lowest(subset)] | (contains(nodes, other) ? adjacent[node][other] : Mask::none());
        }
      }
    }
  }

  /// At least the nodes next to `node` in these lanes. Few lanes share a configuration, and those are alike,
  /// so this one loop of fixed length shortens many that are hard to predict.
  [[nodiscard]] NodeSet around(int node, const Mask& lanes) const {
    if constexpr (tabulates) return neighbors[node];
    NodeSet found = 0;
    for (int other = size_of(nodes); other-- > 0;)
      found = 2 * found + ((lanes & adjacent[node][other]).any() ? 1 : 0);
    return found;
  }

  /// The lanes in which `node` has a neighbor in `among`.
  [[nodiscard]] Mask touching(int node, NodeSet among) const {
    if constexpr (tabulates) {
      const auto& parts = touching_part[node];
      return parts[0][among & 31] | parts[1][among >> 5 & 31] | parts[2][among >> 10];
    }
    Mask lanes = Mask::none();
    for (const int other : Members(among & neighbors[node])) lanes |= adjacent[node][other];
    return lanes;
  }

  /// The same for at least `count` neighbors: a counter with a mask for each value.
  [[nodiscard]] Mask touching(int node, NodeSet among, int count) const {
    if (count == 1) return touching(node, among);
    if (size_of(among & neighbors[node]) < count) return Mask::none();
    PerNode<Mask> more_than;
    for (int k = 0; k < count; ++k) more_than[k] = Mask::none();
    for (const int other : Members(among & neighbors[node])) {
      for (int k = count - 1; k > 0; --k) more_than[k] |= more_than[k - 1] & adjacent[node][other];
      more_than[0] |= adjacent[node][other];
    }
    return more_than[count - 1];
  }

  /// The lanes in which these nodes, at least one, induce a connected graph.
  [[nodiscard]] Mask connected_within(NodeSet within) const {
    PerNode<Mask> reached;
    for (const int node : Members(within)) reached[node] = Mask::none();
    reached[lowest(within)] = ~Mask::none();
    for (NodeSet grown = bit(lowest(within)); grown != 0;) {
      const int from = lowest(grown);
      grown = without_lowest(grown);
      for (const int to : Members(neighbors[from] & within)) {
        const Mask more = reached[from] & adjacent[from][to] & ~reached[to];
        reached[to] |= more;
        if (more.any()) grown |= bit(to);
      }
    }
    Mask all = ~Mask::none();
    for (const int node : Members(within)) all &= reached[node];
    return all;
  }

  /// The lanes in which `node` is not the twin of a lower node in `among`. The start is nobody's twin.
  [[nodiscard]] Mask first_twin(int node, NodeSet among, int start) const {
    Mask lanes = Mask::none();
    among &= node == start ? 0 : ~bit(start);
    for (const int other : Members(among & lower_twins[node])) lanes |= twins[other][node];
    return ~lanes;
  }
};

}  // namespace crayon
