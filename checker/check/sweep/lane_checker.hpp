#pragma once

#include <algorithm>
#include <atomic>
#include <span>

#include "checker/check/lanes/lane_packing.hpp"
#include "checker/check/sweep/findings.hpp"
#include "checker/check/sweep/strategy.hpp"
#include "support/threads.hpp"

namespace crayon {

enum class GraphVerdict : std::uint8_t { open, holds, fails };

inline bool fits_lanes(const Instance& instance, GraphVerdict verdict) {
  return verdict == GraphVerdict::open && instance.named.graph.size() <= max_lane_nodes;
}

/// Puts many graphs through the lanes, a group on each thread. Any number of threads may use one.
class LaneChecker {
 public:
  /// Graphs, and what is known of each.
  struct Task {
    std::span<const Instance> instances;
    std::span<GraphVerdict> verdicts;
    const ReducedRules& rules;
    const Limits& limits;
    bool smaller_graphs_hold;  ///< see LaneGroup
    bool ends_at_failure;      ///< the graphs behind the first that fails stay open

    /// How many graphs still need a verdict.
    [[nodiscard]] std::size_t needed() const {
      if (!ends_at_failure) return verdicts.size();
      return std::ranges::find(verdicts, GraphVerdict::fails) - verdicts.begin();
    }
    [[nodiscard]] bool fits(std::size_t index) const { return fits_lanes(instances[index], verdicts[index]); }
  };

  explicit LaneChecker(const Strategy& strategy) : strategy_(strategy) {}

  /// Decides what it can of the graphs that fit. Returns whether some execution stops with its trail in the
  /// first color.
  bool check(const Task& task);
  [[nodiscard]] LanePlan plan_for(const ReducedRules& rules, bool smaller_graphs_hold) const;
  /// Gives back what the lanes keep between batches. No check may be running.
  void release_memory() { workspaces_.clear(); }
  [[nodiscard]] std::uint64_t expanded() const { return expanded_; }

 private:
  struct Workspace {
    LaneGroup group;
    std::unique_ptr<LaneEngine> engine;
  };
  /// What is kept of a LaneOutcome.
  struct Settled {
    LaneSet failed, undecided;
    bool ends_with_trail = false;
  };

  [[nodiscard]] LanePlanner& planner_for(const ReducedRules& rules) const;
  bool check_some_groups(const Task& task, LanePacking& packing);
  LanePlan tried_plan(const Task& task);
  Workspace& workspace_for(const LanePacking& packing, std::size_t group, const LanePlan& plan);
  LaneOutcome explore(const Task& task, Workspace& workspace);
  std::optional<LaneOutcome> explore_if_it_fits(const Task& task, Workspace& workspace,
                                                InstructionSet instructions);

  const Strategy& strategy_;
  PerThread<Workspace> workspaces_;
  std::atomic<std::uint64_t> expanded_ = 0;
};

}  // namespace crayon
