#pragma once

#include "checker/check/lanes/kernel_prelude.hpp"

namespace crayon {

template <class Value>
using PerLaneNode = std::array<Value, max_lane_nodes>;

/// What the kernel asks about the graphs of a group, answered for all lanes at once.
template <class Mask>
class LaneGraphs {
 public:
  void load(const LaneGroup& group, int first_word, bool finds_twins) {
    nodes_ = first_bits(group.nodes);
    for (const int a : Members(nodes_)) {
      neighbors_[a] = 0;
      for (const int b : Members(nodes_)) {
        edges_[0][a][b] =
            a == b ? Mask::none() : Mask::of(group.edge[std::min(a, b)][std::max(a, b)], first_word);
        if (adjacent(a, b).any()) neighbors_[a] |= bit(b);
      }
    }
    for (const int node : Members(nodes_)) {
      tabulate(node);
      in_triangle_[node] = Mask::none();
      for (const int a : Members(neighbors_[node])) {
        for (const int b : Members(neighbors_[node] & first_bits(a)))
          in_triangle_[node] |= adjacent(node, a) & adjacent(node, b) & adjacent(a, b);
      }
      const Mask has_twin = finds_twins && node > 0 ? twins(node - 1, node) : Mask::none();
      for (const int from : Members(neighbors_[node]))
        edges_[1][from][node] = adjacent(from, node) & ~has_twin;
    }
  }

  [[nodiscard]] NodeSet nodes() const { return nodes_; }
  /// Those that are in some lane.
  [[nodiscard]] NodeSet neighbors(int node) const { return neighbors_[node]; }
  [[nodiscard]] const Mask& adjacent(int a, int b) const { return edges_[0][a][b]; }
  [[nodiscard]] const Mask& in_triangle(int node) const { return in_triangle_[node]; }

  /// The lanes in which `node` has at least `count` neighbors in `among`.
  [[nodiscard]] Mask touching(int node, NodeSet among, int count) const {
    if (count > 2) return touching_many(node, among & neighbors_[node], count);
    return count == 1 ? looked_up<1, parts>(node, among) : looked_up<2, parts>(node, among);
  }

  /// Calls `work` with that function for one count, so that each usual count and size gets a loop of its own.
  void with_touching(int count, const auto& work) const {
    const bool fits_two_parts = nodes_ < bit(2 * part_size);
    if (count == 1 && fits_two_parts) {
      work([this](int node, NodeSet among) { return looked_up<1, 2>(node, among); });
    } else if (count == 1) {
      work([this](int node, NodeSet among) { return looked_up<1, parts>(node, among); });
    } else {
      work([this, count](int node, NodeSet among) { return touching(node, among, count); });
    }
  }

  /// The lanes in which these nodes, at least one, induce a connected graph.
  [[nodiscard]] Mask connected_within(NodeSet within) const {
    PerLaneNode<Mask> reached;
    for (const int node : Members(within)) reached[node] = Mask::none();
    reached[lowest(within)] = ~Mask::none();
    for (NodeSet grown = bit(lowest(within)); grown != 0;) {
      const int from = lowest(grown);
      grown = without_lowest(grown);
      for (const int to : Members(neighbors_[from] & within)) {
        const Mask more = reached[from] & adjacent(from, to) & ~reached[to];
        reached[to] |= more;
        grown |= static_cast<NodeSet>(more.any()) << to;
      }
    }
    Mask all = ~Mask::none();
    for (const int node : Members(within)) all &= reached[node];
    return all;
  }

  /// Of these nodes, those that follow another one of them. The start is nobody's twin, so it counts as
  /// neither.
  [[nodiscard]] static NodeSet followers(NodeSet among, int start) {
    among &= ~bit(start);
    return among & among << 1;
  }
  /// The lanes that have this edge, which some lane has. For a follower, only those in which it is no twin of
  /// the node before it.
  [[nodiscard]] const Mask& way(int from, int node, NodeSet followers) const {
    return edges_[followers >> node & 1][from][node];
  }

 private:
  static constexpr int parts = 3;
  static constexpr int part_size = max_lane_nodes / parts;
  /// For each third of the nodes, and each of its subsets.
  using BySubset = std::array<std::array<Mask, bit(part_size)>, parts>;

  static std::size_t part_of(NodeSet nodes, int part) {
    return nodes >> part * part_size & first_bits(part_size);
  }

  /// A load for each part beats a loop of unknown length.
  template <int count, int used_parts>
  [[nodiscard, gnu::always_inline]] Mask looked_up(int node, NodeSet among) const {
    Mask one = Mask::none();
    Mask two = Mask::none();
    for (int part = 0; part < used_parts; ++part) {
      const Mask& here = touching_one_[node][part][part_of(among, part)];
      if (count == 2) two |= touching_two_[node][part][part_of(among, part)] | (one & here);
      one |= here;
    }
    return count == 1 ? one : two;
  }

  void tabulate(int node) {
    for (int part = 0; part < parts; ++part) {
      auto& one = touching_one_[node][part];
      auto& two = touching_two_[node][part];
      one[0] = two[0] = Mask::none();
      for (NodeSet subset = 1; subset <= part_of(nodes_, part); ++subset) {
        const Mask& to_lowest = adjacent(node, part * part_size + lowest(subset));
        const NodeSet rest = without_lowest(subset);
        one[subset] = one[rest] | to_lowest;
        two[subset] = two[rest] | (one[rest] & to_lowest);
      }
    }
  }

  /// A counter with a mask for each value.
  [[nodiscard]] Mask touching_many(int node, NodeSet among, int count) const {
    if (size_of(among) < count) return Mask::none();
    PerLaneNode<Mask> more_than;
    for (int k = 0; k < count; ++k) more_than[k] = Mask::none();
    for (const int other : Members(among)) {
      for (int k = count - 1; k > 0; --k) more_than[k] |= more_than[k - 1] & adjacent(node, other);
      more_than[0] |= adjacent(node, other);
    }
    return more_than[count - 1];
  }

  [[nodiscard]] Mask twins(int a, int b) const {
    Mask differ = Mask::none();
    for (const int other : Members(nodes_ & ~bit(a) & ~bit(b)))
      differ |= (adjacent(a, other) & ~adjacent(b, other)) | (adjacent(b, other) & ~adjacent(a, other));
    return ~differ;
  }

  /// All edges, and those to a node that is no twin of the one before it.
  std::array<PerLaneNode<PerLaneNode<Mask>>, 2> edges_;
  PerLaneNode<Mask> in_triangle_;
  PerLaneNode<BySubset> touching_one_, touching_two_;
  PerLaneNode<NodeSet> neighbors_;
  NodeSet nodes_ = 0;
};

}  // namespace crayon
