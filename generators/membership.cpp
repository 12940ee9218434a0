#include "generators/membership.hpp"

#include "generators/block_rules.hpp"
#include "generators/blocks.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string block_fault(GraphClass graph_class) {
  switch (graph_class) {
    case GraphClass::cactus: return "is neither an edge nor a cycle";
    case GraphClass::tree: return "contains a cycle";
    case GraphClass::tree_or_cycle: return "contains a cycle that is not the whole graph";
    case GraphClass::cycle_or_biclique_blocks: return "is neither a cycle nor complete bipartite";
    default: return "has a triangle but is not a clique";
  }
}

std::string describe_shape(const PhiShape& shape, const NamedGraph& graph) {
  std::vector<std::string> paths;
  for (const std::vector<int>& path : shape.paths) {
    std::vector<std::string> names;
    for (const int node : path) names.push_back(graph.name(node));
    paths.push_back(join(names, "-"));
  }
  return "the paths " + join(paths, ", ") + " from s = " + graph.name(shape.s) +
         " to t = " + graph.name(shape.t) + " and the edge from t to u = " + graph.name(shape.u) +
         " are φ-shaped";
}

}  // namespace

std::optional<Witness> find_witness(GraphClass graph_class, const Graph& graph) {
  using Kind = Witness::Kind;
  if (graph_class == GraphClass::triangle_free) {
    if (const NodeSet triangle = find_triangle(graph.rows(), graph.nodes()))
      return Witness{.kind = Kind::triangle, .nodes = triangle};
  } else if (graph_class == GraphClass::phi_free) {
    if (auto shape = find_phi_shape(graph))
      return Witness{.kind = Kind::phi_shape, .shape = std::move(*shape)};
  } else if (graph_class == GraphClass::subcubic) {
    for (int node = 0; node < graph.size(); ++node) {
      if (graph.degree(node) > 3) return Witness{.kind = Kind::node, .nodes = bit(node)};
    }
  } else if (graph_class != GraphClass::connected) {
    for (const NodeSet block : blocks_of(graph)) {
      if (!allows_block(graph_class, graph.rows(), block, graph.size()))
        return Witness{.kind = Kind::block, .nodes = block};
    }
  }
  if (graph.connected()) return std::nullopt;
  return Witness{.kind = Kind::component, .nodes = reachable(graph.rows(), 0, graph.nodes())};
}

std::string describe(const Witness& witness, GraphClass graph_class, const NamedGraph& graph) {
  const std::string nodes = graph.list(witness.nodes);
  switch (witness.kind) {
    case Witness::Kind::component: return "no edge leaves the component {" + nodes + "}";
    case Witness::Kind::triangle: return "nodes " + nodes + " form a triangle";
    case Witness::Kind::phi_shape: return describe_shape(witness.shape, graph);
    case Witness::Kind::node:
      return "node " + nodes + " has degree " + std::to_string(graph.graph.degree(lowest(witness.nodes)));
    case Witness::Kind::block: return "the block {" + nodes + "} " + block_fault(graph_class);
  }
  return "";
}

}  // namespace crayon
