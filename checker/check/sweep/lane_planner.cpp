#include "checker/check/sweep/lane_planner.hpp"

#include <algorithm>

namespace crayon {

LanePlan LanePlanner::plan(bool allows_induction) const {
  const std::scoped_lock lock(mutex_);
  LanePlan plan = plan_;
  if (!allows_induction || plan.keeps_trail) plan.induction_modes = 0;
  plan.skips_detours &= !needs_every_visit_;
  plan.renumbers |= plan.induction_modes == 0;
  return plan;
}

/// Nothing is known of a batch until it is done. So it should take some seconds, and not far longer than
/// all before it.
std::uint64_t LanePlanner::batch_size() const {
  constexpr std::uint64_t growth = 32;
  constexpr std::uint64_t most_cost = 1 << 27;
  constexpr std::uint64_t worth_a_trial = 1 << 16;
  constexpr std::uint64_t enough_for_a_trial = 10'000;
  const std::scoped_lock lock(mutex_);
  // The pieces of a shard may be too small for a trial.
  if (tried_nodes_ == 0) return work_.cost() > worth_a_trial ? enough_for_a_trial : 0;
  if (!plan_.renumbers || work_.cost() == 0) return 0;
  return std::min(growth * graphs_, most_cost * graphs_ / work_.cost());
}

void LanePlanner::learn(int nodes, std::uint64_t starts, const LaneWork& work) {
  constexpr std::uint64_t enough_to_judge = 4000;
  constexpr std::uint64_t handled_per_covered = 50;
  const std::scoped_lock lock(mutex_);
  graphs_ += starts / nodes;
  work_ += work;
  for (const int mode : Members(plan_.induction_modes)) {
    const auto& [handled, covered] = work_.in_mode[mode];
    const std::uint64_t spent = handled + work_.expanded / 64;
    if (spent >= enough_to_judge && spent > handled_per_covered * covered)
      plan_.induction_modes &= ~bit(mode);
  }
}

bool LanePlanner::wants_trial(int nodes) {
  const std::scoped_lock lock(mutex_);
  return std::exchange(tried_nodes_, std::max(nodes, tried_nodes_)) < nodes;
}

void LanePlanner::learn_from_trial(const LanePlan& best) {
  const std::scoped_lock lock(mutex_);
  plan_.renumbers = best.renumbers;
  plan_.skips_detours = best.skips_detours;
}

void LanePlanner::learn_of_trail(const LanePlan& tried) {
  const std::scoped_lock lock(mutex_);
  plan_.keeps_trail = true;
  needs_every_visit_ |= tried.keeps_trail;
}

}  // namespace crayon
