#include "checker/report/claims/phi_lemma.hpp"
#include "generators/blocks.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/containment.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

void check_shape(const Graph& graph, const PhiShape& shape) {
  std::set<int> used = {shape.s, shape.t, shape.u};
  REQUIRE(used.size() == 3);
  REQUIRE(graph.adjacent(shape.t, shape.u));
  REQUIRE(std::set(shape.paths.begin(), shape.paths.end()).size() == 3);
  for (const std::vector<int>& path : shape.paths) {
    REQUIRE((path.front() == shape.s && path.back() == shape.t));
    for (std::size_t i = 1; i < path.size(); ++i) {
      REQUIRE(graph.adjacent(path[i - 1], path[i]));
      REQUIRE((i + 1 == path.size() || used.insert(path[i]).second));
    }
  }
}

}  // namespace

TEST_CASE("pruning the enumeration gives the graphs that filtering would") {
  for (const GraphClass graph_class : all_classes) {
    INFO(name_of(graph_class));
    std::vector<Graph> filtered = graphs_up_to(GraphClass::connected, 8);
    std::erase_if(filtered, [&](const Graph& graph) { return !belongs(graph_class, graph); });
    const std::vector<Graph> pruned = graphs_up_to(graph_class, 8);
    CHECK(pruned.size() == filtered.size());
    CHECK(std::ranges::all_of(pruned, [&](const Graph& graph) { return belongs(graph_class, graph); }));
  }
}

TEST_CASE("the facts in a class's description hold of all that meet its conditions") {
  using TriangleBlocks = ClassFacts::TriangleBlocks;
  for (const Graph& graph : graphs_up_to(GraphClass::connected, 7)) {
    const auto edges = std::ssize(graph.edges());
    for (const GraphClass graph_class : all_classes) {
      if (!belongs(graph_class, graph)) continue;
      INFO(name_of(graph_class) << " " << to_graph6(graph));
      const ClassFacts& facts = graph_class.parts()[0].facts;
      for (const Pattern& pattern : facts.absent)
        REQUIRE(!has_copy(graph, pattern.graph(), pattern.is_induced()));
      if (facts.most_edges != nullptr) REQUIRE(edges <= facts.most_edges(graph.size()));
      if (facts.is_tree_or_cycle) REQUIRE((edges < graph.size() || graph.largest_degree() == 2));
      for (const NodeSet block : blocks_of(graph)) {
        const TriangleBlocks strongest = find_triangle(graph.rows(), block) == 0 ? TriangleBlocks::none
                                         : size_of(block) == 3                   ? TriangleBlocks::triangles
                                         : is_clique(graph.rows(), block)        ? TriangleBlocks::cliques
                                                                                 : TriangleBlocks::any;
        REQUIRE(facts.triangle_blocks <= strongest);
        for (const int node : Members(block)) {
          if (facts.edges_in_block && graph.degree(node) >= facts.edges_in_block->from_degree)
            REQUIRE(size_of(graph.neighbors(node) & block) <= facts.edges_in_block->most);
        }
      }
    }
  }
}

TEST_CASE("a bound on the degree gives the graphs that filtering would") {
  for (const GraphClass graph_class : all_classes) {
    const std::vector<Graph> all = graphs_up_to(graph_class, 7);
    for (int degree = 0; degree <= 7; ++degree) {
      INFO(name_of(graph_class) << " " << degree);
      const std::vector<Graph> bounded = graphs_up_to({graph_class, degree}, 7);
      const auto is_within = [&](const Graph& graph) { return graph.largest_degree() <= degree; };
      CHECK(std::ssize(bounded) == std::ranges::count_if(all, is_within));
      CHECK(std::ranges::all_of(bounded, is_within));
    }
  }
  CHECK(count_graphs({GraphClass::connected, 3}, 12) == 19430);
}

TEST_CASE("sparse classes have their published sizes at 12 nodes") {
  CHECK(count_graphs(GraphClass::tree, 12) == 551);  // OEIS A000055
  CHECK(count_graphs(GraphClass::tree_or_cycle, 12) == 552);
  CHECK(count_graphs(GraphClass::cactus, 12) == 24118);    // A000083
  CHECK(count_graphs(GraphClass::subcubic, 12) == 19430);  // A112410
}

TEST_CASE("the pieces of an enumeration, however many and whoever claims them, make up the plain order") {
  const auto plan = GENERATE(Enumeration::Plan::stored, Enumeration::Plan::passing);
  for (const GraphClass graph_class : all_classes) {
    for (const int nodes : {1, 2, 3, 7}) {
      std::vector<Graph> plain;
      for_each_graph(graph_class, nodes, [&](Adjacency rows) { plain.emplace_back(rows); });
      for (const std::uint64_t wanted : {1, 2, 7, 5000}) {
        INFO(name_of(graph_class) << " " << nodes << " in " << wanted);
        const Enumeration enumeration(graph_class, nodes, wanted, plan);
        std::map<std::uint64_t, std::vector<Graph>> pieces;
        for (std::uint64_t worker = 0; worker < 3; ++worker) {
          std::uint64_t piece = worker;
          std::vector<Graph> graphs;
          enumeration.run(
              {.claim = [&] { return piece < enumeration.pieces() ? std::optional(piece) : std::nullopt; },
               .graph = [&](Adjacency rows) { graphs.emplace_back(rows); },
               .piece_done = [&] { pieces[std::exchange(piece, piece + 3)] = std::exchange(graphs, {}); }});
        }
        std::vector<Graph> joined;
        for (const auto& [index, graphs] : pieces) joined.insert(joined.end(), graphs.begin(), graphs.end());
        CHECK(pieces.size() == enumeration.pieces());
        CHECK(joined == plain);
      }
    }
  }
}

TEST_CASE("witnesses that a graph is outside a class are what they claim to be") {
  Random random(6);
  std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 7);
  for (int count = 0; count < 200; ++count)
    graphs.push_back(random_graph(random, 8 + count % 57, count % 12));
  for (const Graph& graph : graphs) {
    INFO(to_graph6(graph));
    const auto phi = find_witness(GraphClass::phi_free, graph);
    if (graph.size() <= 12) REQUIRE(phi.has_value() == has_phi_shaped_subgraph(graph));
    if (phi) check_shape(graph, phi->shape);
    if (const auto triangle = find_witness(GraphClass::triangle_free, graph))
      REQUIRE((size_of(triangle->nodes) == 3 && is_clique(graph.rows(), triangle->nodes)));
    if (const auto node = find_witness(GraphClass::subcubic, graph))
      REQUIRE(graph.degree(lowest(node->nodes)) > 3);
    REQUIRE(belongs(GraphClass::tree, graph) == (std::ssize(graph.edges()) == graph.size() - 1));
    if (const auto block = find_witness(GraphClass::cactus, graph))
      REQUIRE((size_of(block->nodes) > 3 && !is_cycle(graph.rows(), block->nodes)));
  }
}

TEST_CASE("a disconnected graph is in no class, and the single node in all") {
  for (const GraphClass graph_class : all_classes) {
    CHECK(!belongs(graph_class, Graph(2)));
    CHECK(belongs(graph_class, Graph(1)));
  }
}

}  // namespace crayon::test
