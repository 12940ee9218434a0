#include "generators/graph_class.hpp"

#include <algorithm>

#include "support/input_error.hpp"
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

constexpr std::array<ClassDescription, all_classes.size()> class_table = {{
    {.graph_class = GraphClass::connected,
     .name = "connected",
     .geng_is_exact = true,
     .census = {.largest_size = a001349.size(), .counts = a001349, .is_published = true}},
    {.graph_class = GraphClass::triangle_free,
     .name = "triangle-free",
     .conditions = {.forbids_triangles = true},
     .facts = {.triangle_blocks = TriangleBlocks::none},
     .geng_is_exact = true,
     .census = {.largest_size = a024607.size(), .counts = a024607, .is_published = true}},
    {.graph_class = GraphClass::phi_free,
     .name = "phi-free",
     .conditions = {.forbids_phi = true},
     .facts = {.edges_in_block = EdgesInBlock{.most = 2, .from_degree = 4},
               .most_edges = [](int nodes) { return std::max(3 * nodes / 2, 7 * (nodes - 1) / 4); }},
     .census = {18, 400, 390}},
    {.graph_class = GraphClass::subcubic,
     .name = "subcubic",
     .conditions = {.most_neighbors = 3},
     .geng_is_exact = true,
     .census = {19, 200, 330}},
    {.graph_class = GraphClass::cactus,
     .name = "cactus",
     .conditions = {.blocks = BlockRule{.cycle = true, .fault = "is neither an edge nor a cycle"}},
     .facts = {.triangle_blocks = TriangleBlocks::triangles,
               .edges_in_block = EdgesInBlock{.most = 2},
               .most_edges = [](int nodes) { return 3 * (nodes - 1) / 2; }},
     .census = {19, 200, 350}},
    {.graph_class = GraphClass::tree,
     .name = "tree",
     .conditions = {.blocks = BlockRule{.fault = "contains a cycle"}},
     .facts = {.triangle_blocks = TriangleBlocks::none,
               .edges_in_block = EdgesInBlock{.most = 1},
               .most_edges = [](int nodes) { return nodes - 1; }},
     .geng_is_exact = true,
     .census = {24, 24, 235}},
    {.graph_class = GraphClass::tree_or_cycle,
     .name = "tree-or-cycle",
     .conditions = {.blocks = BlockRule{.whole_cycle = true,
                                        .fault = "contains a cycle that is not the whole graph"}},
     .facts = {.triangle_blocks = TriangleBlocks::triangles,
               .is_tree_or_cycle = true,
               .most_edges = [](int nodes) { return nodes; },
               .geng_switch = [](int nodes) { return nodes >= 5 ? "-tf" : nullptr; }},
     .census = {24, 24, 235}},
    {.graph_class = GraphClass::cycle_or_biclique_blocks,
     .name = "cycle-or-biclique-blocks",
     .conditions = {.blocks = BlockRule{.cycle = true,
                                        .biclique = true,
                                        .fault = "is neither a cycle nor complete bipartite"}},
     .facts = {.triangle_blocks = TriangleBlocks::triangles},
     .census = {18, 240, 380}},
    {.graph_class = GraphClass::clique_or_triangle_free_blocks,
     .name = "clique-or-triangle-free-blocks",
     .conditions = {.blocks = BlockRule{.clique = true,
                                        .triangle_free = true,
                                        .fault = "has a triangle but is not a clique"}},
     .facts = {.triangle_blocks = TriangleBlocks::cliques},
     .census = {.largest_size = a024607.size(), .counts = a024607}},
}};
static_assert(std::ranges::equal(class_table, all_classes, {}, &ClassDescription::graph_class));

}  // namespace

const ClassDescription& description_of(GraphClass graph_class) {
  return class_table.at(static_cast<std::size_t>(graph_class));
}

const std::vector<std::string>& class_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all;
    for (const ClassDescription& row : class_table) all.emplace_back(row.name);
    return all;
  }();
  return names;
}

const std::string& name_of(GraphClass graph_class) {
  return class_names()[static_cast<std::size_t>(graph_class)];
}

GraphClass class_named(std::string_view name) {
  if (name == "φ-free") return GraphClass::phi_free;
  for (const GraphClass graph_class : all_classes) {
    if (name_of(graph_class) == lower_case(name)) return graph_class;
  }
  throw InputError("unknown class " + in_quotes(name) + suggestion(name, class_names()));
}

}  // namespace crayon
