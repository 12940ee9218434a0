// Finds the instances of facts that rule out a goal.
#pragma once

#include "checker/lean/problem.hpp"

namespace crayon::lean {

/// What there is to choose from.
struct Theory {
  std::vector<Fact> axioms, lemmas;
  Words of_class = 0;
  Words of_past = 0;  ///< that the proof uses
  /// In these it takes the first node with one of the colors, and each flag or not. Those are formulas of y.
  std::vector<Order> orders;
  std::vector<Formula> colors, flags;
};

/// Nothing if some step has the goal, although these of the lemmas hold before it.
std::optional<std::set<Instance>> instances_against(const Never& goal, const std::set<int>& lemmas,
                                                    const Theory& theory, Signature& signature,
                                                    const std::function<void(std::size_t)>& spend);

}  // namespace crayon::lean
