// What a proof for every size consists of. docs/proofs.md has the argument.
#pragma once

#include <compare>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "generators/graph_family.hpp"

namespace crayon::prover {

/// The nodes that a lemma can speak of. It holds for all x and y.
enum class Term : std::uint8_t { agent, start, previous, x, y };
constexpr int term_count = 5;

/// A trait is a color or one of these. A node is fresh until the agent has acted on it.
constexpr int fresh_trait = max_colors;
constexpr int used_trait = max_colors + 1;
constexpr int any_trait = max_colors + 2;
constexpr int trait_count = max_colors + 3;

/// A fact about a state. Of two nodes, the older is the one whose color has stayed the same for longer.
struct Atom {
  enum class Kind : std::uint8_t {
    is,            ///< `node` has the trait
    same,          ///< `node` is `other`
    edge,          ///< `node` is next to `other`
    older,         ///< `node` is older than `other`
    sees,          ///< at least `count` neighbors of `node` have the trait
    sees_older,    ///< a neighbor of `node` has the trait, and is older
    sees_younger,  ///< likewise
    total,         ///< at least `count` nodes have the trait
    cyclic,        ///< the graph has a cycle
    memory         ///< the agent is in the state `trait`
  };
  Kind kind = Kind::is;
  Term node = Term::agent;
  Term other = Term::agent;
  int trait = 0;
  int count = 1;

  [[nodiscard]] bool mentions(Term term) const { return node == term || other == term; }
  auto operator<=>(const Atom&) const = default;
};

struct Literal {
  Atom atom;
  bool is_true = true;
  auto operator<=>(const Literal&) const = default;
};

/// These never hold together.
using Lemma = std::vector<Literal>;

/// A number of nodes, which therefore cannot fall for ever.
struct Measure {
  enum class Kind {
    outside,  ///< those with none of the `colors`
    fresh,
    younger,  ///< than the agent's node
    older
  };
  Kind kind = Kind::outside;
  ColorSet colors = 0;
  bool operator==(const Measure&) const = default;
};

/// The states in which this rule fires, and the conditions hold.
struct Phase {
  int rule = 0;
  std::vector<Literal> conditions;
  auto operator<=>(const Phase&) const = default;
};

/// The tuple (levels[0], measures[0], levels[1], ...), which every step lowers lexicographically.
struct Rank {
  std::vector<int> levels;
  std::vector<Measure> measures;
};

/// Why the phases of a loop cannot take turns for ever, or what is left of the loop without its `lowering`
/// steps.
struct Descent {
  int depth = 0;  ///< the number of loops around this one
  Measure measure;
  std::vector<int> loop, lowering;  ///< phases
  bool never_rises = false;         ///< outside the loop either
  bool always_lowers = false;       ///< each step in the loop from those phases does
};

struct Ranking {
  std::vector<Phase> phases;
  std::vector<Rank> ranks;  ///< by phase
  std::vector<Descent> descents;
};

struct Proof {
  Algorithm algorithm;
  GraphFamily family;
  /// At a stop no other node has this trait, which is the first color or `fresh_trait`. So all were visited.
  int unvisited_trait = first_color;
  std::vector<Lemma> lemmas;
  Ranking ranking;
};

}  // namespace crayon::prover
