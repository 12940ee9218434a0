// Random executions on small graphs. They tell which lemmas are worth trying, and are no part of any proof.
#pragma once

#include <set>

#include "algorithms/rule_table.hpp"
#include "checker/prove/effect.hpp"
#include "checker/prove/row_set.hpp"

namespace crayon::prover {

/// A step after which the execution takes another.
struct SampledStep {
  struct End {
    int rule = 0, own = 0;
    std::uint64_t watched = 0;  ///< a bit for each of `Samples::watchable` that holds
    auto operator<=>(const End&) const = default;
  };
  End before, after;
  Effects effects = 0;
  auto operator<=>(const SampledStep&) const = default;
};

struct Sampling {
  std::uint64_t seed = 0;
  int most_nodes = 0;
  std::size_t steps = 0;
  // See RowSet:
  std::size_t evidence = 0;
  std::int64_t effort = 500000;
};

/// The vocabulary of these means, without the atoms that a few executions show to be idle.
Vocabulary fitted_vocabulary(const RuleTable& table, GraphFamily family, Means wanted, Sampling sampling,
                             const Limits& limits);

/// Whether the agent ever goes to an open node other than its parent, in a few executions.
bool is_seen_to_jump(const RuleTable& table, GraphFamily family, const Limits& limits);

/// By rule, the colors on which it fires in many executions.
std::vector<ColorSet> sampled_firings(const RuleTable& table, GraphFamily family, const Limits& limits);

class Samples {
 public:
  Samples(const RuleTable& table, GraphFamily family, const Vocabulary& vocabulary, const Sampling& sampling,
          const Limits& limits);

  RowSet rows, pair_rows;
  std::int64_t effort;
  /// The atoms by which the steps of one rule may be told apart.
  std::vector<Atom> watchable;
  std::vector<SampledStep> steps;
  /// Of the nodes that the agent has left behind, and the fresh one.
  std::set<Sort> sorts = {Sort()};
  /// Whether some stop left another node in the first color.
  bool leaves_first_color = false;
};

}  // namespace crayon::prover
