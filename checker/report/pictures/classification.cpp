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
    case Witness::Kind::cycle: return {{"cycle", witness.sequence}};
    case Witness::Kind::subdivision: return {{"subdivides", witness.fault}, {"edges", witness.edges.edges()}};
    case Witness::Kind::copy: return {{"nodes", witness.sequence}, {"edges", witness.edges.edges()}};
  }
  return {};
}

}  // namespace

std::vector<GraphClass> classes_to_tell(GraphClass asked) {
  std::vector<GraphClass> classes(all_classes.begin(), all_classes.end());
  const auto add = [&](GraphClass one) {
    if (std::ranges::count(classes, one) == 0) classes.push_back(one);
  };
  for (const ClassPart& part : asked.parts()) add(GraphClass(std::vector{part}));
  add(asked);
  return classes;
}

std::string classification_text(const NamedGraph& named, GraphClass asked) {
  Table table("ll");
  for (const GraphClass graph_class : classes_to_tell(asked)) {
    const auto witness = find_witness(graph_class, named.graph);
    if (graph_class.parts().size() > 1) {
      table.add({"all parts of --class", witness ? "no" : "yes"});
    } else {
      table.add({name_of(graph_class), witness ? "no: " + describe(*witness, named) : "yes"});
    }
  }
  return to_graph6(named.graph) + "  (" + counted(named.graph.size(), "node") + ", " +
         counted(named.graph.edges().size(), "edge") + ")\n" + table.text("  ");
}

std::string classification_json(const NamedGraph& named, GraphClass asked) {
  Json json = {
      {"graph6", to_graph6(named.graph)}, {"classes", Json::object()}, {"witnesses", Json::object()}};
  for (const GraphClass graph_class : classes_to_tell(asked)) {
    const auto witness = find_witness(graph_class, named.graph);
    json["classes"][name_of(graph_class)] = !witness;
    if (witness) json["witnesses"][name_of(graph_class)] = witness_json(*witness);
  }
  if (!named.names.empty()) json["names"] = named.names;
  return json.dump() + "\n";
}

}  // namespace crayon
