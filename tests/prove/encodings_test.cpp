// The prover's window and the checker's grounding must allow all that really happens.
#include <numeric>
#include <regex>

#include "algorithms/lemma_parser.hpp"
#include "algorithms/load_algorithm.hpp"
#include "checker/trusted/proof/axioms.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/encodings.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

using logic::Lemma;

constexpr prover::Means means_of_ages = prover::means::ages | prover::means::oldest;
constexpr prover::Means all_terms = prover::means::previous | prover::means::pairs | prover::means::triples;

/// They take turns, so that a few tables cover them all.
prover::Means means_for_turn(std::size_t turn, Random& random) {
  using namespace prover::means;
  constexpr std::array pasts = {ages | oldest,  tree | nearest,       ages | youngest | recency,
                                tree | topmost, ages | oldest | tree, tree | recency};
  constexpr std::array terms = {0U, previous | shapes, pairs, all_terms};
  return pasts[turn % pasts.size()] | terms[random.below(terms.size())];
}

/// Those of one word, and one for each way in which a forbidden graph is treated.
std::vector<GraphClass> classes_with_axioms() {
  std::vector<GraphClass> classes(all_classes.begin(), all_classes.end());
  for (const char* name : {"no induced P3", "no K3 and no K1,4", "no C4 and no induced claw",
                           "cactus and no induced P5 and max-degree 4"})
    classes.push_back(class_named(name));
  return classes;
}

/// Returns the number of steps that it tried.
int check_real_steps(const Algorithm& algorithm, GraphFamily family, prover::Means means, Random& random) {
  Encodings encodings(algorithm, family, means, random);
  int steps = 0;
  for (int runs = 0; runs < 4; ++runs) {
    const Graph graph = random_member(family, 2 + random.below(runs * 6 + 3), random);
    std::optional<History> state = initial_history(graph, random.below(graph.size()), random);
    for (int actions = 0; state && actions < 200; ++actions) {
      const std::vector<History> successors = state->successors(algorithm, graph);
      const auto next =
          successors.empty() ? std::nullopt : std::optional(successors[random.below(successors.size())]);
      if (!next || random.below(2 + actions) < 2) {
        INFO(algorithm.text << name_of(family.graph_class) << " " << to_graph6(graph) << " after "
                            << actions);
        const RealStep real = real_step(algorithm, graph, *state, next, encodings.atoms, random);
        REQUIRE(encodings.window_allows(real));
        REQUIRE(encodings.grounding_allows(real));
        ++steps;
      }
      state = next;
    }
  }
  return steps;
}

void check_encodings(unsigned seed, int mutants_of_each, int random_ones) {
  Random random(seed);
  const std::vector<Algorithm> algorithms = sample_algorithms(seed, mutants_of_each, random_ones);
  for (std::size_t turn = 0; const Algorithm& algorithm : algorithms) {
    const std::vector<GraphClass> classes = classes_with_axioms();
    const GraphFamily family(classes[random.below(classes.size())],
                             random.below(4) == 0 ? random.below(7) : GraphFamily::unbounded);
    CHECK(check_real_steps(algorithm, random.below(2) == 0 ? family : algorithm.graph_class,
                           means_for_turn(turn++, random), random) >= 4);
  }
}

/// Every connected set of used nodes, with the agent on one of them, and with x and y anywhere.
void check_class_axioms(GraphClass graph_class, int most_nodes) {
  const Algorithm algorithm = algorithm_from_text("algorithm Stop\ncolors a b\n1: * -> b, stop\n");
  Random random(1);
  Encodings encodings(algorithm, graph_class, means_of_ages | all_terms | prover::means::shapes, random);
  for (const Graph& graph : graphs_up_to(graph_class, most_nodes)) {
    for (NodeSet used = 1; used <= graph.nodes(); ++used) {
      History state = initial_history(graph, lowest(used), random);
      for (int round = 0; round < graph.size(); ++round) {
        for (const int node : Members(used)) {
          const auto is_used = [&](int other) { return state.is_used[other] && graph.adjacent(node, other); };
          if (node == state.start || std::ranges::any_of(state.oldest_first, is_used))
            state.is_used[node] = true;
        }
      }
      if (std::ranges::count(state.is_used, true) != size_of(used)) continue;
      state.agent = random.member_of(used);
      state.previous = random.member_of(used);
      INFO(name_of(graph_class) << " " << to_graph6(graph) << " used " << used);
      RealStep real = real_step(algorithm, graph, state, std::nullopt, encodings.atoms, random);
      real.lemmas.clear();
      REQUIRE(encodings.window_allows(real));
      REQUIRE(encodings.grounding_allows(real));
    }
  }
}

/// It may go to any neighbor at any time, so its executions are all the walks.
Algorithm wanderer() { return algorithm_from_text("algorithm Wander\ncolors a b\n1: * -> a, a\n"); }

/// Each that differs in its way, its parents or its used nodes.
std::vector<History> all_walks(const Graph& graph) {
  std::vector<int> order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<History> states;
  for (int start = 0; start < graph.size(); ++start)
    std::ranges::move(reachable_histories(wanderer(), graph, {order, start}), std::back_inserter(states));
  return states;
}

/// The checker's axioms as they are written, with p for their fourth variable.
void check_written_axioms(const proof_checker::Axioms& axioms, GraphClass graph_class, int most_nodes) {
  std::vector<Lemma> lemmas;
  for (const std::string_view axiom : axioms)
    lemmas.push_back(lemma_from_text(std::regex_replace(std::string(axiom), std::regex(R"(\bw\b)"), "p")));
  for (const Graph& graph : graphs_up_to(graph_class, most_nodes)) {
    std::set<std::string_view> broken;
    for (History state : all_walks(graph)) {
      for (std::size_t index = 0; index < lemmas.size(); ++index) {
        const int choices = mentions(lemmas[index], logic::Term::previous) ? graph.size() : 1;
        for (state.previous = 0; state.previous < choices; ++state.previous) {
          if (!state.obeys(lemmas[index], graph)) broken.insert(axioms[index]);
        }
      }
    }
    INFO(name_of(graph_class) << " " << to_graph6(graph));
    CAPTURE(broken);
    CHECK(broken.empty());
  }
}

/// Long ways with many edges across, on which x, y and z often lie.
void check_walks(GraphClass graph_class, const std::vector<Graph>& graphs, int steps_on_each) {
  const Algorithm algorithm = wanderer();
  Random random(2);
  Encodings encodings(algorithm, graph_class, prover::means::tree | prover::means::topmost | all_terms,
                      random);
  for (const Graph& graph : graphs) {
    History state = initial_history(graph, random.below(graph.size()), random);
    for (int step = 0; step < steps_on_each && graph.size() > 1; ++step) {
      std::vector<History> successors = state.successors(algorithm, graph);
      History next = successors[random.below(successors.size())];
      for (int tries = 0; tries < 2 && next.way.size() < state.way.size(); ++tries)
        next = successors[random.below(successors.size())];
      INFO(name_of(graph_class) << " " << to_graph6(graph) << " after " << step);
      const RealStep real = real_step(algorithm, graph, state, next, encodings.atoms, random);
      REQUIRE(encodings.window_allows(real));
      REQUIRE(encodings.grounding_allows(real));
      state = next;
    }
  }
}

proof_checker::Axioms written_axioms_of(GraphClass graph_class) {
  proof_checker::Line line(graph_class.name(), 0);
  return proof_checker::read_class(line).never;
}

std::vector<Graph> some_members(GraphClass graph_class, int count) {
  Random random(6);
  std::vector<Graph> graphs;
  while (std::ssize(graphs) < count)
    graphs.push_back(random_member(graph_class, 5 + random.below(12), random));
  return graphs;
}

}  // namespace

TEST_CASE("the written axioms hold in every walk on all graphs up to 4 nodes",
          "[proofs][encodings][faults]") {
  check_written_axioms(proof_checker::axioms_of_past(), GraphClass::connected, 4);
  for (const GraphClass graph_class : classes_with_axioms())
    check_written_axioms(written_axioms_of(graph_class), graph_class, 4);
}
TEST_CASE("the written axioms hold in every walk on all graphs up to 5 nodes, and sparse ones up to 6",
          "[proofs][axioms][long]") {
  check_written_axioms(proof_checker::axioms_of_past(), GraphClass::connected, 5);
  for (const GraphClass graph_class : classes_with_axioms()) {
    const bool is_sparse = graph_class.parts()[0].facts.edges_in_block && graph_class != GraphClass::phi_free;
    check_written_axioms(written_axioms_of(graph_class), graph_class, is_sparse ? 6 : 5);
  }
}

TEST_CASE("every step of some walks is a model of both encodings", "[proofs][encodings][faults]") {
  for (const GraphClass graph_class : {GraphClass::connected, GraphClass::cactus})
    check_walks(graph_class, some_members(graph_class, 4), 15);
}
TEST_CASE("every step of walks on all small graphs of each class is a model of both encodings",
          "[proofs][walks][slow]") {
  // Only these have axioms on the past. The others' are tested on every graph up to 6 nodes below.
  std::vector<GraphClass> classes(original_classes.begin(), original_classes.end());
  classes.push_back(classes_with_axioms().back());
  for (const GraphClass graph_class : classes) {
    check_walks(graph_class, graphs_up_to(graph_class, 5), 10);
    check_walks(graph_class, some_members(graph_class, 4), 40);
  }
}

TEST_CASE("every real step of some tables is a model of both encodings",
          "[proofs][encodings][faults][long]") {
  check_encodings(1, 0, 10);
}
TEST_CASE("every real step of many tables is a model of both encodings", "[proofs][encodings][slow]") {
  check_encodings(2, 4, 60);
}

// Executions seldom come to large counts, or to many nodes of one color in no order.
TEST_CASE("a step from any state, on sparse and dense graphs, is a model of both encodings",
          "[proofs][encodings][faults]") {
  Random random(4);
  for (const std::string guard :
       {"count(a) > count(b)", "degree = count(a)", "count(a) <= 7", "degree > 19", "5 != degree"}) {
    const Algorithm algorithm = algorithm_from_text("algorithm Dense\ncolors a b\nabsent stay\n1: * if " +
                                                    guard + " -> b, a\n2: * -> a, b\n");
    Encodings encodings(
        algorithm, GraphClass::connected,
        means_of_ages | prover::means::previous | prover::means::pairs | prover::means::shapes, random);
    for (int round = 0; round < 60; ++round) {
      const int nodes = 4 + random.below(26);
      const Graph graph = random_graph(random, nodes, nodes * nodes >> round % 5);
      History state = initial_history(graph, random.below(nodes), random);
      for (int node = 0; node < nodes; ++node) {
        state.colors[node] = random.below(2);
        state.is_used[node] = state.colors[node] != first_color || random.below(2) == 0;
      }
      state.agent = random.below(nodes);
      state.previous = random.below(nodes);
      INFO(guard << " in round " << round);
      const RealStep real = real_step(algorithm, graph, state, state.successors(algorithm, graph).front(),
                                      encodings.atoms, random);
      REQUIRE(encodings.window_allows(real));
      REQUIRE(encodings.grounding_allows(real));
    }
  }
}

// The lemma keeps the extreme node away from the agent, so no term can stand for either of its neighbors.
TEST_CASE("the encodings let an older and a younger neighbor both be outside the terms",
          "[proofs][encodings][faults]") {
  const Algorithm algorithm = algorithm_from_text("algorithm Stay\ncolors a b\n1: * -> b, stay\n");
  Graph path(6);
  for (int node = 1; node < path.size(); ++node) path.add_edge(node - 1, node);
  History state({0, 1, 2, 3, 4, 5}, 0);
  state.colors = {0, 1, 1, 1, 1, 1};
  state.is_used.assign(6, true);
  state.agent = state.previous = 3;
  for (const auto& [order, link] :
       {std::pair{prover::means::oldest, "older"}, {prover::means::youngest, "younger"}}) {
    Random random(1);
    Encodings encodings(algorithm, GraphClass::connected, prover::means::ages | order | all_terms, random);
    RealStep real{.rule = 0, .next_rule = 0, .goes_on = true, .next_goes_on = true};
    real.after = real.before = lemma_from_text(
        "same(x, a), same(y, a), same(z, a), same(p, a), is(s, a), sees_older(x, b), sees_younger(x, b)",
        algorithm.colors);
    for (const auto& [atom, is_true] : real.before) REQUIRE(state.holds(atom, path, {3, 3, 3}) == is_true);
    real.lemmas = {
        lemma_from_text("is(x, b), edge(x, a), not sees_" + std::string(link) + "(x, b)", algorithm.colors)};
    REQUIRE(state.obeys(real.lemmas[0], path));
    CHECK(encodings.window_allows(real));
    CHECK(encodings.grounding_allows(real));
  }
}

// After the walk 0, 1, 5, 2, 5, 0, 3 the agent enters 2 again. With x on 4, no slot is free for its last
// parent.
TEST_CASE("the encodings let a node lose a parent that is outside the terms", "[proofs][encodings][faults]") {
  const Algorithm algorithm = wanderer();
  Graph graph(6);
  for (const auto& [one, other] : {std::pair{0, 1}, {1, 5}, {5, 2}, {5, 0}, {0, 3}, {3, 2}, {2, 4}})
    graph.add_edge(one, other);
  const auto moved = [&](const History& state, int node) {
    const std::vector<History> successors = state.successors(algorithm, graph);
    return *std::ranges::find(successors, node, &History::agent);
  };
  History state({0, 1, 2, 3, 4, 5}, 0);
  for (const int node : {1, 5, 2, 5, 0, 3}) state = moved(state, node);
  RealStep real{.rule = 0, .next_rule = 0, .goes_on = true, .next_goes_on = true, .moves = true};
  real.before =
      lemma_from_text("is(a, <fresh>), parent(s, a), is(x, <fresh>), not same(x, a), not edge(x, a)");
  real.after = lemma_from_text("is(a, <used>), not same(a, s), not edge(a, s), not sees_parent(a, <left>)");
  for (const auto& [atom, is_true] : real.before) REQUIRE(state.holds(atom, graph, {4, 4, 4}) == is_true);
  for (const auto& [atom, is_true] : real.after)
    REQUIRE(moved(state, 2).holds(atom, graph, {4, 4, 4}) == is_true);
  Random random(1);
  Encodings encodings(algorithm, GraphClass::connected, prover::means::tree, random);
  CHECK(encodings.window_allows(real));
  CHECK(encodings.grounding_allows(real));
}

// Round a long cycle, a jump to the start takes all nodes off the way, and painting it makes them all stale.
TEST_CASE("the encodings let one step change more nodes than they have terms",
          "[proofs][encodings][faults]") {
  const Algorithm algorithm = algorithm_from_text(
      "algorithm Round\ncolors a b c\n1: a if a -> b, a\n2: a -> b, b\n3: * -> c, stay\nnever total(*, "
      "17)\n");
  Graph cycle(24);
  for (int node = 0; node < cycle.size(); ++node) cycle.add_edge(node, (node + 1) % cycle.size());
  Random random(1);
  Encodings encodings(algorithm, GraphClass::connected, prover::means::tree | prover::means::recency, random);
  const std::vector<logic::Atom> totals = {
      logic::Atom::total(logic::open_node, 17), logic::Atom::total(logic::open_node, 2),
      logic::Atom::total(logic::recent_node, 17), logic::Atom::total(logic::recent_node)};
  History state = initial_history(cycle, 0, random);
  for (int step = 0; step <= cycle.size(); ++step) {
    const History next = state.successors(algorithm, cycle).front();
    RealStep real = real_step(algorithm, cycle, state, next, encodings.atoms, random);
    real.lemmas.clear();
    for (const logic::Atom& total : totals) {
      real.before.push_back({total, state.holds(total, cycle, {})});
      real.after.push_back({total, next.holds(total, cycle, {})});
    }
    state = next;
    if (step + 1 < cycle.size()) continue;
    CHECK(encodings.window_allows(real));
    CHECK(encodings.grounding_allows(real));
  }
  CHECK(state.colors[0] == 2);
}

// A copy is ruled out only once a solver has met it, so both must meet some before they see the members.
TEST_CASE("having met an induced square, both encodings still allow one with chords",
          "[proofs][encodings][faults]") {
  const Algorithm algorithm = algorithm_from_text("algorithm Stop\ncolors a b\n1: * -> b, stop\n");
  Random random(7);
  Encodings encodings(algorithm, class_named("no induced C4"),
                      means_of_ages | all_terms | prover::means::shapes, random);
  const auto refusals_on = [&](const char* graph6) {
    const Graph graph = parse_graph6(graph6);
    std::pair<int, int> refusals;
    for (int count = 0; count < 300; ++count) {
      const History state = initial_history(graph, random.below(graph.size()), random);
      RealStep real = real_step(algorithm, graph, state, std::nullopt, encodings.atoms, random);
      real.lemmas.clear();
      refusals.first += encodings.window_allows(real) ? 0 : 1;
      refusals.second += encodings.grounding_allows(real) ? 0 : 1;
    }
    return refusals;
  };
  const auto [by_window, by_grounding] = refusals_on("C]");
  CHECK(by_window > 0);
  CHECK(by_grounding > 0);
  for (const char* with_chords : {"C^", "C~"}) CHECK((refusals_on(with_chords) == std::pair(0, 0)));
}

TEST_CASE("the axioms of each class hold on all its graphs up to 5 nodes",
          "[proofs][encodings][faults][long]") {
  for (const GraphClass graph_class : classes_with_axioms()) check_class_axioms(graph_class, 5);
}
TEST_CASE("the axioms of each class hold on all its graphs up to 6 nodes", "[proofs][encodings][slow]") {
  for (const GraphClass graph_class : classes_with_axioms()) check_class_axioms(graph_class, 6);
}

}  // namespace crayon::test
