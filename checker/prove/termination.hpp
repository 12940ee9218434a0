// Shows that every execution ends: lists the steps that the lemmas allow between phases, and ranks them.
#pragma once

#include <set>

#include "checker/prove/learner.hpp"
#include "checker/prove/ranking.hpp"

namespace crayon::prover {

struct Termination {
  std::optional<Ranking> ranking;
  // Without one:
  std::set<int> looping_rules;
  std::optional<Obstacle> obstacle;  ///< a step of those rules
};

/// Steps that stand in the way become goals of the learner, until the circuit has had `last_query`.
Termination rank_steps(StepFormula& step, Learner& learner, const Samples& samples, std::uint64_t last_query);

/// Goals: the first state has no phase, or a step from some phase does not lead to a lower rank.
std::vector<Wires> breaches_of(const Ranking& ranking, StepFormula& step);

}  // namespace crayon::prover
