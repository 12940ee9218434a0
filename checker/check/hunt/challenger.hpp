#pragma once

#include "checker/check/hunt/coverage.hpp"
#include "checker/check/hunt/hunt.hpp"
#include "checker/check/reductions/reduced_rules.hpp"
#include "checker/model/playout.hpp"
#include "generators/graph_edits.hpp"

namespace crayon {

/// An execution that fails. The walk may go on past a broken lemma, where `perform` ends it.
struct Find {
  Graph graph;
  Walk walk;
};

/// Sets random, greedy and exhaustive adversaries on one graph at a time. One thread uses it.
class Challenger {
 public:
  Challenger(const RuleTable& table, ReducedRulesCache& reduced, Limits limits, HuntProgress& progress,
             std::uint64_t seed)
      : random(seed),
        coverage(table.algorithm().rule_count()),
        table_(table),
        lemma_judge_(table.algorithm()),
        reduced_(reduced),
        limits_(std::move(limits)),
        progress_(progress) {}

  /// Plays so many executions, and explores a small graph whole while that takes a fair share of the work.
  /// Throws Cancelled.
  std::optional<Find> challenge(const Graph& graph, int executions);

  Random random;
  Coverage coverage;
  bool saw_something_new = false;  ///< on the last graph
  std::optional<Graph> untraced;   ///< it fails, but no execution could be had within the limits
  std::uint64_t actions = 0;       ///< in all executions so far

 private:
  enum class Style { random, lowest, most_neighbors, fewest_neighbors, rarest_rule, most_of_a_color, count };

  int choose(const Graph& graph, Configuration painted, NodeSet choices, Style style, int color);
  std::optional<Find> play(const Graph& graph, int start);
  /// Whether a state of the last execution breaks one.
  [[nodiscard]] bool has_broken_lemma(const Graph& graph) const;
  std::optional<Find> exhaust(const Graph& graph, int start);

  const RuleTable& table_;
  LemmaJudge lemma_judge_;
  ReducedRulesCache& reduced_;
  Limits limits_;
  HuntProgress& progress_;
  std::uint64_t configurations_ = 0;
  Playout<5> playout_;
};

}  // namespace crayon
