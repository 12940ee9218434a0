#pragma once

#include <array>

#include "algorithms/guard.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// A configuration on at most 15 nodes, but for the agent's mode: four planes of 15 bits, one for each bit of
/// the colors, then the position. The agent's node, and those beyond the graph, are written in the first
/// color. Planes give the nodes of one color in a few operations.
struct LaneKey {
  std::uint64_t word;

  bool operator==(const LaneKey&) const = default;
  [[nodiscard]] int position() const { return static_cast<int>(word >> 60); }
  /// The agent leaves its node in this color, and has no position until it has `entered` another.
  [[nodiscard]] LaneKey left_in(int color) const {
    return {(word & first_bits(60)) | spread[color] << position()};
  }
  [[nodiscard]] LaneKey entered(int node) const {
    return {(word & ~(spread[15] << node)) | static_cast<std::uint64_t>(node) << 60};
  }
  [[nodiscard]] LaneKey with_first_color(NodeSet nodes) const { return {word & ~(nodes * spread[15])}; }
  /// Without the planes that this color has.
  [[nodiscard]] LaneKey without(int color) const { return {word & ~(spread[color] * first_bits(15))}; }
  [[nodiscard]] NodeSet colored(int wanted) const { return Finder(wanted, first_color).nodes_in(*this); }

  /// Finds the nodes of one color in many keys, without the planes of the color that is `ignored`.
  class Finder {
   public:
    Finder(int wanted, int ignored, NodeSet among = first_bits(15))
        : wanted_(spread[wanted] * first_bits(15)),
          planes_(LaneKey{first_bits(60)}.without(ignored).word),
          among_(among) {}
    [[nodiscard]] NodeSet nodes_in(LaneKey key) const {
      std::uint64_t differs = (key.word ^ wanted_) & planes_;
      differs |= differs >> 30;
      return ~(differs | differs >> 15) & among_;
    }

   private:
    std::uint64_t wanted_, planes_;
    NodeSet among_;
  };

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
