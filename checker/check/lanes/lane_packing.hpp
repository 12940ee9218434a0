#pragma once

#include <cstdint>
#include <vector>

#include "checker/check/lanes/lane_engine.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// How the nodes of a graph are numbered in its lanes.
enum class Numbering {
  as_given,       ///< one lane for each graph, which is explored from each of its starts in turn
  breadth_first,  ///< a lane for each start, numbered by a lexicographic traversal from it
  depth_first,
};

/// Puts graphs of one size into lanes. Renumbered ones are sorted, so that those in a group share many edges,
/// and so many configurations.
class LanePacking {
 public:
  static constexpr int owner_bits = 20;

  LanePacking(int nodes, Numbering numbering);

  /// Graphs that are numbered as given must all have the same starts. `merges_equal_starts` leaves out starts
  /// from which the renumbered graph is one that it already has.
  void add(const Graph& graph, NodeSet starts, std::uint32_t owner, bool merges_equal_starts);
  void reserve(std::size_t graphs) {
    lanes_.reserve(graphs * (numbering_ == Numbering::as_given ? 1 : nodes_));
  }
  /// Call once, after the last `add`.
  void sort();
  /// Leaves only the lanes that are `wanted`, given their group and their owner. They keep their order, and
  /// fill new groups.
  void keep(const auto& wanted) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < lanes_.size(); ++index) {
      if (wanted(index / lane_count, owner(index / lane_count, index % lane_count)))
        lanes_[kept++] = lanes_[index];
    }
    lanes_.resize(kept);
  }

  [[nodiscard]] std::size_t groups() const { return (lanes_.size() + lane_count - 1) / lane_count; }
  [[nodiscard]] std::size_t lanes_in(std::size_t group) const {
    return std::min<std::size_t>(lane_count, lanes_.size() - group * lane_count);
  }
  void fill(std::size_t group, LaneGroup& lanes) const;
  [[nodiscard]] std::uint32_t owner(std::size_t group, std::size_t lane) const {
    return static_cast<std::uint32_t>(lanes_[group * lane_count + lane] & first_bits(owner_bits));
  }

 private:
  /// A bit for each of `pairs_`, the first being the most significant.
  using Code = __uint128_t;

  int nodes_;
  Numbering numbering_;
  NodeSet starts_ = 0;
  std::vector<std::pair<int, int>> pairs_;
  /// Each code above its owner. Codes that get sorted are kept as their places in Gray's order, where
  /// neighbors differ less.
  std::vector<Code> lanes_;
};

}  // namespace crayon
