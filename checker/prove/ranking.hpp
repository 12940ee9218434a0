// Finds ranks for a graph of phases, so that no walk in it goes on for ever, or for long.
#pragma once

#include "checker/prove/arc.hpp"

namespace crayon::prover {

struct RankedArcs {
  std::vector<Rank> ranks;  ///< by phase
  std::vector<Descent> descents;
  std::vector<Arc>
      unranked;  ///< the loops for which there is no measure; the ranks count only if there are none
  Polynomial bound;

  /// Lower for a bound that grows more slowly, and highest if some loop has no measure.
  [[nodiscard]] std::pair<int, int> order() const;
};

/// The arcs are sorted. With `is_final`, it takes more time to make the bound's constants small.
RankedArcs rank_arcs(int phases, const std::vector<Arc>& arcs, bool is_final,
                     const std::function<void()>& poll);

/// How many values the ranks can take in turn from this depth on, if they agree above it. At one level, a
/// walk stays with one measure.
Polynomial values_of(const std::vector<const Rank*>& ranks, std::size_t depth);

}  // namespace crayon::prover
