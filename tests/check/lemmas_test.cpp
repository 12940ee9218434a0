// The lemmas of a rule file, held against the naive histories with every order of the untouched nodes.
#include <numeric>

#include "algorithms/lemma_words.hpp"
#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/lemma_bfs.hpp"
#include "checker/check/bfs/walks.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/model/trace_json.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/histories.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

logic::Atom atom_by_chance(const Algorithm& algorithm, Random& random, bool is_on_ages) {
  using Kind = logic::Atom::Kind;
  using Link = logic::Link;
  const auto term = [&] {
    return static_cast<logic::Term>(random.below(4) == 0 ? random.below(3) : 3 + random.below(3));
  };
  logic::Trait trait;
  if (random.below(is_on_ages ? 4 : 2) == 0)
    trait = logic::in_colors(1 + random.below(first_bits(algorithm.color_count())));
  if (random.below(is_on_ages ? 4 : 2) == 0)
    trait = trait & logic::adjectives[random.below(logic::adjectives.size())].trait;
  if (is_on_ages && random.below(3) == 0) return {Kind::older, term(), term()};
  if (is_on_ages)
    return logic::Atom::sees(term(), trait, 1, random.below(2) == 0 ? Link::older : Link::younger);
  const auto kind = static_cast<Kind>(random.below(logic::kind_words.size() + 3));
  const int count = 1 + random.below(3) / 2;
  if (kind == Kind::is) return logic::Atom::is(term(), trait);
  if (kind < Kind::sees) return {kind, term(), term()};
  if (kind == Kind::total) return logic::Atom::total(trait, 1 + random.below(4));
  if (kind == Kind::cyclic) return {Kind::cyclic};
  if (kind == Kind::memory && algorithm.has_memory())
    return logic::Atom::in_state(random.below(algorithm.states.size()));
  const auto link = static_cast<Link>(random.below(logic::link_words.size()));
  return logic::Atom::sees(term(), trait, link == Link::older || link == Link::younger ? 1 : count, link);
}

/// Through the writer and the parser.
Algorithm with_lemmas_by_chance(Algorithm algorithm, Random& random, int lemmas) {
  for (; lemmas > 0; --lemmas) {
    const bool is_on_ages = random.below(3) == 0;
    logic::Lemma& lemma = algorithm.lemmas.emplace_back().lemma;
    for (int conditions = 1 + random.below(is_on_ages ? 6 : 4); conditions > 0; --conditions)
      lemma.push_back({atom_by_chance(algorithm, random, is_on_ages), random.below(3) > 0});
    // Else most would break at once. Those on ages need the untouched nodes of early states.
    if (!is_on_ages && random.below(2) == 0)
      lemma.push_back({logic::Atom::total(logic::in_colors(first_bits(algorithm.color_count()) - 1),
                                          2 + random.below(2))});
    // With few colors for its nodes, a lemma lets much of the past be forgotten.
    for (int term = 0; term < logic::term_count; ++term) {
      const auto node = static_cast<logic::Term>(term);
      if (is_on_ages && mentions(lemma, node) && random.below(3) == 0)
        lemma.push_back({logic::Atom::is(node, logic::in_color(first_color))});
      if (!mentions(lemma, node) || random.below(3) > 0) continue;
      lemma.push_back({logic::Atom::is(node, logic::in_color(random.below(algorithm.colors.size()))),
                       random.below(2) == 0});
    }
  }
  return algorithm_from_text(write_rule_file(algorithm));
}

std::vector<History> beginnings_in_every_order(const Graph& graph, int start) {
  std::vector<int> order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<History> beginnings;
  do beginnings.emplace_back(order, start);
  while (std::ranges::next_permutation(order).found);
  return beginnings;
}

/// The fewest actions after which some history breaks a lemma.
std::optional<std::size_t> actions_to_breach(const Algorithm& algorithm, const Graph& graph, int start) {
  std::vector<History> level = beginnings_in_every_order(graph, start);
  std::set<History> seen(level.begin(), level.end());
  for (std::size_t actions = 0; !level.empty(); ++actions) {
    for (const History& history : std::exchange(level, {})) {
      for (const logic::StatedLemma& stated : algorithm.lemmas) {
        if (!history.obeys(stated.lemma, graph)) return actions;
      }
      for (const History& next : history.successors(algorithm, graph)) {
        if (seen.insert(next).second) level.push_back(next);
      }
    }
  }
  return std::nullopt;
}

/// The named nodes break the lemma in each history with the assumed order, and in all only if none is
/// assumed.
void check_breach(const Execution& execution, const std::vector<History>& histories) {
  const Breach& breach = execution.breach.value();
  const std::array variables = {breach.nodes[3].value_or(0), breach.nodes[4].value_or(0),
                                breach.nodes[5].value_or(0)};
  std::size_t in_order = 0;
  std::size_t breaking = 0;
  for (const History& history : histories) {
    const bool is_in_order = std::ranges::all_of(breach.assumed_order, [&](const auto& pair) {
      return std::ranges::find(history.oldest_first, pair.first) <
             std::ranges::find(history.oldest_first, pair.second);
    });
    const bool breaks =
        std::ranges::all_of(execution.algorithm.lemmas[breach.lemma].lemma, [&](const auto& literal) {
          return history.holds(literal.atom, execution.named.graph, variables) == literal.is_true;
        });
    if (is_in_order && !breaks) FAIL("the named nodes do not break the lemma");
    in_order += is_in_order ? 1 : 0;
    breaking += breaks ? 1 : 0;
  }
  REQUIRE(in_order > 0);
  REQUIRE(breach.assumed_order.empty() == (breaking == histories.size()));
}

struct BreachTally {
  int kept = 0, broken = 0, by_order = 0;
};

/// Goes on past a broken lemma, so that late states are tested as much as early ones.
void follow_with_histories(const Algorithm& algorithm, const Graph& graph, Random& random,
                           BreachTally& tally) {
  const RuleTable table(algorithm);
  Execution execution(algorithm, {graph}, random.below(graph.size()));
  std::vector<History> histories = beginnings_in_every_order(graph, execution.start);
  for (int actions = 0; actions < 30; ++actions) {
    INFO(algorithm.text << to_graph6(graph) << " from " << execution.start << " after " << actions);
    const bool is_kept = std::ranges::all_of(
        histories, [&](const History& history) { return history.obeys(algorithm.lemmas[0].lemma, graph); });
    REQUIRE(execution.breach.has_value() != is_kept);
    ++(is_kept ? tally.kept : tally.broken);
    if (!is_kept) check_breach(execution, histories);
    if (!is_kept && !execution.breach->assumed_order.empty()) ++tally.by_order;
    const Action action = act(table, graph, execution.current.configuration);
    if (action.next == 0) return;
    const int next = random.member_of(action.next);
    execution.advance(action, next);
    for (History& history : histories)
      history = history.successors(algorithm, graph).at(size_of(action.next & first_bits(next)));
    std::ranges::sort(histories);
    histories.erase(std::unique(histories.begin(), histories.end()), histories.end());
  }
}

void check_states(unsigned seed, int lemmas_for_each, int most_nodes) {
  Random random(seed);
  BreachTally tally;
  for (const Algorithm& algorithm : sample_algorithms(seed, 1, 6)) {
    for (int round = 0; round < lemmas_for_each; ++round) {
      const Graph graph = random_graph(random, most_nodes - random.below(2), random.below(4));
      follow_with_histories(with_lemmas_by_chance(algorithm, random, 1), graph, random, tally);
    }
  }
  // Each kind of state must have come up often.
  CHECK(std::min(tally.kept, tally.broken) > 25 * lemmas_for_each);
  CHECK(tally.by_order > 3 * lemmas_for_each);
}

/// Whether the graph fails from that start.
bool check_counterexample_from(const RuleTable& table, const Graph& graph, int start,
                               std::map<std::string, int>& seen) {
  const Algorithm& algorithm = table.algorithm();
  INFO(algorithm.text << to_graph6(graph) << " from " << start);
  const std::optional<std::size_t> actions = actions_to_breach(algorithm, graph, start);
  const std::optional<Walk> breach = LemmaBfs(table, {}).shortest_breach(graph, LemmaState(start));
  REQUIRE((breach ? std::optional(breach->actions()) : std::nullopt) == actions);
  const Reference reference = reference_check(algorithm, graph, start);
  const std::optional<Walk> walk = shortest_failure(table, graph, start, {});
  REQUIRE(walk.has_value() == (actions || !reference.holds()));
  ++seen[!actions ? "kept" : *actions > 2 ? "late" : "early"];
  if (!walk) return false;
  const Execution execution = replayed_failure(table, {graph}, *walk);
  if (actions) REQUIRE(execution.steps.size() <= *actions);
  if (reference.shortest_finite) REQUIRE(std::ssize(execution.steps) <= *reference.shortest_finite);
  if (reference.holds()) REQUIRE(execution.failure == Failure::broken_lemma);
  return true;
}

void check_lemma_sweeps(unsigned seed, int rounds, int most_nodes) {
  Random random(seed);
  std::map<std::string, int> seen;
  const std::vector<Algorithm> algorithms = sample_algorithms(seed, 1, 6);
  for (int round = 0; round < rounds; ++round) {
    const RuleTable table(
        with_lemmas_by_chance(algorithms[random.below(algorithms.size())], random, 1 + round % 3 / 2));
    std::uint64_t failing = 0;
    for (const Graph& graph : graphs_up_to(GraphClass::connected, most_nodes)) {
      bool fails = false;
      for (const int start : Members(graph.nodes()))
        fails |= check_counterexample_from(table, graph, start, seen);
      failing += fails ? 1 : 0;
    }
    SweepSpec spec = all_graphs(table.algorithm(), GraphClass::connected, most_nodes);
    spec.keep_going = true;
    spec.stats = round % 2 == 0;
    INFO(table.algorithm().text);
    REQUIRE(sweep(spec).findings.total().failing == failing);
  }
  for (const char* outcome : {"kept", "early", "late"}) CHECK(seen[outcome] > rounds);
}

}  // namespace

TEST_CASE("a state breaks a lemma exactly if some order of its untouched nodes does", "[lemmas]") {
  check_states(1, 20, 4);
}

TEST_CASE("sweeps and counterexamples heed lemmas as the reference does", "[lemmas]") {
  check_lemma_sweeps(2, 60, 4);
}

TEST_CASE("many more lemmas agree with the reference", "[lemmas][long]") {
  check_states(3, 40, 5);
  check_lemma_sweeps(4, 500, 4);
  check_lemma_sweeps(5, 30, 5);
}

TEST_CASE("the shorter of a broken lemma and another failure is the counterexample", "[lemmas]") {
  // From node 1 of a path, the agent can stop on node 0 with its second action, or paint on.
  const auto failure_with = [](const std::string& painted) {
    const RuleTable table(algorithm_from_text(
        "algorithm A\ncolors w b\n1: w if degree = 1 -> b, stop\n2: w -> b, w\nnever total(b, " + painted +
        ")"));
    return replayed_failure(table, {grid(1, 5)}, shortest_failure(table, grid(1, 5), 1, {}).value()).failure;
  };
  CHECK(failure_with("1") == Failure::broken_lemma);
  CHECK(failure_with("2") == Failure::unvisited);
  CHECK(failure_with("3") == Failure::unvisited);
}

TEST_CASE("one order of the untouched nodes must meet all conditions at once", "[lemmas]") {
  const auto breach_of = [](const std::string& conditions, const Graph& graph) {
    return Execution(algorithm_from_text("algorithm A\ncolors w b\n1: * -> b, stop\nnever " + conditions),
                     {graph}, 0)
        .breach;
  };
  const Graph triangle = parse_graph6("Bw");
  CHECK(!breach_of("older(x, y), older(y, z), older(z, x)", triangle));
  CHECK(!breach_of("not older(x, y), not older(y, x), not same(x, y)", triangle));
  CHECK(!breach_of("not sees_older(x, *), not sees_younger(x, *)", triangle));
  CHECK(!breach_of("sees_older(x, *), sees_younger(x, *)", grid(1, 2)));
  CHECK(breach_of("sees_older(x, *), sees_younger(x, *)", grid(1, 3)).value().assumed_order ==
        std::vector<std::pair<int, int>>{{0, 1}, {1, 2}});
  // On the path 0-1-2, the first witness for x would leave none for a.
  CHECK(breach_of("edge(a, x), sees_older(x, *), sees_older(a, *)", grid(1, 3)).value().assumed_order ==
        std::vector<std::pair<int, int>>{{1, 0}, {2, 1}});
}

TEST_CASE("only the past that the lemmas mention tells states apart", "[lemmas]") {
  const Graph graph = parse_graph6("EV~w");
  const auto states_for = [&](const std::string& condition) {
    const RuleTable table(
        algorithm_from_text(load_algorithm("gen6").text + "never not same(a, a), " + condition));
    LemmaBfs bfs(table, {});
    REQUIRE(!bfs.shortest_breach(graph, LemmaState(0)));
    return bfs.size();
  };
  const std::size_t configurations = reference_check(load_algorithm("gen6"), graph, 0).configurations;
  CHECK(states_for("is(x, path)") == configurations);
  for (const char* condition : {"is(x, <used>)", "is(p, path)", "older(x, y)", "parent(x, y)"})
    CHECK(states_for(condition) > configurations);
  CHECK(states_for("is(x, path), sees_older(x, path), sees_parent(x, *)") == configurations);
  CHECK(states_for("above(x, y)") < states_for("parent(x, y)"));
}

}  // namespace crayon::test
