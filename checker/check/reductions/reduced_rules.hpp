#pragma once

#include <map>
#include <mutex>

#include "checker/check/reductions/detour_summary.hpp"
#include "checker/check/reductions/expansion_order.hpp"
#include "checker/check/reductions/reductions.hpp"

namespace crayon {

/// All that the reductions derive from a rule table, for graphs up to some degree. Threads share one.
class ReducedRules {
 public:
  ReducedRules(const RuleTable& table, DecisionDiagram diagram, Reductions reductions,
               std::optional<HiddenMark> mark = {});

  const DecisionDiagram rules;
  const Reductions reductions;
  /// With one, every step is a whole episode, and the kernel can show that a lane holds, never that it fails.
  const std::optional<HiddenMark> mark;
  const int colors;
  const int mode_count;

  const AbsentMode absent;
  const bool may_paint_first_color;

  [[nodiscard]] const ExpansionOrder& order() const { return order_; }
  /// The mode after the stays that do not depend on the neighbors, or one that is alike.
  [[nodiscard]] int settled(int mode) const { return settled_[mode]; }
  /// The colors that some rule asks for or moves to.
  [[nodiscard]] ColorSet meaningful_colors() const { return meaningful_colors_; }
  /// The later colors that the agent may leave on a node and enter again.
  [[nodiscard]] ColorSet possible_marks() const { return possible_marks_; }
  /// A node that the agent has left in one of these is as good as deleted.
  [[nodiscard]] ColorSet dead_colors() const { return dead_colors_; }
  /// The settled modes on the nodes that the agent moves to.
  [[nodiscard]] ModeSet entered_modes() const { return entered_modes_; }
  /// Whether a neighbor of color `target` might send the agent back to a node that it leaves in the mode
  /// `center`, and be entered again later: a color that stays for good ends no episode that can be skipped.
  [[nodiscard]] bool may_detour(int center, int target) const {
    return reductions.detours &&
           contains(detour_centers_[mode_of(target, state_in(center))], color_in(center));
  }
  /// Null if there is none. Slow: callers keep the answer.
  [[nodiscard]] const DetourSummary* summary(DetourSituation situation, int most_neighbors,
                                             const Limits& limits = {}) const;

 private:
  void adapt_to(const HiddenMark& hidden);

  std::array<int, max_modes> alike_;
  ExpansionOrder order_;
  std::array<int, max_modes> settled_{};
  std::array<ColorSet, max_modes> detour_centers_{};
  ColorSet meaningful_colors_ = 0;
  ColorSet possible_marks_ = 0;
  ColorSet dead_colors_ = 0;
  ModeSet entered_modes_ = 0;
  mutable std::mutex mutex_;
  mutable std::map<std::tuple<int, int, ColorSet, bool, int>, std::optional<DetourSummary>> summaries_;
};

/// Makes the ReducedRules of a table when they are first needed. Any number of threads may ask.
class ReducedRulesCache {
 public:
  ReducedRulesCache(const RuleTable& table, Reductions reductions) : table_(table), reductions_(reductions) {}

  [[nodiscard]] const Reductions& reductions() const { return reductions_; }
  /// Null if the table counts too much to be compiled for this degree. Throws Cancelled.
  const ReducedRules* up_to_degree(int degree, const Limits& limits = {});

 private:
  const RuleTable& table_;
  Reductions reductions_;
  std::mutex mutex_;
  std::map<int, std::unique_ptr<ReducedRules>> by_degree_;
};

}  // namespace crayon
