#include "checker/check/hunt/hunt.hpp"

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/model/trace_json.hpp"
#include "generators/membership.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// On one thread, and with a budget in graphs, so that it does not depend on the machine.
HuntResult hunt_for(const Algorithm& algorithm, GraphFamily family, std::uint64_t graphs,
                    std::uint64_t seed = 0) {
  HuntOptions options{.family = family, .seed = seed};
  options.time_is_up = [&] { return options.progress->graphs > graphs; };
  HuntResult result;
  with_threads(1, [&] { result = hunt(algorithm, options); });
  return result;
}

}  // namespace

TEST_CASE("a hunt finds every planted fault, and shrinks it to within two nodes of the smallest known",
          "[long]") {
  for (const std::string& path : files_in("tests/cases/planted")) {
    INFO(path);
    const Algorithm algorithm = load_algorithm(path);
    CHECK(sweep(all_graphs(algorithm, algorithm.graph_class, 8)).verdict() == Verdict::holds);
    const Graph graph = hunt_for(algorithm, algorithm.graph_class, 50000).counterexample.value().named.graph;
    CHECK(belongs(algorithm.graph_class, graph));
    CHECK(graph.size() >= smallest_known_failure(algorithm));
    CHECK(graph.size() <= smallest_known_failure(algorithm) + 2);
  }
}

TEST_CASE("the same seed repeats a hunt", "[long]") {
  const Algorithm pf5 = load_algorithm("pf5");
  const auto trace = [&] {
    return write_trace(hunt_for(pf5, GraphClass::connected, 1000, 7).counterexample.value());
  };
  CHECK(trace() == trace());
  CHECK(hunt_for(pf5, GraphClass::connected, 1000).counterexample.value().named.graph.size() == 5);
}

TEST_CASE("a hunt keeps to its family") {
  const HuntResult result = hunt_for(load_algorithm("pf5"), {GraphClass::connected, 3}, 300);
  CHECK(!result.counterexample);
  CHECK(result.fired_rules.size() > 12);
  Random random(21);
  for (const GraphClass graph_class : all_classes) {
    int total = 0;
    for (int nodes = 1; nodes <= max_nodes; nodes += 7) {
      const GraphFamily family(graph_class, 2 + random.below(8));
      const Graph graph = mutated(random_member(family, nodes, random), family, nodes, random);
      CHECK((belongs(family, graph) && graph.size() <= nodes));
      total += graph.size();
    }
    CHECK(total > 200);
  }
  for (int nodes = 1; nodes <= max_nodes; ++nodes) {
    for (const Graph& graph : named_graphs(nodes)) {
      REQUIRE((graph.size() == nodes && graph.connected()));
      for (int node = 0; node < nodes; ++node) REQUIRE(!graph.adjacent(node, node));
    }
  }
}

}  // namespace crayon::test
