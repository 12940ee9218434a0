// Random executions on small graphs. They tell which lemmas are worth trying, and are no part of any proof.
#pragma once

#include "algorithms/rule_table.hpp"
#include "checker/prove/row_set.hpp"

namespace crayon::prover {

enum class Direction : std::uint8_t { stays, to_older, to_younger };

/// A step after which the execution takes another.
struct SampledStep {
  struct End {
    int rule = 0, own = 0;
    std::uint64_t watched = 0;  ///< a bit for each of `Samples::watchable` that holds
    auto operator<=>(const End&) const = default;
  };
  End before, after;
  Direction direction = Direction::stays;
  bool is_fresh = false;
  auto operator<=>(const SampledStep&) const = default;
};

struct Sampling {
  std::uint64_t seed = 0;
  int most_nodes = 0;
  std::size_t steps = 0;
  std::size_t evidence = 0;  ///< see RowSet
};

class Samples {
 public:
  Samples(const RuleTable& table, GraphFamily family, const Vocabulary& vocabulary, const Sampling& sampling,
          const Limits& limits);

  RowSet rows;
  /// The atoms by which the steps of one rule may be told apart.
  std::vector<Atom> watchable;
  std::vector<SampledStep> steps;
  /// Whether some stop left another node in the first color.
  bool leaves_first_color = false;
};

}  // namespace crayon::prover
