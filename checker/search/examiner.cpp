#include "checker/search/examiner.hpp"

#include <algorithm>
#include <map>

#include "checker/prover/prove.hpp"
#include "checker/sweep/sweep.hpp"
#include "generators/enumeration/census.hpp"

namespace crayon {
namespace {

std::optional<Graph> first_refuting_graph(const Algorithm& algorithm, const std::vector<Graph>& graphs,
                                          const Limits& limits) {
  std::size_t next = 0;
  const SweepResult result = sweep({.algorithm = algorithm}, {.limits = limits}, [&] {
    return next < graphs.size() ? std::optional(NamedGraph{graphs[next++]}) : std::nullopt;
  });
  if (result.verdict() == Verdict::holds) return std::nullopt;
  if (result.findings.first_failure) return result.findings.first_failure->named.graph;
  limits.poll();
  throw LimitReached(result.shortfall);
}

/// Graphs with few edges and low degrees have few states and share their observations, so they refute most
/// for their price.
void put_cheapest_first(std::vector<Graph>& graphs) {
  std::map<int, std::vector<Graph>> by_price;
  for (Graph& graph : std::exchange(graphs, {}))
    by_price[static_cast<int>(graph.edges().size()) + graph.size() + 5 * graph.largest_degree()].push_back(
        std::move(graph));
  for (auto& [price, alike] : by_price) std::ranges::move(alike, std::back_inserter(graphs));
}

}  // namespace

Outlook look_further(const Algorithm& algorithm, GraphFamily family, const Limits& limits, double seconds) {
  constexpr double seconds_to_sweep = 0.05;
  Outlook outlook;
  const auto size_done = [&](int nodes, const SizeTally& tally) {
    if (tally.failing == 0 && nodes == outlook.swept_nodes + 1) outlook.swept_nodes = nodes;
  };
  std::optional<Execution> counterexample =
      sweep(all_graphs(algorithm, family, largest_size(family)),
            {.limits = limits.within(seconds_to_sweep), .size_done = size_done})
          .counterexample;
  if (!counterexample) {
    const prover::ProveOptions options{.family = family, .seconds = seconds, .limits = limits};
    prover::ProveResult result = prover::prove(algorithm, options);
    outlook.is_proved = result.proof.has_value();
    outlook.swept_nodes = std::max<int>(outlook.swept_nodes, options.progress->swept_nodes);
    counterexample = std::move(result.counterexample);
  }
  if (counterexample) outlook.refuting = counterexample->named.graph;
  return outlook;
}

Examiner::Examiner(std::vector<Graph> graphs, std::optional<GraphFamily> any_size, Limits limits)
    : graphs_(std::move(graphs)), any_size_(any_size), limits_(std::move(limits)) {
  put_cheapest_first(graphs_);
}

Examiner::Mark Examiner::examine(const Algorithm& algorithm) {
  constexpr double seconds_to_prove = 30;
  std::optional<Graph> refuting = first_refuting_graph(algorithm, graphs_, limits_);
  if (refuting || !any_size_) return {!refuting, std::move(refuting)};
  const Outlook outlook = look_further(algorithm, *any_size_, limits_, seconds_to_prove);
  // A table that the search's own limit cut short must not count as one that nothing refutes.
  if (!outlook.is_proved && !outlook.refuting) limits_.poll();
  const auto rank = [](const Outlook& one) {
    return std::tuple(one.is_proved, !one.refuting, one.swept_nodes);
  };
  if (!best_ || rank(outlook) > rank(best_->outlook)) best_ = {algorithm, outlook};
  if (outlook.refuting && outlook.refuting->size() > max_search_nodes)
    throw LimitReached("a table fails only on a graph that is too large for the search");
  return {outlook.is_proved, outlook.refuting};
}

}  // namespace crayon
