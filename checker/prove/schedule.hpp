// Which attempts are made in which round, and with how much effort.
#pragma once

#include "checker/prove/attempt.hpp"

namespace crayon::prover {

/// An attempt with these means, or with none a turn at looking for a counterexample.
struct Task {
  std::optional<Means> means;
  int lag = 0;  ///< the rounds that it sits out at first
};

/// The tasks of each round. Those that are less likely to prove this table lag behind.
std::vector<Task> round_for(const RuleTable& table, GraphFamily family, const Limits& limits);

/// For a task's first turn, its second, and so on.
AttemptPlan plan_for(Means means, int turn, std::uint64_t seed);

}  // namespace crayon::prover
