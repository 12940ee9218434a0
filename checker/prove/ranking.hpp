// Finds ranks for a graph of phases, so that no walk in it goes on for ever.
#pragma once

#include "checker/prove/samples.hpp"

namespace crayon::prover {

/// A step that may lead from one phase to another.
struct Arc {
  int from = 0, to = 0;
  int own = 0, paint = 0;
  Effects effects = 0;
  auto operator<=>(const Arc&) const = default;
};

struct RankedArcs {
  std::vector<Rank> ranks;  ///< by phase
  std::vector<Descent> descents;
  std::vector<Arc>
      unranked;  ///< the loops for which there is no measure; the ranks count only if there are none
};

RankedArcs rank_arcs(int phases, const std::vector<Arc>& arcs);

}  // namespace crayon::prover
