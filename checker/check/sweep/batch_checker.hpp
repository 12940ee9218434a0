#pragma once

#include <span>

#include "checker/check/sweep/findings.hpp"
#include "checker/check/sweep/strategy.hpp"

namespace crayon {

/// Decides many graphs at a time: by probes, then in lanes, and what is left by the BFS.
/// Any number of threads may use one checker.
class BatchChecker {
 public:
  static constexpr std::size_t least_batch_size = 8192;

  /// A batch that is reported on in consecutive parts.
  struct Parts {
    std::span<const std::size_t> ends;
    BatchListener listener;  ///< optional; hears of each part before `done`
    std::function<void(Findings)> done;
  };

  BatchChecker(const RuleTable& table, const Strategy& strategy, bool keep_going, bool stats);
  ~BatchChecker();

  /// The graphs must be connected. Unless it keeps going, the findings end with the first that fails.
  /// Throws Cancelled, or LimitReached naming the graph. For `smaller_graphs_hold`, see LaneGroup. With
  /// `hiding`, rules with a hidden mark, the lanes try those first.
  [[nodiscard]] Findings check(std::span<const Instance> batch, const Limits& limits,
                               bool smaller_graphs_hold = false, const ReducedRules* hiding = nullptr) const;
  /// The same with findings for each part. A limit that a graph meets is met after the earlier parts are
  /// done.
  void check(std::span<const Instance> batch, const Parts& parts, const Limits& limits,
             bool smaller_graphs_hold, const ReducedRules* hiding) const;
  /// How many graphs it would best take at once. The more the lanes can sort, the more they share.
  [[nodiscard]] std::size_t batch_size(const Limits& limits, const ReducedRules* hiding) const;
  /// Whether it would help to know that smaller graphs hold, for graphs up to this degree.
  [[nodiscard]] bool can_use_induction(int degree, const Limits& limits, const ReducedRules* hiding) const;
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
