#include "generators/membership.hpp"

#include "generators/blocks.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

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
  const ClassConditions& conditions = description_of(graph_class).conditions;
  if (conditions.forbids_triangles) {
    if (const NodeSet triangle = find_triangle(graph.rows(), graph.nodes()))
      return Witness{.kind = Kind::triangle, .nodes = triangle};
  }
  if (conditions.forbids_phi) {
    if (auto shape = find_phi_shape(graph))
      return Witness{.kind = Kind::phi_shape, .shape = std::move(*shape)};
  }
  for (int node = 0; node < graph.size() && conditions.most_neighbors < graph.size(); ++node) {
    if (graph.degree(node) > conditions.most_neighbors)
      return Witness{.kind = Kind::node, .nodes = bit(node)};
  }
  if (conditions.blocks) {
    for (const NodeSet block : blocks_of(graph)) {
      if (!allows_block(*conditions.blocks, graph.rows(), block, graph.size()))
        return Witness{.kind = Kind::block, .nodes = block, .fault = conditions.blocks->fault};
    }
  }
  if (graph.connected()) return std::nullopt;
  return Witness{.kind = Kind::component, .nodes = reachable(graph.rows(), 0, graph.nodes())};
}

std::string describe(const Witness& witness, const NamedGraph& graph) {
  const std::string nodes = graph.list(witness.nodes);
  switch (witness.kind) {
    case Witness::Kind::component: return "no edge leaves the component {" + nodes + "}";
    case Witness::Kind::triangle: return "nodes " + nodes + " form a triangle";
    case Witness::Kind::phi_shape: return describe_shape(witness.shape, graph);
    case Witness::Kind::node:
      return "node " + nodes + " has degree " + std::to_string(graph.graph.degree(lowest(witness.nodes)));
    case Witness::Kind::block: return "the block {" + nodes + "} " + std::string(witness.fault);
  }
  return "";
}

}  // namespace crayon
