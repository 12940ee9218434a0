// The lanes where they could lie: in their numbering, with a trail, and with states that are taken as alike.
#include "algorithms/load_algorithm.hpp"
#include "checker/check/reductions/alike_states.hpp"
#include "checker/check/sweep/batch_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/pattern.hpp"
#include "tests/check/lane_judge.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

constexpr std::array all_numberings = {Numbering::as_given, Numbering::breadth_first, Numbering::depth_first};

Algorithm untuned_table(const std::string& name) {
  return load_algorithm(project_path("tests/cases/tables/" + name + ".rules"));
}

Graph graph_in(const LaneGroup& group, std::size_t lane) {
  Graph graph(group.nodes);
  for (const int b : Members(graph.nodes())) {
    for (int a = 0; a < b; ++a) {
      if (group.edge[a][b].has(lane)) graph.add_edge(a, b);
    }
  }
  return graph;
}

/// A path as long as the graph hangs from the start, so that an isomorphism must keep the start.
Graph rooted(const Graph& graph, int start) {
  Graph tailed(2 * graph.size());
  for (const auto& [a, b] : graph.edges()) tailed.add_edge(a, b);
  for (int node = graph.size(); node < tailed.size(); ++node)
    tailed.add_edge(std::exchange(start, node), node);
  return tailed;
}

void check_packing(const std::vector<Graph>& graphs, NodeSet starts, Numbering numbering) {
  LanePacking packing(graphs[0].size(), numbering);
  for (std::uint32_t index = 0; index < graphs.size(); ++index)
    packing.add(graphs[index], starts, index, true);
  packing.sort();
  const auto group = std::make_unique<LaneGroup>();
  std::vector<NodeSet> found(graphs.size());
  for (std::size_t index = 0; index < packing.groups(); ++index) {
    packing.fill(index, *group);
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
      if (group->used.has(lane) != (lane < packing.lanes_in(index))) FAIL("wrong about the use of a lane");
      if (!group->used.has(lane)) continue;
      const Graph& graph = graphs[packing.owner(index, lane)];
      NodeSet matching = 0;
      if (numbering == Numbering::as_given && graph_in(*group, lane) == graph) matching = group->starts;
      for (const int start : Members(numbering == Numbering::as_given ? 0 : starts)) {
        const Graph packed = rooted(graph_in(*group, lane), lowest(group->starts));
        matching |= are_isomorphic(packed, rooted(graph, start)) ? bit(start) : 0;
      }
      if (matching == 0) FAIL("a lane is not " << to_graph6(graph) << " from any of its starts");
      found[packing.owner(index, lane)] |= matching;
    }
  }
  CHECK(found == std::vector(graphs.size(), starts));
}

struct Verdicts {
  std::vector<KnownStart> starts;
  int only_unvisited = 0;  ///< starts whose only failure is a missed node
};

Verdicts reference_verdicts(const Algorithm& algorithm, const std::vector<Graph>& graphs) {
  Verdicts verdicts;
  for (const Graph& graph : graphs) {
    for (const int start : Members(graph.nodes())) {
      const Reference reference = reference_check(algorithm, graph, start);
      verdicts.starts.push_back({&graph, start, reference.holds()});
      verdicts.only_unvisited += reference.failures == std::set<std::string>{"unvisited"} ? 1 : 0;
    }
  }
  return verdicts;
}

std::vector<Graph> small_graphs_for(const Algorithm& algorithm, Random& random) {
  std::vector<Graph> graphs = graphs_up_to(algorithm.graph_class, 4);
  graphs.push_back(rich_in_twins(random, 5));
  graphs.push_back(random_graph(random, 5, 0));
  graphs.push_back(random_member(algorithm.graph_class, 6, random));
  return graphs;
}

void check_trails(unsigned seed, int tables) {
  Random random(seed);
  const std::vector origins = {untuned_table("tidy"),
                               load_algorithm(project_path("tests/cases/rules/stops-on-first-color.rules"))};
  int decided_by_trail = 0;
  int only_unvisited = 0;
  for (int count = 0; count < tables; ++count) {
    Algorithm algorithm = origins[count % origins.size()];
    algorithm = count % 3 == 0 ? mutant_of(algorithm, random) : with_rare_rule(algorithm, random);
    if (count % 5 == 0) algorithm = with_memory(algorithm, random, 1);
    if (count % 7 == 0)
      algorithm = with_shuffled_colors(algorithm, most_colors_with_trail - algorithm.color_count(), random);
    INFO(algorithm.text);
    const RuleTable table(algorithm);
    const std::vector<Graph> graphs = small_graphs_for(algorithm, random);
    const Verdicts verdicts = reference_verdicts(algorithm, graphs);
    const LaneSetting setting{{.detours = count % 4 > 0}, all_numberings[random.below(3)], true};
    decided_by_trail +=
        check_lanes(table, verdicts.starts, {}) - check_lanes(table, verdicts.starts, setting);
    only_unvisited += verdicts.only_unvisited;
  }
  CHECK(decided_by_trail > 5 * tables);
  CHECK(only_unvisited > tables / 4);
}

int alike_pairs(const Algorithm& algorithm) {
  const RuleTable table(algorithm);
  ReducedRulesCache cache(table, {});
  const DecisionDiagram& rules = cache.up_to_degree(5)->rules;
  const std::array<int, max_modes> alike = find_alike_modes(rules, algorithm.absent);
  int pairs = 0;
  for (const int mode : Members(rules.modes())) pairs += alike[mode] != mode ? 1 : 0;
  return pairs;
}

/// One rule acts in one state only, so that the difference between two states is often far from where they
/// are set.
void check_alike_states(unsigned seed, int tables) {
  Random random(seed);
  std::vector<Algorithm> origins = untuned_algorithms();
  origins.push_back(load_algorithm("bit5"));
  int pairs = 0;
  int mixed_verdicts = 0;
  for (int count = 0; count < tables; ++count) {
    Algorithm algorithm = with_memory(origins[count % origins.size()], random, 0);
    const int index = random.below(algorithm.rules.size());
    Rule odd = algorithm.rules[index];
    odd.in_state = random.below(algorithm.state_count());
    if (count % 3 == 0) odd.next_state = random.below(algorithm.state_count());
    if (count % 3 == 1) odd.paint = random.below(algorithm.color_count());
    if (count % 3 == 2) odd.target = random.below(algorithm.color_count());
    algorithm.rules.insert(algorithm.rules.begin() + index, odd);
    algorithm.absent = static_cast<AbsentMode>(random.below(3));
    algorithm = algorithm_from_text(write_rule_file(algorithm));
    INFO(algorithm.text);
    const std::vector<Graph> graphs = small_graphs_for(algorithm, random);
    const std::vector<KnownStart> starts = reference_verdicts(algorithm, graphs).starts;
    check_lanes(RuleTable(algorithm), starts, {.numbering = all_numberings[random.below(3)]});
    const auto holding = std::ranges::count(starts, true, &KnownStart::holds);
    mixed_verdicts += holding > 3 && holding < std::ssize(starts) ? 1 : 0;
    pairs += alike_pairs(algorithm);
  }
  CHECK(pairs > tables);
  CHECK(mixed_verdicts > tables / 10);
}

}  // namespace

TEST_CASE("each start of a graph has a lane with that very graph, however it is numbered", "[agreement]") {
  Random random(40);
  for (const Numbering numbering : all_numberings) {
    for (int nodes = 1; nodes <= max_lane_nodes; ++nodes) {
      const std::vector graphs = {random_graph(random, nodes, 0), random_graph(random, nodes, 4 * nodes)};
      check_packing(graphs, first_bits(nodes), numbering);
      check_packing(graphs, bit(nodes - 1), numbering);
    }
    std::vector<Graph> many;
    while (many.size() < lane_count + 70) many.push_back(random_graph(random, 6, 5));
    check_packing(many, bit(2), numbering);
  }
}

TEST_CASE("a trail agrees with the reference on some tables that wipe", "[agreement][trail]") {
  check_trails(41, 150);
}
TEST_CASE("a trail agrees with the reference on many tables that wipe", "[agreement][trail][long]") {
  check_trails(42, 1500);
}

TEST_CASE("the lanes keep a trail once a graph is seen to hold with one, and report it", "[trail]") {
  const std::vector<Instance> batch = from_every_start(graphs_up_to(GraphClass::tree, 9));
  for (const std::string name : {"tidy", "alldone"}) {
    const RuleTable table(untuned_table(name));
    const BatchChecker checker(table, {}, true, false);
    for (int round = 0; round < 2; ++round) {
      const Findings findings = checker.check(batch, {});
      CHECK(findings.total().failing == 0);
      CHECK(findings.leaves_first_color == (name == "tidy"));
      CHECK(checker.graphs_left_to_bfs() == (name == "tidy" ? 1 : 0));
    }
  }
}

TEST_CASE("the lanes stop skipping detours whose visits the trail needs", "[trail]") {
  std::string text = untuned_table("tidy").text;
  const RuleTable table(
      algorithm_from_text(text.insert(text.find("1: "), "0: init if path and not init -> done, path\n")));
  const BatchChecker checker(table, {}, true, false);
  CHECK(checker.check(from_every_start(graphs_up_to(GraphClass::tree, 9)), {}).total().failing == 0);
  CHECK(checker.graphs_left_to_bfs() == 2);
}

TEST_CASE("a table with too many colors for a trail goes to the BFS", "[trail]") {
  Random random(43);
  const RuleTable table(with_shuffled_colors(untuned_table("tidy"), 5, random));
  const std::vector<Instance> batch = from_every_start(graphs_up_to(GraphClass::tree, 6));
  const BatchChecker checker(table, {}, true, false);
  CHECK(checker.check(batch, {}).total().failing == 0);
  CHECK(checker.graphs_left_to_bfs() == batch.size() - 1);
}

TEST_CASE("alike states agree with the reference on some tables with memory", "[agreement][states]") {
  check_alike_states(44, 220);
}
TEST_CASE("alike states agree with the reference on many tables with memory", "[agreement][states][long]") {
  check_alike_states(45, 2200);
}

TEST_CASE("states are alike until an action can tell them apart", "[states]") {
  const auto pairs = [](const std::string& rules) {
    return alike_pairs(algorithm_from_text("algorithm T\ncolors a b\nmemory p q\n" + rules));
  };
  const std::string reads_on_b = "1: b in p -> b, stop\n2: b -> a, stop\n";
  CHECK(pairs("1: a -> b, a\n2: b -> b, stop\n") == 2);
  CHECK(pairs("1: a -> b, a\n2: b in p -> b, stop\n") == 1);
  CHECK(pairs(reads_on_b + "3: a -> b, a\n") == 1);
  CHECK(pairs(reads_on_b + "3: a -> a, b\n") == 0);
  CHECK(pairs(reads_on_b + "3: a -> a, b, q\n") == 1);
  CHECK(pairs(reads_on_b + "3: a -> b, stay\n") == 0);
  CHECK(pairs("1: b in p -> b, a, p\n2: b -> b, b, p\n3: a -> b, stop\n") == 1);
  CHECK(
      pairs(
          "1: b in p if count(a) > 2 -> b, stop\n2: b in q if count(a) > 1 -> b, stop\n3: a -> b, stop\n") ==
      1);
  CHECK(pairs("absent stay\n" + reads_on_b + "3: a -> b, a\n") == 0);
  CHECK(pairs("1: b in p -> b, stop\n2: b -> b, a\n3: a -> b, stop\n") == 1);
  CHECK(pairs("1: b in p if a -> b, stop\n2: b in q if b -> b, stop\n3: a -> b, stop\n") == 1);
  CHECK(pairs("1: b in p if a -> b, stop\n2: b in q if count(a) > 1 -> b, stop\n3: a -> b, stop\n") == 1);
}

TEST_CASE("alike states save work", "[states]") {
  const RuleTable table(untuned_table("defer"));
  const std::vector<Instance> batch = from_every_start(graphs_up_to(GraphClass::connected, 7));
  const BatchChecker with(table, {}, true, false);
  const BatchChecker without(table, {.reductions = {.states = false}}, true, false);
  CHECK(with.check(batch, {}).total() == without.check(batch, {}).total());
  CHECK(10 * with.expanded_in_lanes() < 9 * without.expanded_in_lanes());
}

TEST_CASE("tables that nobody tuned for are decided in the lanes, as the BFS decides them", "[agreement]") {
  for (const Algorithm& algorithm : untuned_algorithms()) {
    INFO(algorithm.name);
    const RuleTable table(algorithm);
    const BatchChecker checker(table, {}, true, false);
    CHECK(checker.check(from_every_start(graphs_up_to(algorithm.graph_class, 7)), {}).total().failing == 0);
    CHECK(checker.graphs_left_to_bfs() <= 1);
    const std::vector<Instance> any = from_every_start(graphs_up_to(GraphClass::connected, 6));
    CHECK(BatchChecker(table, {.reductions = {.probes = false}}, true, false).check(any, {}).total() ==
          BatchChecker(table, {.lanes = false}, true, false).check(any, {}).total());
  }
}

}  // namespace crayon::test
