// Induction on the size, where it could lie: on the first size at which a table fails.
#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/lanes/lane_packing.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// By start: the lanes that fail or are undecided.
std::vector<LaneOutcome> outcomes_by_start(const ReducedRules& rules, const std::vector<Graph>& graphs,
                                           InstructionSet instructions) {
  const auto engine = make_lane_engine(instructions, {});
  const auto group = std::make_unique<LaneGroup>();
  std::vector<LaneOutcome> outcomes;
  for (int start = 0; start < graphs[0].size(); ++start) {
    LanePacking packing(graphs[0].size(), Numbering::as_given);
    for (const Graph& graph : graphs) packing.add(graph, bit(start), 0, false);
    packing.fill(0, *group);
    group->induction_modes = rules.entered_modes();
    outcomes.push_back(engine->explore(rules, *group, {}));
  }
  return outcomes;
}

struct LaneTally {
  std::uint64_t decided = 0, undecided = 0, covered = 0;
};

/// Checks each size whose smaller ones hold by their colors. Returns the size that fails, or 0.
int check_induction(const Algorithm& algorithm, int most_nodes, LaneTally& tally) {
  INFO(algorithm.text);
  const RuleTable table(algorithm);
  ReducedRulesCache cache(table, {});
  const ReducedRules& rules = *cache.up_to_degree(most_nodes - 1);
  if (rules.dead_colors() == 0) return 0;
  static std::map<std::pair<GraphClass, int>, std::vector<Graph>> known;
  for (int nodes = 1; nodes <= most_nodes; ++nodes) {
    std::vector<Graph>& graphs = known[{algorithm.graph_class, nodes}];
    if (graphs.empty())
      for_each_graph(algorithm.graph_class, nodes, [&](Adjacency rows) { graphs.emplace_back(rows); });
    REQUIRE(graphs.size() <= lane_count);
    std::vector<std::vector<LaneOutcome>> by_set;
    for (const InstructionSet set : supported_instructions())
      by_set.push_back(outcomes_by_start(rules, graphs, set));
    for (const LaneWork::Induction& work : by_set[0][0].work.in_mode) tally.covered += work.covered;
    BfsChecker bfs(table, {});
    bool fails = false;
    for (std::size_t lane = 0; lane < graphs.size(); ++lane) {
      for (int start = 0; start < nodes; ++start) {
        const bool holds = !bfs.failing_start(graphs[lane], bit(start));
        const bool is_new_failure = !holds && !std::exchange(fails, true);
        if (is_new_failure) REQUIRE(!reference_check(algorithm, graphs[lane], start).holds());
        for (const std::vector<LaneOutcome>& outcomes : by_set) {
          const bool is_decided = !outcomes[start].undecided.has(lane);
          ++(is_decided ? tally.decided : tally.undecided);
          if (is_decided && outcomes[start].failed.has(lane) == holds)
            FAIL("wrong on " << to_graph6(graphs[lane]) << " from " << start);
        }
      }
    }
    if (fails || bfs.left_first_color()) return fails ? nodes : 0;
  }
  return 0;
}

void check_late_failures(unsigned seed, int tables, int most_nodes) {
  Random random(seed);
  std::vector<Algorithm> origins = known_algorithms();
  for (const std::string& path : files_in("tests/cases/late")) origins.push_back(load_algorithm(path));
  for (const Algorithm& untuned : untuned_algorithms()) origins.push_back(untuned);
  LaneTally tally;
  for (const Algorithm& origin : origins) check_induction(origin, most_nodes, tally);
  int late = 0;
  for (int count = 0; count < tables; ++count) {
    Algorithm algorithm = origins[random.below(origins.size())];
    for (int changes = 1 + random.below(2); changes > 0; --changes)
      algorithm = random.below(4) == 0 ? mutant_of(algorithm, random) : with_rare_rule(algorithm, random);
    if (count % 3 == 0) algorithm = with_memory(algorithm, random, 1);
    late += check_induction(algorithm, most_nodes, tally) >= 4 ? 1 : 0;
  }
  CHECK(late > tables / 20);
  CHECK(20 * tally.undecided < tally.decided);
  CHECK(tally.covered > 10U * tables);
}

ColorSet dead_colors_of(const Algorithm& algorithm, int degree = 10) {
  const RuleTable table(algorithm);
  return ReducedRulesCache(table, {}).up_to_degree(degree)->dead_colors();
}

}  // namespace

TEST_CASE("induction agrees with the BFS on some tables that fail late", "[agreement]") {
  check_late_failures(16, 300, 6);
}
TEST_CASE("induction agrees with the BFS on many tables that fail late", "[agreement][long]") {
  check_late_failures(17, 6000, 6);
}
TEST_CASE("induction agrees with the BFS up to seven nodes", "[long]") { check_late_failures(18, 200, 7); }

TEST_CASE("induction's dead colors come from the table") {
  CHECK(dead_colors_of(load_algorithm("gen6")) == bit(2));
  CHECK(dead_colors_of(load_algorithm("pf5")) == bit(4));
  CHECK(dead_colors_of(load_algorithm("tf5")) == bit(3));
  CHECK(dead_colors_of(load_algorithm("bit5")) == bit(2));
  CHECK(dead_colors_of(edited("bit5", "wiping  if neigh", "wiping if neigh and not fin")) == 0);
  CHECK(dead_colors_of(load_algorithm("tc3")) == 0);
  CHECK(dead_colors_of(edited("gen6", "head2  if path ", "head2 if path and degree < 9 ")) == 0);
  CHECK(dead_colors_of(edited("gen6", "head2  if path ", "head2 if path and degree < 9 "), 8) == bit(2));
  CHECK(dead_colors_of(edited("gen6", "-> fin, stop", "-> fin, fin")) == 0);
  CHECK(dead_colors_of(edited("tf5", "-> fin, head", "-> fin, init")) == 0);
  CHECK(dead_colors_of(spelled_out(load_algorithm("gen6"), 4), 4) == bit(2));
}

TEST_CASE("induction leaves a third of the work or less") {
  std::vector<Instance> batch;
  for_each_graph(GraphClass::triangle_free, 9, [&](Adjacency rows) {
    batch.push_back({{Graph(rows)}, first_bits(9)});
  });
  for (const Algorithm& algorithm :
       {load_algorithm("gen6"), load_algorithm("tf5"),
        load_algorithm(project_path("tests/cases/rules/wipes-by-its-state.rules")),
        edited("gen6", "head2  if path ", "head2 if count(path) = 1 ")}) {
    const RuleTable table(algorithm);
    const BatchChecker with(table, {}, true, false);
    const BatchChecker without(table, {}, true, false);
    CHECK(with.check(batch, {}, true).total() == without.check(batch, {}).total());
    CHECK(3 * with.expanded_in_lanes() < without.expanded_in_lanes());
    CHECK(with.graphs_left_to_bfs() + without.graphs_left_to_bfs() == 0);
  }
}

TEST_CASE("no sweep leans on smaller sizes that fail or that it has not seen") {
  // It forgets to stop, so it fails everywhere; but with induction, only the single node would show that.
  const Algorithm endless = edited("gen6", "-> fin, stop", "-> head2, stay");
  // This one fails from 3 nodes on, and only from a start with two finished neighbors.
  const Algorithm late =
      edited("pf5", "3: init ", "0: d0 if count(init) = 3 and not d1 and not d2 -> fin, init\n3: init ");
  for (const Algorithm& algorithm : {endless, late}) {
    SweepSpec whole = all_graphs(algorithm, algorithm.graph_class, 6);
    whole.keep_going = true;
    std::vector<SweepSpec> specs(4, whole);
    specs[1].fewest_nodes = 6;
    specs[2].start = "0";
    specs[3].shard = {1, 2};
    for (const SweepSpec& spec : specs) {
      const std::string expected = report_json(sweep(spec, {{.lanes = false}}));
      CHECK_HAS(expected, "violated");
      const Workspace workspace;
      const SweepOptions options{{.reductions = {.probes = false}}, {}, workspace.path("j")};
      CHECK(report_json(sweep(spec, options)) == expected);
      const std::string journal = workspace.read("j");
      workspace.write("j", journal.substr(0, journal.find("{\"stage\":6")));
      CHECK(report_json(sweep(spec, options)) == expected);
    }
  }
  std::vector<NamedGraph> supplied;
  for_each_graph(GraphClass::connected, 5, [&](Adjacency rows) { supplied.push_back({Graph(rows)}); });
  CHECK(sweep({.algorithm = endless, .keep_going = true}, {{.reductions = {.probes = false}}},
              stream_of(supplied))
            .findings.total()
            .failing == 21);
}

TEST_CASE("smaller sizes that hold only by their paths are no ground for induction") {
  const Algorithm algorithm = load_algorithm(project_path("tests/cases/rules/stops-on-first-color.rules"));
  const SweepResult result = sweep(all_graphs(algorithm, GraphClass::connected, 4));
  CHECK(result.verdict() == Verdict::holds);
  CHECK(result.findings.leaves_first_color);
  for (const bool by_paths : {false, true}) {
    Ledger ledger(all_graphs(algorithm, GraphClass::tree, 1));
    REQUIRE((ledger.plan(1, {1, 1}) && ledger.add({1, 0}, {.leaves_first_color = by_paths})));
    CHECK(ledger.holds_by_colors(1) != by_paths);
  }
  CHECK(!sweep(all_graphs(load_algorithm("gen6"), GraphClass::connected, 4), {{.lanes = false}})
             .findings.leaves_first_color);
}

}  // namespace crayon::test
