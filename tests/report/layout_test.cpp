#include "checker/report/pictures/layout.hpp"

#include <cmath>

#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/named_graphs.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

/// By walking along each edge.
bool has_node_on_edge(const Graph& graph) {
  const std::vector<Point> at = lay_out(graph).nodes;
  for (const auto& [a, b] : graph.edges()) {
    for (const int node : Members(graph.nodes() & ~bit(a) & ~bit(b))) {
      for (int step = 0; step <= 100; ++step) {
        const double along = step / 100.0;
        if (std::hypot(std::lerp(at[a].x, at[b].x, along) - at[node].x,
                       std::lerp(at[a].y, at[b].y, along) - at[node].y) <= Layout::node_radius)
          return true;
      }
    }
  }
  return false;
}

}  // namespace

TEST_CASE("no node is drawn on an edge", "[long]") {
  std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 6);
  for (const int nodes : {9, 11, 14}) std::ranges::copy(named_graphs(nodes), std::back_inserter(graphs));
  Random random(1);
  for (int nodes = 10; nodes <= 40; nodes += 6)
    graphs.insert(graphs.end(), {random_graph(random, nodes, nodes / 4), complete_split(1, nodes)});
  for (const Graph& graph : graphs) {
    INFO(to_graph6(graph));
    CHECK(!has_node_on_edge(graph));
  }
}

TEST_CASE("graphs can be called by name") {
  for (const auto& [name, graph6] : {std::pair{"K4", "C~"},
                                     {"k_{2,2}", "C]"},
                                     {"C4", "Cl"},
                                     {"P3", "Bg"},
                                     {"Q2", "Cr"},
                                     {"2x2", "Cr"},
                                     {"2 × 2", "Cr"},
                                     {"K2, 2", "C]"},
                                     {"Petersen", "IheA@GUAo"}})
    CHECK(to_graph6(graph_called(name).value()) == graph6);
  for (const char* other : {"Bw", "K", "K5x", "K#", "5", "C~", "K3 3"}) CHECK(!graph_called(other));
  for (const char* wrong : {"C2", "K0", "K65", "9x9", "Q7", "K99999999999"})
    CHECK_THROWS_AS(graph_called(wrong), InputError);
}

}  // namespace crayon::test
