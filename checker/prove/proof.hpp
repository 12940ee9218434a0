// What a proof for every size consists of. docs/proofs.md has the argument.
#pragma once

#include <compare>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "generators/graph_family.hpp"

namespace crayon::prover {

using namespace logic;

/// What an attempt can speak of and reason with, as bits. Each costs time.
using Means = unsigned;
namespace means {
constexpr Means ages = 1;
constexpr Means tree = 2;  ///< of visits: the way, and the parents
constexpr Means recency = 4;
// That a set of nodes has a first one in this order:
constexpr Means oldest = 8;
constexpr Means youngest = 16;
constexpr Means topmost = 32;
constexpr Means nearest = 64;  ///< to the agent
inline constexpr std::array orders = {oldest, youngest, topmost, nearest};
// Terms:
constexpr Means previous = 128;
constexpr Means pairs = 256;
constexpr Means triples = 512;
// Further conditions:
constexpr Means sets = 1024;    ///< of colors
constexpr Means shapes = 2048;  ///< degrees, fresh neighbors, and the start's neighbors
constexpr Means kin = 4096;     ///< parents and children, also off the way
constexpr Means counts = 8192;  ///< up to 3, also of colors that many nodes have
// Fewer conditions:
constexpr Means local = 16384;  ///< lemmas have no counts or sets, and nothing on the agent's neighbors
/// By bit.
constexpr auto names = std::to_array<std::string_view>({"ages", "tree", "recency", "oldest", "youngest",
                                                        "topmost", "nearest", "previous", "pairs", "triples",
                                                        "sets", "shapes", "kin", "counts", "local"});
}  // namespace means

/// A number of nodes, which therefore cannot fall for ever.
struct Measure {
  enum class Kind {
    outside,  ///< those without the trait
    fresh,
    open,
    younger,  ///< than the agent's node
    older
  };
  Kind kind = Kind::outside;
  Trait trait = in_colors(0);
  bool operator==(const Measure&) const = default;
};

/// The states in which this rule fires, and the conditions hold.
struct Phase {
  int rule = 0;
  std::vector<Literal> conditions;
  auto operator<=>(const Phase&) const = default;
};

/// The tuple (levels[0], measures[0] + offsets[0], levels[1], ...), which every step lowers
/// lexicographically.
struct Rank {
  std::vector<int> levels;
  std::vector<Measure> measures;
  std::vector<int> offsets;
};

/// Why the phases of a loop cannot take turns for ever, or what is left of the loop without its `lowering`
/// steps.
struct Descent {
  int depth = 0;  ///< the number of loops around this one
  Measure measure;
  std::vector<int> loop, lowering;  ///< phases
  bool never_rises = false;         ///< outside the loop either
  bool always_lowers = false;       ///< each step in the loop from those phases does
  bool has_offsets = false;         ///< so the measure may rise for a while, but not over a round
};

struct Ranking {
  std::vector<Phase> phases;
  std::vector<Rank> ranks;  ///< by phase
  std::vector<Descent> descents;
};

/// It also proves the lemmas that the algorithm states.
struct Proof {
  Algorithm algorithm;
  GraphFamily family;
  Means means = means::ages | means::oldest;
  /// At a stop no other node has this trait, which is the first color or fresh. So all were visited.
  Trait unvisited = in_color(first_color);
  std::vector<Lemma> lemmas;  ///< but for those
  Ranking ranking;
};

}  // namespace crayon::prover
