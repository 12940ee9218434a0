#include "checker/report/claims/claim.hpp"

#include <fmt/format.h>

#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

std::string describe(const Model& model, const State& state) {
  std::vector<std::string> colors;
  for (int node = 0; node < state.nodes(); ++node) colors.push_back(model.colors()[state.color(node)]);
  return fmt::format("from node {}, with the agent on node {} and colors {}", state.start(), state.position(),
                     join(colors, " "));
}

}  // namespace

Evidence on_every_graph(Range range, const Limits& limits,
                        const std::function<Fault(const Graph&, std::uint64_t&)>& test) {
  Evidence evidence{.verdict = Verdict::holds};
  for (int nodes = 1; nodes <= range.most_nodes; ++nodes) {
    std::vector<Graph> graphs;
    for_each_graph(range.graph_class, nodes, [&](Adjacency rows) {
      limits.poll();
      graphs.emplace_back(rows);
    });
    std::vector<Fault> faults(graphs.size());
    std::vector<std::uint64_t> configurations(graphs.size());
    parallel_for_each(graphs.size(), [&](std::size_t index) {
      limits.poll();
      faults[index] = test(graphs[index], configurations[index]);
    });
    for (std::size_t index = 0; index < graphs.size(); ++index) {
      ++evidence.graphs;
      if (configurations[index] > 0)
        evidence.configurations = evidence.configurations.value_or(0) + configurations[index];
      if (!faults[index]) continue;
      evidence.verdict = Verdict::violated;
      evidence.finding = fmt::format("on `{}`, {}", to_graph6(graphs[index]), *faults[index]);
      return evidence;
    }
  }
  return evidence;
}

Evidence on_every_state(const Model& model, Range range, const Limits& limits, const StateTest& test) {
  return on_every_graph(range, limits, [&](const Graph& graph, std::uint64_t& configurations) {
    Fault fault;
    for (int start = 0; start < graph.size() && !fault; ++start) {
      model.for_each_state(to_graph6(graph), start, [&](const State& state) {
        if (fault) return;
        ++configurations;
        fault = test(state);
        if (fault) fault = describe(model, state) + ", " + *fault;
      });
    }
    return fault;
  });
}

}  // namespace crayon
