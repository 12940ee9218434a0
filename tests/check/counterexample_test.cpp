#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/bfs/walks.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

void check_shortest(const RuleTable& table, const Graph& graph, int start) {
  INFO(to_graph6(graph) << " from " << start);
  const Reference reference = reference_check(table.algorithm(), graph, start, true);
  const std::optional<Walk> walk = shortest_failure(table, graph, start, {});
  REQUIRE(walk.has_value() != reference.holds());
  if (!walk) {
    REQUIRE(std::ssize(perform(table, {graph}, start, longest_walk(table, graph, start, {})).steps) ==
            reference.longest);
    return;
  }
  const Execution execution = replay_trace(write_trace(perform(table, {graph}, start, *walk)), "trace");
  REQUIRE(reference.failures.contains(name_of(execution.failure.value())));
  const auto [way_in, round] = reference.shortest_loop.value_or(std::pair(0, 1000000));
  if (reference.shortest_finite && *reference.shortest_finite <= way_in + round) {
    REQUIRE(!execution.loop_from);
    REQUIRE(std::ssize(execution.steps) == *reference.shortest_finite);
  } else {
    REQUIRE(execution.loop_from == static_cast<std::size_t>(way_in));
    REQUIRE(std::ssize(execution.steps) == way_in + round);
  }
}

Algorithm case_rules(const std::string& name) {
  return load_algorithm(project_path("tests/cases/rules/" + name + ".rules"));
}

}  // namespace

TEST_CASE("counterexamples have the fewest actions, and longest runs the most") {
  Random random(4);
  for (const Algorithm& algorithm : sample_algorithms(4, 15, 300)) {
    INFO(algorithm.text);
    const RuleTable table(algorithm);
    for (int count = 0; count < 8; ++count) {
      const Graph graph = random_graph(random, 2 + count / 2, count % 2 * 3);
      check_shortest(table, graph, random.below(graph.size()));
    }
    for (const int nodes : {4, 5}) check_shortest(table, rich_in_twins(random, nodes), random.below(nodes));
  }
}

TEST_CASE("TF5 fails on the triangle, and PF5 first on DE{ from starts 0 and 1") {
  const Execution tf5 =
      sweep(all_graphs(load_algorithm("tf5"), GraphClass::connected, 6)).counterexample.value();
  CHECK(to_graph6(tf5.named.graph) == "Bw");
  CHECK(tf5.failure == Failure::wrong_stop);
  const RuleTable table(load_algorithm("pf5"));
  const Execution pf5 = sweep(all_graphs(table.algorithm(), GraphClass::connected, 8)).counterexample.value();
  CHECK(to_graph6(pf5.named.graph) == "DE{");
  CHECK(pf5.failure == Failure::unvisited);
  for (int start = 0; start < 5; ++start)
    CHECK(shortest_failure(table, pf5.named.graph, start, {}).has_value() == (start < 2));
}

TEST_CASE("a node counts as visited even if it was not repainted") {
  CHECK(sweep(all_graphs(case_rules("stops-on-first-color"), GraphClass::connected, 6)).verdict() ==
        Verdict::holds);
  const RuleTable forgetful(case_rules("skips-a-leaf"));
  CHECK(!shortest_failure(forgetful, grid(1, 2), 0, {}));
  const Walk walk = shortest_failure(forgetful, grid(1, 3), 1, {}).value();
  CHECK(perform(forgetful, {grid(1, 3)}, 1, walk).failure == Failure::unvisited);
}

TEST_CASE("a loop that needs one particular choice is found") {
  const RuleTable table(case_rules("one-choice-loops"));
  int hidden_loops = 0;
  for (const Graph& graph : graphs_up_to(GraphClass::connected, 6)) {
    const auto succeeds = [&](const Adversary& adversary) {
      return !perform(table, {graph}, 0, adversary).failure;
    };
    if (!succeeds([](const Execution&, const Action& action) { return lowest(action.next); }) ||
        reference_check(table.algorithm(), graph, 0).failures != std::set<std::string>{"never-stops"})
      continue;
    ++hidden_loops;
    for (const bool lanes : {true, false}) {
      const SweepResult result =
          sweep({.algorithm = table.algorithm(), .start = "0"},
                {{.lanes = lanes, .reductions = {.probes = false}}}, stream_of({{graph}}));
      CHECK(result.counterexample.value().failure == Failure::never_stops);
    }
  }
  CHECK(hidden_loops > 0);
}

TEST_CASE("a sweep's results are the same at any thread count") {
  // It fails only where a node has degree 7, so the first failure lies deep in the sweep.
  const Algorithm late = edited("gen6", "1:  init", "0: init if degree = 7 and path -> fin, stop\n1:  init");
  for (const Algorithm& algorithm : {late, load_algorithm("pf5")}) {
    SweepSpec spec = all_graphs(algorithm, GraphClass::connected, 8);
    spec.fewest_nodes = 8;
    spec.keep_going = algorithm.name == "PF5";
    std::set<std::string> reports;
    for (const int threads : {1, 2, 7})
      with_threads(threads, [&] { reports.insert(report_json(sweep(spec))); });
    REQUIRE(reports.size() == 1);
    CHECK_HAS(*reports.begin(), "violated");
  }
}

TEST_CASE("the parallel BFS of one graph numbers configurations as one thread does") {
  Random random(5);
  for (const Algorithm& algorithm : sample_algorithms(5, 3, 20)) {
    INFO(algorithm.text);
    const RuleTable table(algorithm);
    const Graph graph = random_graph(random, 7, 8);
    StateSpace alone({});
    StateSpace together({});
    std::array<Peeling, 2> peelings = {Peeling({}), Peeling({})};
    explore(alone, table, graph, 0, {.parallel_width = ~std::size_t{0}});
    peelings[0].peel(alone, 1 << 30);
    with_threads(4, [&] {
      explore(together, table, graph, 0, {.parallel_width = 3});
      peelings[1].peel(together, 2);
    });
    REQUIRE(std::ranges::equal(alone.keys, together.keys));
    REQUIRE(std::ranges::equal(alone.targets, together.targets));
    REQUIRE(std::ranges::equal(alone.first_edge, together.first_edge));
    REQUIRE(std::ranges::equal(alone.doubtful_stops, together.doubtful_stops));
    REQUIRE(alone.first_failure == together.first_failure);
    REQUIRE(peelings[0].waves == peelings[1].waves);
    REQUIRE(std::ranges::equal(peelings[0].incoming, peelings[1].incoming));
  }
}

TEST_CASE("cliques, bicliques and stars on 64 nodes take little memory, and fail as their classes say") {
  for (const std::string& name : bundled_names()) {
    const Algorithm algorithm = load_algorithm(name);
    for (const Graph& graph : {complete_split(64, 0, true), complete_split(32, 32), complete_split(1, 63)}) {
      INFO(name << " on " << graph.edges().size() << " edges");
      const SweepResult result =
          sweep({.algorithm = algorithm}, {.limits = {std::make_shared<MemoryBudget>(8 << 20)}},
                stream_of({{graph}}));
      REQUIRE(result.verdict() != Verdict::incomplete);
      if (belongs(algorithm.graph_class, graph)) CHECK(result.verdict() == Verdict::holds);
    }
  }
}

TEST_CASE("Gen6 has 340,724 configurations from a corner of the 5 by 6 grid") {
  const RuleTable table(load_algorithm("gen6"));
  Measurements measured;
  with_threads(3, [&] { CHECK(!BfsChecker(table, {}).measure(grid(5, 6), bit(0), measured)); });
  CHECK(measured.configurations == 340724);
}

}  // namespace crayon::test
