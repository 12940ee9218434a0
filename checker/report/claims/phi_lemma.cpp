#include "checker/report/claims/phi_lemma.hpp"

namespace crayon {
namespace {

struct ThreePaths {
  const Graph& graph;
  int s, t;

  /// Begins a further path from s. Each begins with a higher node than the last, so no two are the same.
  [[nodiscard]] bool begin(int paths_left, NodeSet first_steps, NodeSet free) const {
    if (paths_left == 0) return true;
    for (const int node : Members(first_steps & graph.neighbors(s) & (free | bit(t)))) {
      if (extend(node, paths_left, ~first_bits(node + 1), free & ~bit(node))) return true;
    }
    return false;
  }

  [[nodiscard]] bool extend(int at, int paths_left, NodeSet later_first_steps, NodeSet free) const {
    if (at == t) return begin(paths_left - 1, later_first_steps, free);
    for (const int node : Members(graph.neighbors(at) & (free | bit(t)))) {
      if (extend(node, paths_left, later_first_steps, free & ~bit(node))) return true;
    }
    return false;
  }
};

}  // namespace

bool has_phi_shaped_subgraph(const Graph& graph) {
  for (const int t : Members(graph.nodes())) {
    for (const int u : Members(graph.neighbors(t))) {
      const NodeSet others = graph.nodes() & ~bit(t) & ~bit(u);
      for (const int s : Members(others)) {
        if (ThreePaths{graph, s, t}.begin(3, graph.nodes(), others & ~bit(s))) return true;
      }
    }
  }
  return false;
}

Evidence agrees_with_phi_definition(const std::function<bool(Adjacency)>& calls_it_phi_free, Range range,
                                    const Limits& limits) {
  return on_every_graph(range, limits, [&](const Graph& graph, std::uint64_t&) -> Fault {
    const bool has_shape = has_phi_shaped_subgraph(graph);
    if (calls_it_phi_free(graph.rows()) != has_shape) return std::nullopt;
    return has_shape ? "there is a φ-shaped subgraph" : "there is no φ-shaped subgraph";
  });
}

Evidence all_are_phi_free(Range range, const Limits& limits) {
  return agrees_with_phi_definition([](Adjacency) { return true; }, range, limits);
}

}  // namespace crayon
