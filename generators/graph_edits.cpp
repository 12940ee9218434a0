#include "generators/graph_edits.hpp"

#include "generators/membership.hpp"

namespace crayon {
namespace {

enum class Edit {
  leaf,
  twin,
  close_twin,
  ear,
  new_node,
  subdivision,
  edge,
  lost_edge,
  lost_node,
  contraction,
  moved_edge
};
constexpr int growing_edits = static_cast<int>(Edit::edge) + 1;
constexpr int all_edits = static_cast<int>(Edit::moved_edge) + 1;

Graph with_node(const Graph& graph, NodeSet neighbors) {
  std::vector<NodeSet> rows(graph.rows().begin(), graph.rows().end());
  rows.push_back(0);
  Graph larger(rows);
  for (const int node : Members(neighbors)) larger.add_edge(node, graph.size());
  return larger;
}

Graph edited_by(Edit edit, const Graph& graph, Random& random) {
  // The end of an edge, half of the time: hubs are where counts grow.
  int a = random.below(graph.size());
  if (graph.size() == 1) return with_node(graph, bit(0));
  if (random.below(2) == 0) a = random.member_of(graph.neighbors(a));
  const int near = random.member_of(graph.neighbors(a));
  const int far = random.member_of(graph.nodes() & ~bit(a));
  if (edit < Edit::edge && graph.size() == max_nodes) return graph;
  Graph changed = graph;
  switch (edit) {
    case Edit::leaf: return with_node(graph, bit(a));
    case Edit::twin: return with_node(graph, graph.neighbors(a));
    case Edit::close_twin: return with_node(graph, graph.neighbors(a) | bit(a));
    case Edit::ear: return with_node(graph, bit(a) | bit(random.below(2) == 0 ? near : far));
    case Edit::new_node: {
      NodeSet neighbors = bit(a);
      for (int more = random.below(graph.size()); more > 0; --more)
        neighbors |= bit(random.below(graph.size()));
      return with_node(graph, neighbors);
    }
    case Edit::subdivision: return with_node(without_edge(graph, a, near), bit(a) | bit(near));
    case Edit::lost_edge: return without_edge(graph, a, near);
    case Edit::lost_node: return without_node(graph, far);
    case Edit::contraction: return contracted(graph, a, near);
    case Edit::moved_edge: changed = without_edge(graph, far, random.member_of(graph.neighbors(far))); break;
    case Edit::edge: break;
  }
  changed.add_edge(a, far);
  return changed;
}

}  // namespace

int Random::member_of(NodeSet nodes) {
  for (int skipped = below(size_of(nodes)); skipped > 0; --skipped) nodes = without_lowest(nodes);
  return lowest(nodes);
}

Graph without_node(const Graph& graph, int node) {
  std::vector<NodeSet> rows;
  for (const int other : Members(graph.nodes() & ~bit(node))) {
    const NodeSet row = graph.neighbors(other);
    rows.push_back((row & first_bits(node)) | (row >> 1 & ~first_bits(node)));
  }
  return Graph(rows);
}

Graph without_edge(Graph graph, int a, int b) {
  graph.remove_edge(a, b);
  return graph;
}

Graph contracted(const Graph& graph, int a, int b) {
  Graph merged = graph;
  for (const int node : Members(graph.neighbors(b) & ~bit(a))) merged.add_edge(a, node);
  return without_node(merged, b);
}

Graph mutated(const Graph& graph, GraphFamily family, int most_nodes, Random& random) {
  for (int tries = 0; tries < 20; ++tries) {
    Graph changed = edited_by(static_cast<Edit>(random.below(all_edits)), graph, random);
    if (changed != graph && changed.size() <= most_nodes && is_seen_to_belong(family, changed))
      return changed;
  }
  return graph;
}

Graph random_member(GraphFamily family, int nodes, Random& random) {
  std::array<Edit, 3> style{};
  for (Edit& edit : style) edit = static_cast<Edit>(random.below(growing_edits));
  Graph graph(1);
  // Where the style gets stuck, most classes have room for a leaf or a longer cycle, and dense ones for a
  // twin.
  constexpr std::array<std::array<Edit, 2>, 2> last_resorts = {
      {{Edit::leaf, Edit::subdivision}, {Edit::close_twin, Edit::twin}}};
  for (int tries = 0; graph.size() < nodes && tries < 6 * nodes; ++tries) {
    const int stage = tries / (2 * nodes);
    const Edit edit = stage == 0 ? style[random.below(style.size())] : last_resorts[stage - 1][tries % 2];
    if (Graph larger = edited_by(edit, graph, random); is_seen_to_belong(family, larger))
      graph = std::move(larger);
  }
  return graph;
}

}  // namespace crayon
