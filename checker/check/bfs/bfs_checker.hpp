// Gives the verdict on one graph from what the BFS finds.
#pragma once

#include <optional>
#include <vector>

#include "checker/check/bfs/bfs.hpp"
#include "checker/check/bfs/lemma_bfs.hpp"
#include "checker/check/bfs/peeling.hpp"
#include "support/threads.hpp"

namespace crayon {

/// What a full BFS of one graph measures. No reduction changes it.
struct Measurements {
  int longest = 0;                   ///< over the starts that hold; 0 if none does
  std::uint64_t configurations = 0;  ///< summed over the starts
  int most_moves = 0;                ///< over the starts that hold
};

/// The exact check of one graph at a time. Reusable, to keep its memory.
class BfsChecker {
 public:
  /// Takes the reductions of `reduced`, or none if it is null. The lemmas get none but orbits.
  BfsChecker(const RuleTable& table, const Limits& limits, ReducedRulesCache* reduced = nullptr);

  /// The lowest of `starts` from which the algorithm fails. Throws LimitReached or Cancelled.
  std::optional<int> failing_start(const Graph& graph, NodeSet starts);
  /// The same, but explores every start to its end and measures it, with no reduction but orbits.
  std::optional<int> measure(const Graph& graph, NodeSet starts, Measurements& measurements);
  /// By rule: whether it fired in the graph measured last.
  [[nodiscard]] const std::vector<bool>& fired() const { return fired_; }
  /// Whether, in any graph so far, an execution stopped with another node in the first color.
  [[nodiscard]] bool left_first_color() const { return left_first_color_; }
  /// The configurations that the last BFS stored, and the states for the lemmas.
  [[nodiscard]] std::size_t last_size() const { return space_.size() + lemma_bfs_.size(); }

 private:
  /// For each start to explore, how many of `starts` it stands for.
  [[nodiscard]] std::vector<std::pair<int, int>> representatives(const Graph& graph, NodeSet starts) const;
  bool holds_from(const Graph& graph, int start, const BfsOptions& options);
  bool holds_reduced(const Graph& graph, int start);
  bool keeps_lemmas(const Graph& graph, int start);

  const RuleTable& table_;
  StateSpace space_;
  Peeling peeling_;
  LemmaBfs lemma_bfs_;
  ReducedRulesCache* reduced_;
  PerThread<Detours> detours_;
  const ReducedRules* detour_rules_ = nullptr;  ///< which those were made for
  bool left_first_color_ = false;
  std::vector<bool> fired_;
};

}  // namespace crayon
