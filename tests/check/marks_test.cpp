// Hidden marks, where they could lie: in each step, and on the first size at which a table fails.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/lanes/lane_packing.hpp"
#include "checker/check/sweep/mark_choice.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

Algorithm lazy6() { return load_algorithm(project_path("tests/cases/provable/lazy6.rules")); }

std::vector<Algorithm> marking_tables() {
  return {lazy6(), load_algorithm("bit5"), load_algorithm("gen7"), load_algorithm("tf6")};
}

std::shared_ptr<const ReducedRules> chosen_for(const Algorithm& algorithm) {
  return choose_hidden_mark(RuleTable(algorithm), {}, algorithm.graph_class, 9, {});
}

Algorithm changed(Algorithm algorithm, Random& random) {
  for (int changes = 1 + random.below(2); changes > 0; --changes)
    algorithm = random.below(4) == 0 ? mutant_of(algorithm, random) : with_rare_rule(algorithm, random);
  return random.below(4) == 0 ? with_memory(algorithm, random, 1) : algorithm;
}

/// Null if the table has no such mark.
std::unique_ptr<ReducedRules> hiding(const Algorithm& algorithm, HiddenMark mark) {
  const RuleTable table(algorithm);
  ReducedRulesCache cache(table, {});
  const ReducedRules& plain = *cache.up_to_degree(6);
  if (!contains(plain.possible_marks(), mark.color) || mark.color == mark.support) return nullptr;
  return std::make_unique<ReducedRules>(table, plain.rules, Reductions(), mark);
}

/// Holds a summary's step against the rule file, on one graph.
struct StepJudge {
  struct Place {
    std::vector<int> colors;
    int at = 0, state = 0;
    bool has_stopped = false;
    bool operator==(const Place&) const = default;
  };

  const Algorithm& algorithm;
  const Graph& graph;
  HiddenMark mark;

  [[nodiscard]] ColorCounts seen(const Place& place, int node, NodeSet without = 0) const {
    ColorCounts counts{};
    for (const int other : Members(graph.neighbors(node) & ~without)) ++counts[place.colors[other]];
    return counts;
  }

  [[nodiscard]] bool may_be_marked(const Place& place, int node) const {
    return node != place.at && (mark.support == HiddenMark::anywhere || seen(place, node)[mark.support] > 0);
  }

  /// With the marks hidden that may be. The state after a stop means nothing.
  [[nodiscard]] Place written(Place place) const {
    if (place.has_stopped) place.state = 0;
    for (const int node : Members(graph.nodes())) {
      if (place.colors[node] == mark.color && may_be_marked(place, node)) place.colors[node] = first_color;
    }
    return place;
  }

  [[nodiscard]] NodeSet of_kind(const Place& place, const NeighborKind& kind) const {
    NodeSet members = 0;
    for (const int node : Members(graph.neighbors(place.at))) {
      const ColorCounts counts = seen(place, node, bit(place.at));
      bool fits = place.colors[node] == kind.color;
      for (const int color : Members(kind.watched))
        fits &= counts[color] >= kind.sees.least[color] && counts[color] <= kind.sees.most[color];
      members |= fits ? bit(node) : 0;
    }
    return members;
  }

  [[nodiscard]] std::vector<Place> exits(const ReducedRules& rules, const Place& from) const {
    ColorSet palette = 0;
    for (const int node : Members(graph.nodes() & ~bit(from.at))) palette |= bit(from.colors[node]);
    const DetourSummary* summary = rules.summary(
        {mode_of(from.colors[from.at], from.state), 0, palette & rules.meaningful_colors(), mark.independent},
        5);
    if (summary == nullptr) return {};
    const DetourSummary::Node* node = &summary->nodes.back();
    while (node->kind != DetourSummary::leaf)
      node =
          &summary->nodes[size_of(of_kind(from, summary->kinds[node->kind])) >= node->at_least ? node->if_yes
                                                                                               : node->if_no];
    std::vector<Place> places;
    for (const auto& [exit, robust] : node->shortcuts) {
      Place left{from.colors, from.at, state_in(exit.center), exit.kind == DetourExit::stops};
      left.colors[from.at] = color_in(exit.center);
      if (left.has_stopped) places.push_back(left);
      for (const int to : Members(left.has_stopped ? 0 : of_kind(from, summary->kinds[exit.kind]))) {
        places.emplace_back(left).at = to;
        places.back().colors[to] = exit.color;
      }
    }
    return places;
  }

  /// Whether every execution comes to what one of the exits stands for, after at least one action.
  [[nodiscard]] bool must_reach(const std::vector<Place>& exits, Place place, int depth = 0) const {
    if (depth > 0 && std::ranges::count(exits, written(place)) > 0) return true;
    const int index = algorithm.match(mode_of(place.colors[place.at], place.state), seen(place, place.at));
    if (place.has_stopped || index == no_rule || depth > 200) return false;
    const Rule& rule = algorithm.rules[index];
    NodeSet targets = rule.moves() ? of_kind(place, {rule.target}) : bit(place.at);
    if (targets == 0 && algorithm.absent == AbsentMode::fail) return false;
    place.has_stopped = rule.target == target_stop || (targets == 0 && algorithm.absent == AbsentMode::stop);
    if (targets == 0) targets = bit(place.at);
    place.colors[place.at] = rule.paint;
    if (rule.next_state != same_state) place.state = rule.next_state;
    bool all = true;
    for (const int to : Members(targets))
      all = all && must_reach(exits, {place.colors, to, place.state, place.has_stopped}, depth + 1);
    return all;
  }
};

/// From any configurations, reachable or not. Returns how many steps began with a mark.
int check_steps(const Algorithm& algorithm, HiddenMark mark, Random& random) {
  const auto rules = hiding(algorithm, mark);
  int marked_steps = 0;
  for (int count = 0; count < 60 && rules; ++count) {
    const int extra = random.below(5);  // apart, since compilers differ in the order of arguments
    const Graph graph = random_graph(random, 2 + random.below(5), extra);
    if (mark.independent && !belongs(GraphClass::triangle_free, graph)) continue;
    const StepJudge judge{algorithm, graph, mark};
    StepJudge::Place from{{}, 0, static_cast<int>(random.below(algorithm.state_count()))};
    const std::array<int, 3> colors = {first_color, mark.support,
                                       static_cast<int>(random.below(algorithm.color_count()))};
    for (int node = 0; node < graph.size(); ++node) from.colors.push_back(colors[random.below(3)]);
    std::ranges::replace(from.colors, mark.color, first_color);
    from.colors[0] = random.below(algorithm.color_count());
    StepJudge::Place real = from;
    for (const int node : Members(graph.nodes())) {
      if (from.colors[node] == first_color && judge.may_be_marked(from, node) && random.below(2) == 0)
        real.colors[node] = mark.color;
    }
    const std::vector<StepJudge::Place> exits = judge.exits(*rules, from);
    if (exits.empty()) continue;
    if (!judge.must_reach(exits, real))
      FAIL(algorithm.text << fmt::format("mark {} by {} on {} in {}", mark.color, mark.support,
                                         to_graph6(graph), fmt::join(real.colors, " ")));
    marked_steps += real == from ? 0 : 1;
  }
  return marked_steps;
}

/// Checks each size whose smaller ones hold with the mark hidden. Returns the size that fails, or 0.
int check_sizes(const Algorithm& algorithm, GraphClass graph_class, HiddenMark mark, std::uint64_t& shown) {
  const auto rules = hiding(algorithm, mark);
  if (!rules) return 0;
  INFO(algorithm.text);
  const RuleTable table(algorithm);
  const auto group = std::make_unique<LaneGroup>();
  for (int nodes = 1; nodes <= 6; ++nodes) {
    std::vector<std::pair<Graph, int>> starts;
    LanePacking packing(nodes, Numbering::breadth_first);
    for_each_graph(graph_class, nodes, [&](Adjacency rows) {
      for (int start = 0; start < nodes; ++start) {
        packing.add(Graph(rows), bit(start), starts.size(), false);
        starts.emplace_back(Graph(rows), start);
      }
    });
    packing.sort();
    REQUIRE(packing.groups() == 1);
    packing.fill(0, *group);
    group->induction_modes = rules->entered_modes();
    std::vector<LaneOutcome> outcomes;
    for (const InstructionSet set : supported_instructions())
      outcomes.push_back(make_lane_engine(set, {})->explore(*rules, *group, {}));
    bool all_shown = true;
    bool fails = false;
    for (std::size_t lane = 0; lane < starts.size(); ++lane) {
      const auto& [graph, start] = starts[packing.owner(0, lane)];
      BfsChecker bfs(table, {});
      const bool holds = !bfs.failing_start(graph, bit(start));
      if (!holds && !std::exchange(fails, true)) REQUIRE(!reference_check(algorithm, graph, start).holds());
      for (const LaneOutcome& outcome : outcomes) {
        if (outcome.failed.has(lane)) FAIL("a hidden mark cannot show a failure");
        const bool is_shown = !outcome.undecided.has(lane);
        if (is_shown && (!holds || bfs.left_first_color()))
          FAIL("wrong on " << to_graph6(graph) << " from " << start);
        all_shown &= is_shown;
        shown += is_shown ? 1 : 0;
      }
    }
    if (!all_shown) return fails ? nodes : 0;
  }
  return 0;
}

void check_changed_tables(unsigned seed, int tables_of_each) {
  Random random(seed);
  for (const Algorithm& origin : marking_tables()) {
    const HiddenMark mark = chosen_for(origin)->mark.value();
    int late = 0;
    int marked_steps = 0;
    std::uint64_t shown = 0;
    check_sizes(origin, GraphClass::connected, mark, shown);
    for (int count = 0; count < tables_of_each; ++count) {
      const Algorithm algorithm = changed(origin, random);
      late += check_sizes(algorithm, origin.graph_class, mark, shown) >= 4 ? 1 : 0;
      const HiddenMark odd{static_cast<int>(random.below(origin.color_count())),
                           static_cast<int>(random.below(origin.color_count())), random.below(2) == 0};
      check_sizes(algorithm, GraphClass::connected, odd, shown);
      marked_steps += check_steps(algorithm, mark, random);
      marked_steps += check_steps(algorithm, odd, random);
    }
    CHECK(late > tables_of_each / 40);
    CHECK(shown > 34 * supported_instructions().size() * tables_of_each);
    CHECK(marked_steps > 3 * tables_of_each);
  }
}

}  // namespace

TEST_CASE("hidden marks agree with the BFS on some tables that fail late", "[agreement][marks]") {
  check_changed_tables(31, 60);
}
TEST_CASE("hidden marks agree with the BFS on many tables that fail late", "[agreement][marks][long]") {
  check_changed_tables(32, 800);
}

TEST_CASE("a step with any mark hidden has every true execution in it", "[agreement][marks]") {
  Random random(33);
  int marked_steps = 0;
  for (const Algorithm& algorithm : sample_algorithms(34, 3, 150)) {
    for (int count = 0; count < 4; ++count) {
      const auto color = [&] { return static_cast<int>(random.below(algorithm.color_count())); };
      marked_steps += check_steps(algorithm, {color(), color(), count == 0}, random);
    }
  }
  CHECK(marked_steps > 1000);
}

TEST_CASE("the mark to hide comes from the table", "[marks]") {
  const auto named = [](const Algorithm& algorithm) {
    const auto rules = chosen_for(algorithm);
    return rules ? algorithm.colors[rules->mark.value().color] + " by " +
                       algorithm.colors[rules->mark.value().support]
                 : "none";
  };
  Random random(35);
  CHECK(named(with_shuffled_colors(lazy6(), 3, random)) == "neigh by path");
  CHECK(named(load_algorithm("bit5")) == "neigh by path");
  CHECK(named(load_algorithm("gen7")) == "idle by init");
  CHECK(named(load_algorithm("tf6")) == "idle by init");
  for (const std::string name : {"gen6", "tf5", "pf5", "bfs8"}) CHECK(named(load_algorithm(name)) == "none");
  // TF6 asks for fin, so a step may differ without the finished nodes.
  CHECK(chosen_for(load_algorithm("tf6"))->dead_colors() == 0);
  CHECK(chosen_for(lazy6())->dead_colors() == bit(2));
}

TEST_CASE("a hidden mark leaves a fifth of the work or less", "[marks]") {
  for (const Algorithm& algorithm : marking_tables()) {
    std::vector<Instance> batch;
    const int nodes = algorithm.graph_class == GraphClass::connected ? 7 : 9;
    for_each_graph(algorithm.graph_class, nodes, [&](Adjacency rows) {
      batch.push_back({{Graph(rows)}, first_bits(nodes)});
    });
    const RuleTable table(algorithm);
    const BatchChecker with(table, {}, true, false);
    const BatchChecker without(table, {}, true, false);
    const Findings findings = with.check(batch, {}, true, chosen_for(algorithm).get());
    CHECK(!findings.hiding_fell_short);
    CHECK(findings.total() == without.check(batch, {}, true).total());
    CHECK(5 * with.expanded_in_lanes() < without.expanded_in_lanes());
  }
}

TEST_CASE("a sweep with a hidden mark reports what one without does", "[marks]") {
  const auto with_rule = [](const std::string& rule) {
    return edited("bit5", "1:  init ", "0: " + rule + "\n1: init ");
  };
  // The first two pass the trial, and fail from 7 and from 8 nodes. The last holds, but not for all that a
  // hidden mark stands for.
  for (const auto& [algorithm, verdict] :
       {std::pair{with_rule("head if count(neigh) = 4 and count(path) = 1 and init -> fin, path"),
                  "violated"},
        {with_rule("head if count(neigh) = 6 -> fin, stop"), "violated"},
        {with_rule(
             "init if count(head) = 2 -> fin, stop\n0: head in probing if count(neigh) = 7 -> head, init"),
         "holds"}}) {
    INFO(algorithm.text);
    REQUIRE(chosen_for(algorithm) != nullptr);
    SweepSpec whole = all_graphs(algorithm, GraphClass::connected, 8);
    whole.keep_going = true;
    std::vector<SweepSpec> specs(2, whole);
    specs[1].fewest_nodes = 8;
    specs[1].start = "0";
    for (const SweepSpec& spec : specs) {
      const std::string expected = report_json(sweep(spec, {{.reductions = {.marks = false}}}));
      CHECK_HAS(expected, verdict);
      CHECK(report_json(sweep(spec, {{.reductions = {.probes = false}}})) == expected);
    }
  }
}

}  // namespace crayon::test
