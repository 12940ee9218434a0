#include "generators/graph_class.hpp"

#include <algorithm>
#include <map>
#include <mutex>

#include "generators/named_graphs.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

// By their numbers in the OEIS.
constexpr auto a001349 = std::to_array<std::uint64_t>(
    {1, 1, 2, 6, 21, 112, 853, 11117, 261080, 11716571, 1006700565, 164059830476});
constexpr auto a024607 = std::to_array<std::uint64_t>(
    {1, 1, 1, 3, 6, 19, 59, 267, 1380, 9832, 90842, 1144061, 19425052, 445781050, 13743625184});

using TriangleBlocks = ClassFacts::TriangleBlocks;
using EdgesInBlock = ClassFacts::EdgesInBlock;

Graph cycle_graph(int nodes) { return graph_called("C" + std::to_string(nodes)).value(); }
Graph clique_graph(int nodes) { return complete_split(nodes, 0, true); }

/// In the order of GraphClass::Word.
std::array<ClassPart, all_classes.size()> parts_of_one_word() {
  return {{
      {.name = "connected",
       .geng_is_exact = true,
       .census = {.largest_size = a001349.size(), .counts = a001349, .is_published = true}},
      {.name = "triangle-free",
       .conditions = {.forbids_triangles = true},
       .facts = {.triangle_blocks = TriangleBlocks::none},
       .geng_is_exact = true,
       .census = {.largest_size = a024607.size(), .counts = a024607, .is_published = true}},
      {.name = "phi-free",
       .conditions = {.forbids_phi = true},
       .facts = {.edges_in_block = EdgesInBlock{.most = 2, .from_degree = 4},
                 .most_edges = [](int nodes) { return std::max(3 * nodes / 2, 7 * (nodes - 1) / 4); }},
       .census = {18, 400, 390}},
      {.name = "subcubic",
       .conditions = {.most_neighbors = 3},
       .geng_is_exact = true,
       .census = {19, 200, 330}},
      {.name = "cactus",
       .conditions = {.blocks = BlockRule{.cycle = true, .fault = "is neither an edge nor a cycle"}},
       .facts = {.triangle_blocks = TriangleBlocks::triangles,
                 .edges_in_block = EdgesInBlock{.most = 2},
                 .most_edges = [](int nodes) { return 3 * (nodes - 1) / 2; }},
       .census = {19, 200, 350}},
      {.name = "tree",
       .conditions = {.blocks = BlockRule{.fault = "contains a cycle"}},
       .facts = {.triangle_blocks = TriangleBlocks::none,
                 .edges_in_block = EdgesInBlock{.most = 1},
                 .most_edges = [](int nodes) { return nodes - 1; }},
       .geng_is_exact = true,
       .census = {24, 24, 235}},
      {.name = "tree-or-cycle",
       .conditions = {.blocks = BlockRule{.whole_cycle = true,
                                          .fault = "contains a cycle that is not the whole graph"}},
       .facts = {.triangle_blocks = TriangleBlocks::triangles,
                 .is_tree_or_cycle = true,
                 .most_edges = [](int nodes) { return nodes; },
                 .geng_switch = [](int nodes) { return nodes >= 5 ? "-tf" : nullptr; }},
       .census = {24, 24, 235}},
      {.name = "cycle-or-biclique-blocks",
       .conditions = {.blocks = BlockRule{.cycle = true,
                                          .biclique = true,
                                          .fault = "is neither a cycle nor complete bipartite"}},
       .facts = {.triangle_blocks = TriangleBlocks::triangles},
       .census = {18, 240, 380}},
      {.name = "clique-or-triangle-free-blocks",
       .conditions = {.blocks = BlockRule{.clique = true,
                                          .triangle_free = true,
                                          .fault = "has a triangle but is not a clique"}},
       .facts = {.triangle_blocks = TriangleBlocks::cliques},
       .census = {.largest_size = a024607.size(), .counts = a024607}},
      {.name = "bipartite",
       .conditions = {.forbids_odd_cycles = true},
       .facts = {.triangle_blocks = TriangleBlocks::none,
                 .absent = {{cycle_graph(5), false}},
                 .geng_switch = [](int) { return "-b"; }},
       .geng_is_exact = true},
      {.name = "planar",
       .conditions = {.surface = Surface::plane},
       .facts = {.absent = {{clique_graph(5), false}, {complete_split(3, 3), false}},
                 .most_edges = [](int nodes) { return std::max(nodes - 1, 3 * nodes - 6); }}},
      {.name = "outerplanar",
       .conditions = {.surface = Surface::outer_face},
       .facts = {.absent = {{clique_graph(4), false}, {complete_split(2, 3), false}},
                 .most_edges = [](int nodes) { return std::max(nodes - 1, 2 * nodes - 3); },
                 .geng_switch = [](int) { return "-k"; }}},
      {.name = "chordal",
       .conditions = {.forbids_holes = true},
       .facts = {.absent = {{cycle_graph(4), true}, {cycle_graph(5), true}},
                 .geng_switch = [](int) { return "-T"; }},
       .geng_is_exact = true},
  }};
}

const std::vector<GraphClass>& classes_of_one_word() {
  static const std::vector<GraphClass> classes = [] {
    std::vector<GraphClass> all;
    for (const ClassPart& part : parts_of_one_word()) all.emplace_back(std::vector{part});
    return all;
  }();
  return classes;
}

}  // namespace

GraphClass::GraphClass(Word word) : GraphClass(classes_of_one_word()[word]) {}

GraphClass::GraphClass(std::vector<ClassPart> parts) {
  // Each description is kept for good, so that a class can be a pointer to it.
  static std::mutex mutex;
  static std::map<std::string, std::vector<ClassPart>> descriptions;
  std::vector<std::string> names;
  for (const ClassPart& part : parts) names.push_back(part.name);
  const std::scoped_lock lock(mutex);
  const auto [entry, is_new] = descriptions.try_emplace(join(names, " and "));
  if (is_new) entry->second = std::move(parts);
  description_ = &*entry;
}

int GraphClass::most_neighbors() const {
  int most = max_nodes - 1;
  for (const ClassPart& part : parts()) most = std::min(most, part.conditions.most_neighbors);
  return most;
}

bool GraphClass::is_forest() const {
  return std::ranges::any_of(parts(), [](const ClassPart& part) { return part.facts.is_forest(); });
}

bool GraphClass::is_tree_or_cycle() const {
  return std::ranges::any_of(parts(), [](const ClassPart& part) { return part.facts.is_tree_or_cycle; });
}

bool GraphClass::is_original() const {
  return std::ranges::any_of(original_classes, [&](GraphClass original) { return original == *this; });
}

const std::vector<std::string>& class_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all;
    for (const GraphClass graph_class : all_classes) all.push_back(graph_class.name());
    return all;
  }();
  return names;
}

ClassPart degree_part(int most_neighbors) {
  return {.name = "max-degree " + std::to_string(most_neighbors),
          .conditions = {.most_neighbors = most_neighbors},
          .geng_is_exact = true,
          .kind = ClassPart::Kind::degree};
}

ClassPart part_without(const Pattern& pattern, const std::string& name) {
  const Graph& graph = pattern.graph();
  const int leaves = graph.size() - 1;
  const bool is_star = are_isomorphic(graph, complete_split(1, leaves));
  // A copy of a clique is always induced.
  const bool is_clique = are_isomorphic(graph, clique_graph(graph.size()));
  ClassPart part{.name = (pattern.is_induced() ? "no induced " : "no ") + name,
                 .conditions = {.forbidden = pattern},
                 .kind = ClassPart::Kind::forbidden,
                 .forbidden_name = name};
  if (is_star && (is_clique || !pattern.is_induced())) {
    part.conditions.most_neighbors = leaves - 1;
    part.geng_is_exact = true;
    return part;
  }
  ClassFacts& facts = part.facts;
  if (is_clique && graph.size() == 3) {
    facts.triangle_blocks = TriangleBlocks::none;
    facts.geng_switch = [](int) { return "-t"; };
  } else if (is_star && leaves == 2) {
    facts.is_clique = true;  // a shortest path between two nodes is induced
  } else {
    facts.absent = {pattern};
  }
  if (is_clique && graph.size() == 4) facts.geng_switch = [](int) { return "-k"; };
  if (is_star && leaves == 3) facts.geng_switch = [](int) { return "-F"; };
  if (!pattern.is_induced() && are_isomorphic(graph, cycle_graph(4)))
    facts.geng_switch = [](int) { return "-f"; };
  part.geng_is_exact = facts.geng_switch != nullptr;
  return part;
}

}  // namespace crayon
