// The graph of phases: which steps can follow which, and what they add to a measure.
#pragma once

#include "checker/prove/effect.hpp"

namespace crayon::prover {

/// A step that may lead from one phase to another.
struct Arc {
  int from = 0, to = 0;
  int own = 0, paint = 0;
  int target = target_stay;  ///< of its rule
  Effects effects = 0;
  auto operator<=>(const Arc&) const = default;
};

/// More than any loop makes up for.
constexpr int unbounded = 1 << 20;

/// The most that the step adds to the size of the set.
int growth_of(PastSet set, const Arc& arc);
/// The most that it adds to the measure. Around the hub, this counts only for a step back to it.
int change_of(const Measure& measure, const Arc& arc);
/// All that this change depends on.
Effects effects_on(const Measure& measure);

/// By phase, the number of its strongly connected part. No arc leads to a higher one.
std::vector<int> parts_of(int phases, const std::vector<Arc>& arcs);

}  // namespace crayon::prover
