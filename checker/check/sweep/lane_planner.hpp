#pragma once

#include <mutex>

#include "checker/check/lanes/lane_engine.hpp"

namespace crayon {

/// How to put a batch through the lanes. This decides speed alone.
struct LanePlan {
  bool induction = false;
  bool renumbered = true;  ///< a lane for each start; else one for each graph, as enumerated
  bool narrow = false;
};

/// Chooses a plan by the work that induction has taken so far. Any number of threads may use one.
class LanePlanner {
 public:
  void learn(const LaneWork& work) {
    const std::scoped_lock lock(mutex_);
    work_ += work;
  }

  /// For graphs whose smaller ones hold.
  [[nodiscard]] LanePlan plan() const {
    const std::scoped_lock lock(mutex_);
    constexpr std::uint64_t enough_to_judge = 30000;
    const bool is_known = work_.expanded >= enough_to_judge;
    // An algorithm that leaves marks behind seldom comes back to a configuration, less its dead nodes.
    if (is_known && work_.covered * 8 < work_.expanded) return {};
    // Much is left below each dead node, and graphs differ so much there that few share a configuration.
    if (is_known && work_.covered * 3 < work_.expanded) return {.induction = true, .narrow = true};
    // So little is left to explore that renumbering would take longer, and geng's order has like graphs
    // together.
    return {.induction = true, .renumbered = false};
  }

 private:
  mutable std::mutex mutex_;
  LaneWork work_;
};

}  // namespace crayon
