#pragma once

#include <cstdint>
#include <vector>

#include "checker/check/lanes/lane_engine.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// Puts graphs of one size into lanes, one lane for each start. Nodes are renumbered by a traversal from the
/// start and lanes are sorted, so those in a group share many edges, and so many configurations.
class LanePacking {
 public:
  static constexpr std::size_t most_graphs = 1 << 16;

  /// With `common_starts`, each graph takes one lane as it is, and is explored from all of those.
  explicit LanePacking(int nodes, NodeSet common_starts = 0) : nodes_(nodes), common_starts_(common_starts) {}

  /// `merge_equal_starts` leaves out starts from which the renumbered graph is one that it already has.
  void add(const Graph& graph, NodeSet starts, std::uint32_t owner, bool merge_equal_starts);
  /// Call once, after the last `add`.
  void sort();

  [[nodiscard]] std::size_t groups() const { return (order_.size() + lane_count - 1) / lane_count; }
  [[nodiscard]] std::size_t lanes_in(std::size_t group) const {
    return std::min<std::size_t>(lane_count, order_.size() - group * lane_count);
  }
  void fill(std::size_t group, LaneGroup& lanes) const;
  [[nodiscard]] std::uint32_t owner(std::size_t group, std::size_t lane) const {
    return owners_[entry(group, lane)];
  }

 private:
  /// The upper triangle of the adjacency matrix, row after row from the most significant bit. With common
  /// starts, each row is mirrored.
  using Code = __uint128_t;
  static constexpr int entry_bits = 20;
  static_assert(most_graphs * max_lane_nodes <= bit(entry_bits));

  [[nodiscard]] std::size_t entry(std::size_t group, std::size_t lane) const {
    return order_[group * lane_count + lane] & first_bits(entry_bits);
  }
  [[nodiscard]] int pairs() const { return nodes_ * (nodes_ - 1) / 2; }

  int nodes_;
  NodeSet common_starts_;
  std::vector<Code> codes_;
  std::vector<std::uint32_t> owners_;
  std::vector<std::uint64_t> order_;  ///< what to sort by, then the index of a code
};

}  // namespace crayon
