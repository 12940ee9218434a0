#pragma once

#include <span>

#include "checker/check/lanes/lane_engine.hpp"
#include "checker/check/sweep/findings.hpp"
#include "checker/check/sweep/lane_planner.hpp"

namespace crayon {

/// How to check. None of this changes a result.
struct Strategy {
  bool lanes = true;
  std::optional<InstructionSet> instructions;  ///< by default the best for each batch
  Reductions reductions;
  /// For the lanes of up to eight threads together. A group that needs more is explored in parts.
  std::size_t lane_memory = std::size_t{320} << 20;
  /// Copies share it, so that what one sweep has learned serves the next.
  std::shared_ptr<LanePlanner> planner = std::make_shared<LanePlanner>();

  /// Lanes skip states and know no past, so they cannot test lemmas.
  [[nodiscard]] bool uses_lanes_for(const Algorithm& algorithm) const {
    return lanes && algorithm.lemmas.empty();
  }
};

/// Decides many graphs at a time: by probes, then in lanes, and what is left by the BFS.
/// Any number of threads may use one checker.
class BatchChecker {
 public:
  static constexpr std::size_t batch_size = 8192;

  BatchChecker(const RuleTable& table, const Strategy& strategy, bool keep_going, bool stats);
  ~BatchChecker();

  /// The graphs must be connected. Unless it keeps going, the findings end with the first that fails.
  /// Throws Cancelled, or LimitReached naming the graph. For `smaller_graphs_hold`, see LaneGroup. With
  /// `hiding`, rules with a hidden mark, the lanes try those first.
  [[nodiscard]] Findings check(std::span<const Instance> batch, const Limits& limits,
                               bool smaller_graphs_hold = false, const ReducedRules* hiding = nullptr,
                               const BatchListener& listener = {}) const;
  /// Whether it would help to know that smaller graphs hold, for graphs up to this degree.
  [[nodiscard]] bool can_use_induction(int degree, const Limits& limits) const;
  /// Gives back what the lanes keep between batches. No check may be running.
  void release_memory();
  /// How many graphs the BFS has taken.
  [[nodiscard]] std::uint64_t graphs_left_to_bfs() const;
  /// How many configurations the lanes have expanded.
  [[nodiscard]] std::uint64_t expanded_in_lanes() const;

 private:
  class Batch;
  struct Shared;
  std::unique_ptr<Shared> shared_;
};

}  // namespace crayon
