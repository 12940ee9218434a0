#pragma once

#include <array>

#include "algorithms/guard.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// A configuration on at most 15 nodes, whole: four planes of 15 bits, one for each bit of the colors, then
/// the position. Planes give the nodes of one color in a few operations. An agent with memory has the last
/// node's bits for its state.
struct LaneKey {
  std::uint64_t word = 0;

  [[nodiscard]] int position() const { return static_cast<int>(word >> 60); }
  [[nodiscard]] LaneKey at(int node) const {
    return {(word & first_bits(60)) | static_cast<std::uint64_t>(node) << 60};
  }
  [[nodiscard]] int color(int node) const {
    // The product lines up bits 0, 15, 30 and 45 as bits 45 to 48.
    return static_cast<int>((word >> node & spread[15]) * (bit(45) | bit(31) | bit(17) | bit(3)) >> 45 & 15);
  }
  [[nodiscard]] LaneKey repainted(int node, int from, int to) const {
    return {word ^ spread[from ^ to] << node};
  }
  /// Puts the state in, or takes it out again.
  [[nodiscard]] LaneKey toggled(int state) const { return repainted(14, 0, state); }
  [[nodiscard]] int state() const { return color(14); }
  [[nodiscard]] LaneKey with_first_color(NodeSet nodes) const { return {word & ~(nodes * spread[15])}; }
  /// Nodes beyond the graph count as having the first color.
  [[nodiscard]] NodeSet colored(int wanted) const {
    std::uint64_t differs = word ^ spread[wanted] * first_bits(15);
    differs |= differs >> 30;
    return ~(differs | differs >> 15) & first_bits(15);
  }

 private:
  /// Each color as it stands in the planes at node 0.
  static constexpr std::array<std::uint64_t, max_colors> spread = [] {
    std::array<std::uint64_t, max_colors> planes{};
    for (int color = 0; color < max_colors; ++color) {
      for (const int plane : Members(color)) planes[color] |= bit(15 * plane);
    }
    return planes;
  }();
};

}  // namespace crayon
