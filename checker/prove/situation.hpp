// A state, or the part of one that a window shows.
#pragma once

#include "checker/prove/proof.hpp"

namespace crayon::prover {

/// A node's sort is `fresh_trait` if it is fresh, and else its color.
constexpr int sort_count = max_colors + 1;
using SortSet = std::uint32_t;

constexpr int color_of(int sort) { return sort == fresh_trait ? first_color : sort; }
constexpr SortSet sorts_with(int trait) {
  if (trait == any_trait) return first_bits(sort_count);
  if (trait == used_trait) return first_bits(max_colors);
  return trait == first_color ? bit(first_color) | bit(fresh_trait) : bit(trait);
}

struct Situation {
  static constexpr int capacity = 24;
  using Tally = std::array<std::uint8_t, trait_count>;

  struct Node {
    int sort = fresh_trait;
    int age = 0;  ///< lower is older
    NodeSet neighbors = 0;
    // Of its neighbors that are not among `nodes`:
    std::array<std::uint8_t, sort_count> outside{};
    SortSet older_outside = 0, younger_outside = 0;
    // Of all its neighbors, after `tally`:
    Tally sees{};
    SortSet sees_older = 0, sees_younger = 0;
  };

  bool is_cyclic = false;
  int memory = 0;
  NodeSet present = 0;
  std::array<Node, capacity> nodes;
  std::array<std::uint8_t, sort_count> outside{};
  Tally total{};
  std::array<int, term_count> named{};  ///< the node that each term stands for

  /// The whole initial state. The graph has at most `capacity` nodes.
  static Situation initial(const Graph& graph, int start);

  [[nodiscard]] int at(Term term) const { return named[static_cast<int>(term)]; }
  [[nodiscard]] const Node& node(Term term) const { return nodes[at(term)]; }
  void name(Term term, int node) { named[static_cast<int>(term)] = node; }
  /// Call it once the other fields are set.
  void tally();
  /// The rule fires, and the agent then stands on `next`.
  void advance(const Rule& rule, int next);

  [[nodiscard]] bool holds(const Atom& atom) const {
    const Node& one = node(atom.node);
    switch (atom.kind) {
      case Atom::Kind::is: return contains(sorts_with(atom.trait), one.sort);
      case Atom::Kind::same: return at(atom.node) == at(atom.other);
      case Atom::Kind::edge: return contains(one.neighbors, at(atom.other));
      case Atom::Kind::older: return one.age < node(atom.other).age;
      case Atom::Kind::sees: return one.sees[atom.trait] >= atom.count;
      case Atom::Kind::sees_older: return (one.sees_older & sorts_with(atom.trait)) != 0;
      case Atom::Kind::sees_younger: return (one.sees_younger & sorts_with(atom.trait)) != 0;
      case Atom::Kind::total: return total[atom.trait] >= atom.count;
      case Atom::Kind::cyclic: return is_cyclic;
      case Atom::Kind::memory: return memory == atom.trait;
    }
    return false;
  }
};

}  // namespace crayon::prover
