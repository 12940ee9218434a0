#include "checker/search/examiner.hpp"

#include <algorithm>
#include <map>

#include "checker/check/sweep/sweep.hpp"
#include "checker/prove/prove.hpp"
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
void put_cheapest_first(std::vector<Graph>& graphs, const Limits& limits) {
  constexpr int price_per_degree = 5;
  std::map<int, std::vector<Graph>> by_price;
  for (Graph& graph : std::exchange(graphs, {})) {
    limits.poll();
    const int price =
        static_cast<int>(graph.edges().size()) + graph.size() + price_per_degree * graph.largest_degree();
    by_price[price].push_back(std::move(graph));
  }
  for (auto& [price, alike] : by_price) std::ranges::move(alike, std::back_inserter(graphs));
}

/// The short sweep ends with this size.
int nodes_to_sweep(GraphFamily family) {
  constexpr int most_nodes = 10;
  constexpr std::uint64_t most_graphs = 12000;
  int nodes = most_nodes;
  while (estimated_count(family, nodes) > most_graphs) --nodes;
  return nodes;
}

/// The greater came further. That nothing refutes a table says little if a limit cut its short sweep.
std::tuple<bool, bool, int> standing_of(const Outlook& outlook, GraphFamily family) {
  const bool has_survived = !outlook.refuting && outlook.swept_nodes >= nodes_to_sweep(family);
  return {outlook.is_proved, has_survived, outlook.swept_nodes};
}

}  // namespace

Outlook look_further(const Algorithm& algorithm, GraphFamily family, const Limits& limits, int rounds) {
  Outlook outlook;
  const auto size_done = [&](int nodes, const SizeTally& tally) {
    if (tally.failing == 0 && nodes == outlook.swept_nodes + 1) outlook.swept_nodes = nodes;
  };
  std::optional<Execution> counterexample =
      sweep(all_graphs(algorithm, family, nodes_to_sweep(family)), {.limits = limits, .size_done = size_done})
          .counterexample;
  if (!counterexample) {
    const prover::ProveOptions options{.family = family, .limits = limits, .most_rounds = rounds};
    prover::ProveResult result = prover::prove(algorithm, options);
    outlook.is_proved = result.proof.has_value();
    outlook.swept_nodes = std::max<int>(outlook.swept_nodes, options.progress->swept_nodes);
    counterexample = std::move(result.counterexample);
  }
  if (counterexample) outlook.refuting = counterexample->named.graph;
  return outlook;
}

Examiner::Examiner(std::vector<Graph> graphs, std::optional<GraphFamily> any_size,
                   const SearchOptions& options)
    : graphs_(std::move(graphs)), any_size_(any_size), limits_(options.limits), progress_(options.progress) {
  put_cheapest_first(graphs_, limits_);
}

Examiner::Finding Examiner::examine(const Algorithm& algorithm) {
  constexpr int rounds_to_prove = 8;
  std::optional<Graph> refuting = first_refuting_graph(algorithm, graphs_, limits_);
  if (refuting || !any_size_) return {!refuting, std::move(refuting)};
  if (!best_) best_ = {algorithm, {}};
  ++progress_->tables_tried;
  const Outlook outlook = look_further(algorithm, *any_size_, limits_, rounds_to_prove);
  if (standing_of(outlook, *any_size_) > standing_of(best_->outlook, *any_size_))
    best_ = {algorithm, outlook};
  if (!outlook.is_proved && !outlook.refuting) limits_.poll();
  if (outlook.refuting && outlook.refuting->size() > max_search_nodes)
    throw LimitReached("a table fails only on a graph that is too large for the search");
  return {outlook.is_proved, outlook.refuting};
}

}  // namespace crayon
