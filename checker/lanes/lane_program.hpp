#pragma once

#include <map>
#include <mutex>

#include "checker/reductions/detour_summary.hpp"
#include "checker/reductions/reductions.hpp"

namespace crayon {

/// All that the lanes derives from a rule table without counts. Threads share one.
class LaneProgram {
 public:
  LaneProgram(const RuleTable& table, Reductions reductions);

  const DecisionDiagram rules;
  const Reductions reductions;
  const int colors;
  const AbsentMode absent;
  const bool may_paint_first_color;

  /// No action lowers the rank of a node's color, so the sum over the nodes orders the search.
  [[nodiscard]] int rank(int color) const { return ranks_[color]; }
  [[nodiscard]] bool has_ranks() const { return ranks_ != std::array<int, max_colors>{}; }
  /// The colors that some rule asks for or moves to.
  [[nodiscard]] ColorSet meaningful_colors() const { return meaningful_colors_; }
  /// Whether a neighbor of color `target` might send the agent back to a node of color `center`.
  [[nodiscard]] bool may_detour(int center, int target) const {
    return reductions.detours && contains(targets_[target], center);
  }
  /// Null if there is none. Slow: callers keep the answer.
  [[nodiscard]] const DetourSummary* summary(const DetourSituation& situation, int most_neighbors,
                                             const Limits& limits = {}) const;

 private:
  std::array<int, max_colors> ranks_{};
  std::array<ColorSet, max_colors> targets_{};
  ColorSet meaningful_colors_ = 0;
  mutable std::mutex mutex_;
  mutable std::map<std::tuple<int, int, ColorSet, bool, int>, std::optional<DetourSummary>> summaries_;
};

}  // namespace crayon
