#pragma once

#include "checker/check/sweep/lane_planner.hpp"

namespace crayon {

/// How to check. None of this changes a result.
struct Strategy {
  struct Planners {
    LanePlanner exact, hiding;  ///< without a hidden mark, and with one
  };

  static constexpr int most_sharing_threads = 64;

  bool lanes = true;
  std::optional<InstructionSet> instructions;  ///< by default the best
  Reductions reductions;
  /// For the lanes of all threads together, up to `most_sharing_threads`. A group that needs more than its
  /// thread's share is explored in parts.
  std::size_t lane_memory = std::size_t{256} << 20;
  /// Copies share them, so that what one sweep has learned serves the next.
  std::shared_ptr<Planners> planners = std::make_shared<Planners>();

  /// Lanes skip states and know no past, so they cannot test lemmas.
  [[nodiscard]] bool uses_lanes_for(const Algorithm& algorithm) const {
    return lanes && algorithm.lemmas.empty();
  }
};

}  // namespace crayon
