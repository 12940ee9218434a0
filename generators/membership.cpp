#include "generators/membership.hpp"

#include "generators/blocks.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string walk_along(const std::vector<int>& nodes, const NamedGraph& graph) {
  std::vector<std::string> names;
  for (const int node : nodes) names.push_back(graph.name(node));
  return join(names, "-");
}

std::string describe_shape(const PhiShape& shape, const NamedGraph& graph) {
  std::vector<std::string> paths;
  for (const std::vector<int>& path : shape.paths) paths.push_back(walk_along(path, graph));
  return "the paths " + join(paths, ", ") + " from s = " + graph.name(shape.s) +
         " to t = " + graph.name(shape.t) + " and the edge from t to u = " + graph.name(shape.u) +
         " are φ-shaped";
}

using Kind = Witness::Kind;

Witness cycle_witness(const std::vector<int>& cycle, const std::string& what, const Graph& graph) {
  Witness witness{.kind = Kind::cycle, .fault = what, .sequence = cycle, .edges = Graph(graph.size())};
  for (std::size_t index = 0; index < cycle.size(); ++index) {
    witness.nodes |= bit(cycle[index]);
    witness.edges.add_edge(cycle[index], cycle[(index + 1) % cycle.size()]);
  }
  return witness;
}

Witness subdivision_witness(const Graph& graph, Surface surface) {
  Witness witness{.kind = Kind::subdivision, .edges = undrawable_part(graph, surface)};
  int branching = 0;
  for (const int node : Members(graph.nodes())) {
    if (witness.edges.degree(node) > 0) witness.nodes |= bit(node);
    if (witness.edges.degree(node) > 2) ++branching;
  }
  witness.fault = branching == 2 ? "K2,3" : branching == 6 ? "K3,3" : "K" + std::to_string(branching);
  return witness;
}

Witness copy_witness(const ClassPart& part, const std::vector<int>& places, const Graph& graph) {
  const Pattern& pattern = part.conditions.forbidden.value();
  Witness witness{.kind = Kind::copy,
                  .fault = (pattern.is_induced() ? "induced " : "") + part.forbidden_name,
                  .sequence = places,
                  .edges = Graph(graph.size())};
  for (const int node : places) witness.nodes |= bit(node);
  for (const auto& [a, b] : pattern.graph().edges()) witness.edges.add_edge(places[a], places[b]);
  return witness;
}

/// Connectivity aside. A subdivision takes far longer to find than to know of, so it is left empty.
std::optional<Witness> witness_against(const ClassPart& part, const Graph& graph, std::uint64_t most_steps) {
  const ClassConditions& conditions = part.conditions;
  if (conditions.forbidden) {
    const std::optional<std::vector<int>> places = conditions.forbidden->find_in(graph.rows(), most_steps);
    return places ? std::optional(copy_witness(part, *places, graph)) : std::nullopt;
  }
  if (conditions.forbids_odd_cycles) {
    if (const auto cycle = find_odd_cycle(graph)) return cycle_witness(*cycle, "is odd", graph);
  }
  if (conditions.forbids_holes) {
    if (const auto cycle = find_hole(graph)) return cycle_witness(*cycle, "has no chord", graph);
  }
  if (conditions.surface && !can_be_drawn(graph.rows(), *conditions.surface))
    return Witness{.kind = Kind::subdivision};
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
        return Witness{.kind = Kind::block, .nodes = block, .fault = std::string(conditions.blocks->fault)};
    }
  }
  return std::nullopt;
}

bool belongs_within(GraphFamily family, const Graph& graph, std::uint64_t most_steps) {
  if (family.is_bounded() && graph.largest_degree() > family.most_neighbors) return false;
  const auto is_outside = [&](const ClassPart& part) {
    return witness_against(part, graph, most_steps).has_value();
  };
  return graph.connected() && std::ranges::none_of(family.graph_class.parts(), is_outside);
}

std::string edge_list(const Graph& edges, const NamedGraph& graph) {
  std::vector<std::string> names;
  for (const auto& [a, b] : edges.edges()) names.push_back(graph.name(a) + "-" + graph.name(b));
  return join(names, " ");
}

}  // namespace

bool belongs(GraphFamily family, const Graph& graph) {
  return belongs_within(family, graph, Pattern::many_steps);
}

bool is_seen_to_belong(GraphFamily family, const Graph& graph) {
  constexpr std::uint64_t few_steps = 100000;
  try {
    return belongs_within(family, graph, few_steps);
  } catch (const LimitReached&) {
    return false;
  }
}

std::optional<Witness> find_witness(GraphClass graph_class, const Graph& graph) {
  for (const ClassPart& part : graph_class.parts()) {
    if (std::optional<Witness> witness = witness_against(part, graph, Pattern::many_steps))
      return witness->kind == Kind::subdivision ? subdivision_witness(graph, part.conditions.surface.value())
                                                : witness;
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
    case Witness::Kind::block: return "the block {" + nodes + "} " + witness.fault;
    case Witness::Kind::cycle:
      return "the cycle " + walk_along(witness.sequence, graph) + "-" + graph.name(witness.sequence[0]) +
             " " + witness.fault;
    case Witness::Kind::subdivision:
      return "the edges " + edge_list(witness.edges, graph) + " are a subdivided " + witness.fault;
    case Witness::Kind::copy:
      return "the edges " + edge_list(witness.edges, graph) + " form the " + witness.fault;
  }
  return "";
}

}  // namespace crayon
