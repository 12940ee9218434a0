// Classes that are made of parts.
#include "algorithms/load_algorithm.hpp"
#include "generators/blocks.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/containment.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// Joins the two neighbors of each node that has just two, unless they are joined.
Graph smoothed(Graph graph) {
  for (int node = graph.size() - 1; node >= 0; --node) {
    const NodeSet ends = graph.neighbors(node);
    const bool is_on_path = size_of(ends) == 2 && !graph.adjacent(lowest(ends), lowest(without_lowest(ends)));
    if (is_on_path) graph.add_edge(lowest(ends), lowest(without_lowest(ends)));
    if (is_on_path || ends == 0) graph = without_node(graph, node);
  }
  return graph;
}

void check_witness(const std::string& part, const Graph& graph) {
  const std::optional<Witness> witness = find_witness(class_named(part), graph);
  REQUIRE(witness.has_value() != belongs(class_named(part), graph));
  if (!witness) return;
  for (const auto& [a, b] : witness->edges.edges()) REQUIRE(graph.adjacent(a, b));
  const auto edges = witness->edges.edges().size();
  if (witness->kind == Witness::Kind::subdivision) {
    // Smoothing leaves one of the three paths of a K2,3 as an edge.
    const Graph shape = witness->fault == "K2,3" ? parse_graph6("C^") : graph_called(witness->fault).value();
    REQUIRE(are_isomorphic(shape, smoothed(witness->edges)));
    REQUIRE(has(part == "planar" ? "K5 K3,3" : "K4 K2,3", witness->fault));
  } else if (witness->kind == Witness::Kind::cycle) {
    REQUIRE((edges == witness->sequence.size() && std::cmp_equal(edges, size_of(witness->nodes))));
    REQUIRE((part == "bipartite" ? edges % 2 == 1 : edges > 3 && is_cycle(graph.rows(), witness->nodes)));
  } else {
    REQUIRE(std::pair(edges, size_of(witness->nodes)) == std::pair(std::size_t{3}, 4));
    for (const int node : Members(witness->nodes))
      REQUIRE((graph.neighbors(node) & witness->nodes) == witness->edges.neighbors(node));
  }
}

}  // namespace

TEST_CASE("classes of parts have the sizes that nauty's own filters give") {
  for (const auto& row : read_rows("tests/expected/own-classes.tsv")) {
    INFO(row[0]);
    CHECK(name_of(class_named(row[0])) == row[0]);
    std::vector<std::string> counts;
    for (int nodes = 1; nodes <= 9; ++nodes)
      counts.push_back(std::to_string(count_graphs(class_named(row[0]), nodes)));
    CHECK(join(counts, " ") == row[1]);
  }
}

TEST_CASE("random forbidden graphs leave the graphs that brute force does, with any other part") {
  Random random(31);
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 7);
  std::vector<Graph> small = graphs_up_to(GraphClass::connected, 4);
  small.erase(small.begin());
  for (int count = 0; count < 40; ++count)
    small.push_back(random_graph(random, 5 + count % 2, random.below(7)));
  for (const Graph& forbidden : small) {
    for (const bool is_induced : {false, true}) {
      const GraphClass other =
          random.below(2) == 0 ? GraphClass::connected : all_classes[random.below(all_classes.size())];
      const GraphClass graph_class =
          class_named(other.name() + " and no " + (is_induced ? "induced " : "") + to_graph6(forbidden));
      INFO(graph_class.name());
      std::ptrdiff_t members = 0;
      for (const Graph& graph : all) {
        const bool is_member = belongs(other, graph) && !has_copy(graph, forbidden, is_induced);
        if (belongs(graph_class, graph) != is_member) FAIL(to_graph6(graph));
        members += is_member ? 1 : 0;
      }
      const std::vector<Graph> listed = graphs_up_to(graph_class, 7);
      CHECK(std::ssize(listed) == members);
      CHECK(std::ranges::all_of(listed, [&](const Graph& graph) { return belongs(graph_class, graph); }));
    }
  }
}

TEST_CASE("any two parts together leave the graphs that are in both") {
  std::vector<std::string> parts = class_names();
  parts.insert(parts.end(), {"no K3", "no C4", "no K4", "no induced claw", "no induced P3", "max-degree 1",
                             "max-degree 2", "no P4"});
  std::vector<std::vector<bool>> is_in;
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 7);
  for (const std::string& part : parts) {
    is_in.emplace_back();
    for (const Graph& graph : all) is_in.back().push_back(belongs(class_named(part), graph));
  }
  for (std::size_t one = 0; one < parts.size(); ++one) {
    for (std::size_t other = 0; other < one; ++other) {
      std::size_t members = 0;
      for (std::size_t index = 0; index < all.size(); ++index)
        members += is_in[one][index] && is_in[other][index] ? 1 : 0;
      INFO(parts[one] << " and " << parts[other]);
      CHECK(graphs_up_to(class_named(parts[one] + " and " + parts[other]), 7).size() == members);
    }
  }
}

TEST_CASE("geng's switches mean together what each means alone") {
  const std::vector<std::string> parts = {"bipartite", "chordal",         "no K3",       "no C4",
                                          "no K4",     "no induced claw", "max-degree 3"};
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 7);
  for (std::uint64_t chosen = 1; chosen < bit(static_cast<int>(parts.size())); ++chosen) {
    std::vector<std::string> names;
    for (const int part : Members(chosen)) names.push_back(parts[part]);
    const GraphClass graph_class = class_named(join(names, " and "));
    const auto is_member = [&](const Graph& graph) { return belongs(graph_class, graph); };
    INFO(graph_class.name());
    CHECK(std::ssize(graphs_up_to(graph_class, 7)) == std::ranges::count_if(all, is_member));
  }
}

TEST_CASE("every class keeps a graph that loses a node and stays connected") {
  std::vector<GraphClass> classes(all_classes.begin(), all_classes.end());
  for (const char* name : {"no C5", "no induced C4", "no induced P4 and max-degree 4"})
    classes.push_back(class_named(name));
  for (const GraphClass graph_class : classes) {
    for (const Graph& graph : graphs_up_to(graph_class, 6)) {
      for (int node = 0; node < graph.size() && graph.size() > 1; ++node) {
        const Graph smaller = without_node(graph, node);
        if (belongs(graph_class, smaller) != smaller.connected())
          FAIL(graph_class.name() << " " << to_graph6(graph));
      }
    }
    CHECK(belongs(graph_class, Graph(1)));
  }
}

TEST_CASE("odd cycles, holes, subdivisions and copies are what they claim to be") {
  Random random(32);
  std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 7);
  for (int count = 0; count < 60; ++count)
    graphs.push_back(random_graph(random, 8 + count % 57, 2 * (count % 12)));
  for (const Graph& graph : graphs) {
    INFO(to_graph6(graph));
    for (const char* part : {"bipartite", "chordal", "planar", "outerplanar", "no induced P4"})
      check_witness(part, graph);
  }
}

TEST_CASE(
    "a forbidden graph is ruled out at once in large graphs of simple shapes, and else within a limit") {
  for (const char* name : {"no C9", "no K10", "no induced P10", "no K5,5"}) {
    for (const Graph& graph : named_graphs(64))
      CHECK(belongs(class_named(name), graph) == is_seen_to_belong(class_named(name), graph));
  }
  // Dense and nearly bipartite, with few twins and no C9.
  Random random(33);
  Graph graph(64);
  for (int a = 0; a < 31; ++a) {
    for (int b = 31; b < 62; ++b) {
      if (random.below(2) == 0) graph.add_edge(a, b);
    }
  }
  for (const auto& [a, b] : {std::pair{0, 62}, {62, 63}, {63, 0}}) graph.add_edge(a, b);
  CHECK(!is_seen_to_belong(class_named("no C9"), graph));
  CHECK_THROWS_AS(Pattern(graph_called("C9").value(), false).find_in(graph.rows(), 1000000), LimitReached);
}

TEST_CASE("a class is read as it is usually written, and a mistake is named with its place") {
  for (const auto& [typed, name] : {std::pair{" Planar  AND\tno k_{2,3} ", "planar and no K2,3"},
                                    {"φ-free ∧ no Induced CLAW", "phi-free and no induced claw"},
                                    {"no petersen", "no IheA@GUAo"},
                                    {"no DE{ and max-degree 04", "no DE{ and max-degree 4"}})
    CHECK(name_of(class_named(typed)) == name);
  for (const auto& [typed, error] :
       {std::pair{"", "3:6: expected one of: connected"},
        {"tree and", "expected one of"},
        {"tree or planar", "3:12: expected 'and' or the end of the class, found 'or'"},
        {"tree and planer", "3:16: unknown class 'planer'; did you mean 'planar'?"},
        {"C4-free", "3:7: unknown class 'C4-free'; to forbid a graph"},
        {"no", "expected a graph such as"},
        {"no triangle", "3:10: expected a graph such as"},
        {"no K11", "has 2 to 10 nodes, and 'K11' has 11"},
        {"no K1", "has 2 to 10 nodes"},
        {"no C2", "3:10: 'C2' is no simple graph"},
        {"no B?", "must be connected"},
        {"no K2, 3", "3:10: expected a graph such as"},
        {"max-degree -1", "3:18: expected a degree from 0 to 63"}})
    CHECK_HAS(input_error([text = std::string(typed)] {
                algorithm_from_text("algorithm A\ncolors a b\nclass" + (text.empty() ? "" : " " + text) +
                                    "\n1: * -> a, stop");
              }),
              error);
  CHECK(GraphFamily(class_named("no K3 and planar and max-degree 5 and no induced paw and no claw"), 4)
            .counted(1) ==
        "1 planar graph of degree at most 4 without a subgraph K3, an induced paw or a subgraph claw");
  for (const std::string name : {"K2", "P3", "K3", "claw", "paw", "diamond", "C4", "K2,3", "P5", "DE{"})
    CHECK(usual_name_of(class_named("no " + name).parts()[0].conditions.forbidden.value().graph()) == name);
}

TEST_CASE("the size of a class of parts is estimated within a factor, and a hopeless one is refused") {
  for (const auto& [name, nodes] :
       {std::pair{"bipartite", 12}, {"chordal", 10}, {"outerplanar", 10}, {"no C4", 12}}) {
    INFO(name);
    const auto graphs = static_cast<double>(count_graphs(class_named(name), nodes));
    const double ratio = static_cast<double>(estimated_count(class_named(name), nodes)) / graphs;
    CHECK((ratio > 0.2 && ratio < 5));
    CHECK(!too_many_graphs(class_named(name), nodes));
    CHECK(too_many_graphs(class_named(name), 23));
  }
  CHECK(largest_size(class_named("no K9")) == largest_size(GraphClass::connected));
}

}  // namespace crayon::test
