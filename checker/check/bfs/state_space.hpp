#pragma once

#include <cstring>
#include <optional>
#include <span>
#include <vector>

#include "checker/model/action.hpp"
#include "support/flat_array.hpp"

namespace crayon {

/// Configurations are numbered in breadth-first order, the same at any thread count; 0 is the initial one.
using StateId = std::uint32_t;

/// The configurations reachable from one start, and the actions between them. Reusable, to keep its memory.
struct StateSpace {
  explicit StateSpace(const Limits& given)
      : limits(given), keys(given), first_edge(given), targets(given), doubtful_stops(given), slots(given) {}

  Limits limits;
  int nodes = 0;
  int words = 1;                  ///< per configuration
  FlatArray<std::uint64_t> keys;  ///< the packed configurations
  FlatArray<std::uint32_t> first_edge;
  FlatArray<StateId> targets;
  /// The first configuration whose action fails whatever path led to it.
  std::optional<StateId> first_failure;
  /// Stops on the start that leave nodes in the first color: only the path tells if those were visited.
  FlatArray<StateId> doubtful_stops;
  std::vector<std::uint8_t> fired;  ///< by rule
  FlatArray<std::uint32_t> slots;   ///< the hash table: a number plus one, or 0

  void reset(int graph_nodes, int key_words, std::size_t rules) {
    // Successive spaces are alike in size, so starting from the last one's saves most rehashing.
    slots.assign(std::bit_ceil(std::clamp<std::size_t>(4 * std::size_t{size()}, 256, 1 << 18)), 0);
    nodes = graph_nodes;
    words = key_words;
    keys.resize(0);
    first_edge.assign(1, 0);
    targets.resize(0);
    first_failure.reset();
    doubtful_stops.resize(0);
    fired.assign(rules, 0);
  }

  [[nodiscard]] StateId size() const { return static_cast<StateId>(keys.size() / words); }
  /// Configurations from here on have no successors recorded yet.
  [[nodiscard]] StateId expanded() const { return static_cast<StateId>(first_edge.size() - 1); }
  /// In the order of the agent's next node.
  [[nodiscard]] std::span<const StateId> successors(StateId id) const {
    if (id >= expanded()) return {};
    return {targets.begin() + first_edge[id], targets.begin() + first_edge[id + 1]};
  }
  [[nodiscard]] int position(StateId id) const {
    return static_cast<int>(keys[(std::size_t{id} + 1) * words - 1] >> 56 & 63);
  }
  [[nodiscard]] Configuration configuration(StateId id) const {
    Configuration wide;
    std::copy_n(&keys[std::size_t{id} * words], words, wide.words.begin());
    const std::uint64_t agent = wide.words[words - 1] & ~first_bits(56);
    wide.words[words - 1] ^= agent;
    wide.words.back() |= agent;
    return wide;
  }
};

}  // namespace crayon
