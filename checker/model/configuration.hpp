// A coloring together with the place and the state of the agent.
#pragma once

#include <array>
#include <cstdint>

#include "algorithms/algorithm.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// The color of every node, four bits each, and in the top byte the agent's state and position. Nothing is
/// lost.
template <int Words>
struct PackedConfiguration {
  static constexpr int capacity = 16 * Words - 2;

  std::array<std::uint64_t, Words> words{};

  [[nodiscard]] int color(int node) const {
    return static_cast<int>(words[word_of(node)] >> shift_of(node) & 15);
  }
  [[nodiscard]] int position() const { return static_cast<int>(words.back() >> 56 & 63); }
  [[nodiscard]] int state() const { return static_cast<int>(words.back() >> 62); }
  [[nodiscard]] int mode() const { return mode_of(color(position()), state()); }
  void paint(int node, int new_color) {
    words[word_of(node)] ^= static_cast<std::uint64_t>(color(node) ^ new_color) << shift_of(node);
  }
  void move_to(int node) {
    words.back() = (words.back() & ~(std::uint64_t{63} << 56)) | static_cast<std::uint64_t>(node) << 56;
  }
  void remember(int new_state) {
    words.back() = (words.back() & first_bits(62)) | static_cast<std::uint64_t>(new_state) << 62;
  }
  /// Paints the agent's node, and sets its state.
  void enter_mode(int mode) {
    paint(position(), color_in(mode));
    remember(state_in(mode));
  }

  [[nodiscard]] NodeSet colored(int wanted, NodeSet among) const {
    NodeSet found = 0;
    for (const int node : Members(among)) found |= static_cast<NodeSet>(color(node) == wanted) << node;
    return found;
  }

  [[nodiscard]] std::uint64_t hash() const {
    std::uint64_t mixed = 0;
    for (const std::uint64_t word : words) {
      mixed ^= word;
      mixed = (mixed ^ mixed >> 29) * 0x9E3779B97F4A7C15U;
    }
    return mixed >> 32;
  }

  bool operator==(const PackedConfiguration& other) const {
    std::uint64_t difference = 0;  // std::array would call memcmp
    for (int i = 0; i < Words; ++i) difference |= words[i] ^ other.words[i];
    return difference == 0;
  }

 private:
  static constexpr int word_of(int node) { return Words == 1 ? 0 : node >> 4; }
  static constexpr int shift_of(int node) { return (node & 15) * 4; }
};

/// Wide enough for any graph.
using Configuration = PackedConfiguration<5>;

/// A configuration, with the nodes that the agent has stood on so far.
struct Snapshot {
  Configuration configuration;
  NodeSet visited = 0;

  static Snapshot initial(int start) { return Snapshot().after(0, start); }
  /// Once the agent has entered this mode on its node, and gone to `next`.
  [[nodiscard]] Snapshot after(int mode, int next) const {
    Snapshot later{configuration, visited | bit(next)};
    later.configuration.enter_mode(mode);
    later.configuration.move_to(next);
    return later;
  }
};

}  // namespace crayon
