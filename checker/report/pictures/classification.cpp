#include "checker/report/pictures/classification.hpp"

#include <nlohmann/json.hpp>

#include "checker/report/pictures/scene.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

Json witness_json(const Witness& witness) {
  Json nodes = nodes_json(witness.nodes);
  switch (witness.kind) {
    case Witness::Kind::triangle: return nodes;
    case Witness::Kind::phi_shape:
      return {{"s", witness.shape.s},
              {"t", witness.shape.t},
              {"u", witness.shape.u},
              {"paths", witness.shape.paths}};
    case Witness::Kind::node: return {{"node", nodes[0]}};
    case Witness::Kind::block: return {{"block", nodes}};
    case Witness::Kind::component: return {{"component", nodes}};
  }
  return {};
}

}  // namespace

std::string classification_text(const NamedGraph& named) {
  Table table("ll");
  for (const GraphClass graph_class : all_classes) {
    const auto witness = find_witness(graph_class, named.graph);
    table.add({name_of(graph_class), witness ? "no: " + describe(*witness, named) : "yes"});
  }
  return to_graph6(named.graph) + "  (" + counted(named.graph.size(), "node") + ", " +
         counted(named.graph.edges().size(), "edge") + ")\n" + table.text("  ");
}

std::string classification_json(const NamedGraph& named) {
  Json json = {
      {"graph6", to_graph6(named.graph)}, {"classes", Json::object()}, {"witnesses", Json::object()}};
  for (const GraphClass graph_class : all_classes) {
    const auto witness = find_witness(graph_class, named.graph);
    json["classes"][name_of(graph_class)] = !witness;
    if (witness) json["witnesses"][name_of(graph_class)] = witness_json(*witness);
  }
  if (!named.names.empty()) json["names"] = named.names;
  return json.dump() + "\n";
}

}  // namespace crayon
