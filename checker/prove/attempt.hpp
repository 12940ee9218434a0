// One try at a proof, with one vocabulary and one set of samples.
#pragma once

#include <variant>

#include "checker/prove/termination.hpp"

namespace crayon::prover {

/// In the order in which they are tackled.
enum class Goal { has_action, stops_on_start, visits_all, ends };

/// Where an attempt got stuck. The goals before this one were shown.
struct Impasse {
  Goal goal = Goal::has_action;
  std::set<int> looping_rules;  ///< for `ends`
  std::optional<Obstacle> obstacle;
};

struct AttemptPlan {
  Richness richness = Richness::colors;
  Sampling sampling;
  std::uint64_t most_queries = 0;
};

/// The proof has not been through the checker yet. Throws Cancelled and LimitReached.
std::variant<Proof, Impasse> attempt_proof(const RuleTable& table, GraphFamily family,
                                           const AttemptPlan& plan, const Limits& limits);

}  // namespace crayon::prover
