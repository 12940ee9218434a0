// What a proof for every size consists of. docs/proofs.md has the argument.
#pragma once

#include <compare>
#include <map>
#include <numeric>
#include <set>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "checker/trusted/proof/proof_checker.hpp"
#include "generators/graph_family.hpp"
#include "support/bits.hpp"

namespace crayon::prover {

using namespace logic;
using proof_checker::Polynomial;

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

/// The sets of nodes that a measure can count, apart from those of one color.
enum class PastSet { not_left, stale, closed, open, younger, older, fresh };
constexpr int past_set_count = 7;

/// The sum of the nodes' weights, which cannot fall for ever. A node has the weight of its color, and that of
/// each past set that it is in.
struct Measure {
  std::array<int, max_colors> by_color{};
  std::array<int, past_set_count> by_past{};
  bool is_around_hub = false;  ///< then only the hub's neighbors count, and only by color

  /// No node has more.
  [[nodiscard]] int heaviest() const {
    return std::accumulate(by_past.begin(), by_past.end(), std::ranges::max(by_color));
  }
  /// The heaviest first, and without those that weigh nothing.
  [[nodiscard]] std::map<int, ColorSet, std::greater<>> colors_by_weight() const {
    std::map<int, ColorSet, std::greater<>> groups;
    for (int color = 0; color < max_colors; ++color) groups[by_color[color]] |= ColorSet{1} << color;
    groups.erase(0);
    return groups;
  }
  auto operator<=>(const Measure&) const = default;
};

/// The states in which this rule fires, and the conditions hold.
struct Phase {
  int rule = 0;
  std::vector<Literal> conditions;

  /// A phase of a rule for any color begins with its color.
  [[nodiscard]] ColorSet own_colors(const Algorithm& algorithm) const {
    const int own = algorithm.rules[rule].own;
    return own == any_color ? conditions.front().atom.trait.colors : ColorSet{1} << own;
  }
  auto operator<=>(const Phase&) const = default;
};

/// The tuple (levels[0], measures[0] + offsets[0], levels[1], ...), which every step lowers
/// lexicographically.
struct Rank {
  std::vector<int> levels;
  std::vector<Measure> measures;
  std::vector<int> offsets;
  /// The *hub* is the agent's node, or if the agent is away, the neighbor that its rule moves to.
  bool is_away = false;
};

/// Why the phases of a loop cannot take turns for ever, or what is left of the loop without its `lowering`
/// steps.
struct Descent {
  int depth = 0;  ///< the number of loops around this one
  Measure measure;
  std::vector<int> loop, lowering;  ///< phases
  bool always_lowers = false;       ///< each step in the loop from those phases does
};

struct Ranking {
  std::vector<Phase> phases;
  std::vector<Rank> ranks;        ///< by phase
  std::vector<Descent> descents;  ///< each before those inside its loop
  Polynomial bound;               ///< on the actions of an execution
};

/// Which rules can fire, as far as the lemmas tell.
struct Successions {
  struct Firing {
    ColorSet own_colors = 0;
    std::set<int> next_rules;
  };
  std::set<int> first_rules;
  std::map<int, Firing> firings;  ///< by rule

  [[nodiscard]] bool may_fire(int rule, int own) const {
    return firings.contains(rule) && contains(firings.at(rule).own_colors, own);
  }
};

/// In the order in which they count. The lemmas that the algorithm states are tackled first, as they may
/// help.
enum class Goal { has_action, stops_on_start, visits_all, ends, stated_lemmas };

/// Enough to reach a goal, or to show that every step keeps a lemma.
struct Grounds {
  std::vector<int> lemmas;              ///< other ones, by their places in `Proof::all_lemmas`
  std::vector<int> rules;               ///< for a lemma: those whose steps need any of the grounds
  std::map<Means, ColorSet> witnesses;  ///< by order: the colors of which it takes the first node
  bool uses_class = false;
};

/// What rests on what. It is for the reader, and the checker does without it.
struct Outline {
  std::map<Goal, Grounds> goals;
  std::vector<Grounds> lemmas;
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
  Successions successions;
  Outline outline;

  /// The stated ones come first.
  [[nodiscard]] std::vector<Lemma> all_lemmas() const {
    std::vector<Lemma> all;
    for (const StatedLemma& stated : algorithm.lemmas) all.push_back(stated.lemma);
    all.insert(all.end(), lemmas.begin(), lemmas.end());
    return all;
  }
};

}  // namespace crayon::prover
