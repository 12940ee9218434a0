#include "checker/check/hunt/shrink.hpp"

#include "generators/membership.hpp"
#include "generators/named_graphs.hpp"

namespace crayon {
namespace {

class Shrinker {
 public:
  Shrinker(Find& find, GraphFamily family, Challenger& challenger, HuntProgress& progress)
      : find_(find), family_(family), challenger_(challenger), progress_(progress) {}

  void shrink() {
    do {
      while (lose_nodes()) {
      }
    } while (try_named_graphs() || wander());
    while (lose_edges() || lose_nodes()) {
    }
  }

 private:
  bool adopt(const Graph& graph, int executions_per_node = 8) {
    if (!is_seen_to_belong(family_, graph)) return false;
    std::optional<Find> smaller = challenger_.challenge(graph, executions_per_node * graph.size());
    if (!smaller) return false;
    find_ = std::move(*smaller);
    progress_.failing_nodes = graph.size();
    return true;
  }

  /// Deletes a node, or shortens a path by up to three edges: some failures depend on a length modulo 2 or 3.
  bool lose_nodes() {
    const Graph graph = find_.graph;
    for (int node = graph.size() - 1; node >= 0 && graph.size() > 1; --node) {
      if (adopt(without_node(graph, node))) return true;
    }
    for (auto [a, b] : graph.edges()) {
      if (graph.degree(a) > 3 && graph.degree(b) > 3) continue;
      Graph shorter = graph;
      for (int edges = 0; edges < 3; ++edges) {
        const NodeSet onward = shorter.neighbors(b) & ~bit(a);
        const int merged = b;
        shorter = contracted(shorter, a, b);
        if (adopt(shorter)) return true;
        if (size_of(onward) != 1) break;
        a -= a > merged ? 1 : 0;
        b = lowest(onward) - (lowest(onward) > merged ? 1 : 0);
      }
    }
    return false;
  }

  bool lose_edges() {
    bool lost = false;
    for (const auto& [a, b] : find_.graph.edges()) lost |= adopt(without_edge(find_.graph, a, b));
    return lost;
  }

  bool try_named_graphs() {
    for (int nodes = 1; nodes < find_.graph.size(); ++nodes) {
      for (const Graph& graph : named_graphs(nodes)) {
        if (adopt(graph, 2)) return true;
      }
    }
    return false;
  }

  /// Moves among failing graphs of one size, to get out of a dead end. True once a smaller one turns up.
  bool wander() {
    constexpr std::uint64_t patience = 10000000;
    const int nodes = find_.graph.size();
    const std::uint64_t give_up_at = challenger_.actions + patience;
    for (int tries = 0; tries < 3000 && challenger_.actions < give_up_at; ++tries) {
      Graph graph = mutated(find_.graph, family_, nodes, challenger_.random);
      if (tries % 2 == 1) graph = mutated(graph, family_, nodes, challenger_.random);
      if (adopt(graph) && graph.size() < nodes) return true;
    }
    return false;
  }

  Find& find_;
  GraphFamily family_;
  Challenger& challenger_;
  HuntProgress& progress_;
};

}  // namespace

void shrink(Find& find, GraphFamily family, Challenger& challenger, HuntProgress& progress) {
  Shrinker(find, family, challenger, progress).shrink();
}

}  // namespace crayon
