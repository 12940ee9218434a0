// Every engine against the naive reference checker.
#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/reductions/probe.hpp"
#include "checker/check/sweep/batch_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/threads.hpp"
#include "tests/check/lane_judge.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

void check_batches(const RuleTable& table, const std::vector<Graph>& graphs,
                   const std::vector<KnownStart>& starts, const Strategy& strategy) {
  const std::vector<Instance> batch = from_every_start(graphs);
  std::set<const Graph*> failing;
  for (const KnownStart& start : starts) {
    if (!start.holds) failing.insert(start.graph);
  }
  const Findings all = BatchChecker(table, strategy, true, false).check(batch, {});
  REQUIRE(all.total().graphs == graphs.size());
  REQUIRE(all.total().failing == failing.size());
  const Findings first = BatchChecker(table, strategy, false, false).check(batch, {});
  REQUIRE(first.first_failure.has_value() == !failing.empty());
  if (first.first_failure) REQUIRE(first.first_failure->named.graph == **failing.begin());
}

/// Returns the reference verdicts, having checked the BFS and the probes against them.
std::vector<KnownStart> check_bfs(const RuleTable& table, const std::vector<Graph>& graphs,
                                  std::set<std::string>& failures) {
  std::vector<KnownStart> starts;
  BfsChecker plain(table, {});
  ReducedRulesCache cache(table, {});
  BfsChecker reduced(table, {}, &cache);
  for (const Graph& graph : graphs) {
    INFO(to_graph6(graph));
    Measurements expected;
    std::optional<int> first_failing;
    std::vector<bool> fired(table.algorithm().rules.size());
    for (int start = 0; start < graph.size(); ++start) {
      const Reference reference = reference_check(table.algorithm(), graph, start);
      starts.push_back({&graph, start, reference.holds()});
      REQUIRE(plain.failing_start(graph, bit(start)).has_value() != reference.holds());
      REQUIRE(reduced.failing_start(graph, bit(start)).has_value() != reference.holds());
      REQUIRE(!(reference.holds() && probe_finds_failure(table, graph, bit(start), 4)));
      failures.insert(reference.failures.begin(), reference.failures.end());
      if (!reference.holds() && !first_failing) first_failing = start;
      expected = {std::max(expected.longest, reference.longest),
                  expected.configurations + reference.configurations,
                  std::max(expected.most_moves, reference.most_moves)};
      for (const int rule : reference.fired) fired[rule] = true;
    }
    Measurements measured;
    REQUIRE(reduced.measure(graph, graph.nodes(), measured) == first_failing);
    REQUIRE(std::tuple(measured.longest, measured.configurations, measured.most_moves) ==
            std::tuple(expected.longest, expected.configurations, expected.most_moves));
    REQUIRE(reduced.fired() == fired);
  }
  return starts;
}

void check_every_path(unsigned seed, int mutants_of_each, int random_ones) {
  Random random(seed);
  const std::vector<Graph> small = graphs_up_to(GraphClass::connected, 5);
  std::set<std::string> failures;
  int mixed_verdicts = 0;
  std::size_t lanes = 0;
  std::size_t undecided = 0;
  for (const Algorithm& algorithm : sample_algorithms(seed, mutants_of_each, random_ones)) {
    INFO(algorithm.text);
    std::vector<Graph> graphs = small;
    for (int count = 0; count < 3; ++count) graphs.push_back(random_graph(random, 6, 3 * count));
    const RuleTable table(algorithm);
    const std::vector<KnownStart> starts = check_bfs(table, graphs, failures);
    const auto holding = std::ranges::count(starts, true, &KnownStart::holds);
    mixed_verdicts += holding > 5 && holding < std::ssize(starts) ? 1 : 0;
    for (const LaneSetting& setting : {LaneSetting{},
                                       {{.twins = false}, Numbering::depth_first},
                                       {{.detours = false}, Numbering::as_given},
                                       {{.twins = false, .detours = false, .states = false}}}) {
      undecided += check_lanes(table, starts, setting);
      lanes += starts.size();
    }
    check_batches(table, graphs, starts, {});
    check_batches(table, graphs, starts, {.reductions = {.probes = false}});
    check_batches(table, graphs, starts, {.lanes = false, .reductions = {false, false, false, false, false}});
  }
  CHECK(failures.size() == 5);
  // Random tables often loop, and the lanes leave that to the BFS.
  CHECK(2 * undecided < lanes);
  CHECK(2 * mixed_verdicts > 5 * mutants_of_each);
}

}  // namespace

TEST_CASE("every engine agrees with the reference on some mutants and random algorithms", "[agreement]") {
  check_every_path(15, 4, 40);
}
TEST_CASE("every engine agrees with the reference on many mutants and random algorithms",
          "[agreement][long]") {
  check_every_path(1, 40, 300);
}

TEST_CASE("full groups of lanes agree with the BFS", "[agreement][long]") {
  const std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 7);
  std::size_t lanes = 0;
  std::size_t undecided = 0;
  for (const Algorithm& algorithm : sample_algorithms(2, 4, 0)) {
    INFO(algorithm.text);
    const RuleTable table(algorithm);
    BfsChecker bfs(table, {});
    std::vector<KnownStart> starts;
    for (std::size_t index = 0; index < graphs.size(); index += 3) {
      for (int node = 0; node < graphs[index].size(); ++node)
        starts.push_back({&graphs[index], node, !bfs.failing_start(graphs[index], bit(node))});
    }
    REQUIRE(starts.size() > lane_count * 3 / 2);
    lanes += starts.size();
    undecided += check_lanes(table, starts, {});
  }
  // Mutants that loop are left to the BFS.
  CHECK(4 * undecided < lanes);
}

TEST_CASE("sixteen colors and the widest graphs agree with the reference", "[agreement][long]") {
  Random random(3);
  std::set<std::string> failures;
  for (const std::string name : {"gen6", "tf5", "pf5", "c4", "bit5", "us5"}) {
    const Algorithm original =
        name == "us5" ? with_memory(load_algorithm(name), random, 0) : load_algorithm(name);
    const RuleTable table(with_shuffled_colors(original, max_colors - original.color_count(), random));
    INFO(table.algorithm().text);
    std::vector<Graph> graphs = {grid(2, 6), grid(1, 14), grid(1, max_lane_nodes),
                                 random_graph(random, 7, 5)};
    graphs[2].add_edge(graphs[2].size() - 3, graphs[2].size() - 1);
    CHECK(check_lanes(table, check_bfs(table, graphs, failures), {}) < 17);
    check_batches(table, {grid(1, max_lane_nodes)}, {}, {});
    graphs.clear();
    for (const int nodes : {16, 30, 31, 46, 47, 64}) {
      graphs.push_back(grid(1, nodes));
      graphs.back().add_edge(nodes - 1, nodes - 3 - nodes % 2);
    }
    check_bfs(table, graphs, failures);
  }
  CHECK(!failures.empty());
}

TEST_CASE("the reduced BFS agrees with the reference on graphs rich in twins", "[agreement]") {
  Random random(20);
  std::set<std::string> failures;
  std::vector<Algorithm> algorithms = sample_algorithms(20, 3, 30);
  const Algorithm forgetful = load_algorithm(project_path("tests/cases/rules/stops-on-first-color.rules"));
  for (int count = 0; count < 60; ++count) {
    // Painting the first color where an algorithm would finish a node makes visits matter.
    Algorithm algorithm = count % 2 == 0 ? with_rare_rule(forgetful, random)
                                         : algorithms[random.below(known_algorithms().size())];
    algorithm.rules[random.below(algorithm.rules.size())].paint = first_color;
    algorithms.push_back(algorithm_from_text(write_rule_file(algorithm)));
  }
  for (const Algorithm& algorithm : algorithms) {
    INFO(algorithm.text);
    check_bfs(RuleTable(algorithm), {rich_in_twins(random, 5), rich_in_twins(random, 6)}, failures);
  }
  CHECK(failures.size() == 5);
}

TEST_CASE("the lanes decide the bundled algorithms on their own classes alone", "[agreement]") {
  for (const std::string& name : bundled_names()) {
    INFO(name);
    const RuleTable table(load_algorithm(name));
    const std::vector<Instance> batch = from_every_start(graphs_up_to(table.algorithm().graph_class, 7));
    const BatchChecker checker(table, {}, true, false);
    CHECK(checker.check(batch, {}).total().failing == 0);
    CHECK(checker.graphs_left_to_bfs() == 0);
  }
}

TEST_CASE("tables that count stay in the lanes, with the work of their presence-only twins", "[agreement]") {
  const std::vector<Instance> batch = from_every_start(graphs_up_to(GraphClass::subcubic, 9));
  const auto work = [&](const Algorithm& algorithm) {
    const RuleTable table(algorithm);
    const BatchChecker checker(table, {}, true, false);
    CHECK(checker.check(batch, {}).total().failing == 0);
    CHECK(checker.graphs_left_to_bfs() == 0);
    return checker.expanded_in_lanes();
  };
  const std::uint64_t plain = work(load_algorithm("gen6"));
  CHECK(work(edited("gen6", "head2  if path ", "head2 if count(path) = 1 ")) < 2 * plain);
  CHECK(work(spelled_out(load_algorithm("gen6"), 4)) < 2 * plain);
}

TEST_CASE("groups that do not fit their memory are explored in parts", "[agreement]") {
  const RuleTable table(load_algorithm("pf5"));
  std::vector<Instance> batch;
  for_each_graph(GraphClass::connected, 7, [&](Adjacency rows) {
    batch.push_back({{Graph(rows)}, first_bits(7)});
  });
  std::vector<std::uint64_t> left_to_bfs;
  for (std::size_t bytes = 1 << 14; bytes <= 1 << 24; bytes *= 2) {
    const BatchChecker checker(table, {.reductions = {.probes = false}, .lane_memory = bytes}, true, false);
    with_threads(1, [&] { CHECK(checker.check(batch, {}).total().failing == 228); });
    left_to_bfs.push_back(checker.graphs_left_to_bfs());
  }
  CHECK(left_to_bfs.front() > 800);
  CHECK(left_to_bfs.back() == 0);
}

TEST_CASE("a sweep in which most graphs fail stays on the fast path", "[agreement]") {
  const RuleTable table(load_algorithm("tf5"));
  std::vector<Instance> batch;
  for_each_graph(GraphClass::connected, 7, [&](Adjacency rows) {
    batch.push_back({{Graph(rows)}, first_bits(7)});
  });
  const BatchChecker checker(table, {}, true, false);
  CHECK(checker.check(batch, {}).total().failing == 794);
  CHECK(checker.graphs_left_to_bfs() < batch.size() / 50);
}

TEST_CASE("detour summaries are derived for Gen6, and for TF5 where there is no triangle", "[agreement]") {
  const auto exits = [](const std::string& name, int head, bool independent) {
    const RuleTable table(load_algorithm(name));
    const ReducedRules program(table, DecisionDiagram::of_presence(table), {});
    const DetourSummary* summary = program.summary({head, first_color, bit(0) | bit(1), independent}, 9);
    if (summary == nullptr) return std::size_t{0};
    std::set<DetourExit> all;
    for (const DetourSummary::Node& node : summary->nodes) {
      if (node.kind == DetourSummary::leaf && node.shortcuts.empty()) return std::size_t{0};
      for (const auto& [exit, robust] : node.shortcuts) all.insert(exit);
    }
    return all.size();
  };
  CHECK(exits("gen6", 3, false) == 3);
  CHECK(exits("tf5", 4, false) == 0);
  const RuleTable table(load_algorithm("tf5"));
  CHECK(ReducedRules(table, DecisionDiagram::of_presence(table), {})
            .summary({4, first_color, bit(0) | bit(1), true}, 9) != nullptr);
}

}  // namespace crayon::test
