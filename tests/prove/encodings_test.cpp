// The prover's window and the checker's grounding must allow all that really happens.
#include "algorithms/load_algorithm.hpp"
#include "checker/prove/proof_writer.hpp"
#include "checker/prove/step_formula.hpp"
#include "checker/trusted/proof/formula_reader.hpp"
#include "checker/trusted/proof/grounding.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/histories.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

using prover::Lemma;

/// All that is true of one step, with one x and one y.
struct RealStep {
  int rule = no_rule, next_rule = no_rule;
  bool goes_on = false, next_goes_on = false, moves = false;
  Lemma before, after;
  std::vector<Lemma> lemmas;  ///< that the state before it obeys
};

class Encodings {
 public:
  Encodings(const Algorithm& algorithm, GraphFamily family, prover::Richness richness)
      : vocabulary(algorithm, family, richness),
        algorithm_(algorithm),
        step_(algorithm, family, vocabulary, limits_),
        argument_(argument_for(algorithm, family)),
        obligations_(argument_),
        grounding_(argument_, obligations_, gates_) {}

  const prover::Vocabulary vocabulary;

  bool window_allows(const RealStep& real) {
    prover::Wires facts = step_.window.holds(step_.window.now, real.before);
    const prover::Wire active = facts.emplace_back(step_.circuit.input());
    for (const Lemma& lemma : real.lemmas) step_.window.assume(lemma, active);
    const auto decides = [&](const prover::Decision& decision, int rule, bool goes_on) {
      facts.push_back(rule == no_rule ? decision.is_stuck : decision.fires[rule]);
      facts.push_back(goes_on ? decision.goes_on : -decision.goes_on);
    };
    decides(step_.action, real.rule, real.goes_on);
    if (real.goes_on) {
      decides(step_.next_action(), real.next_rule, real.next_goes_on);
      facts.push_back(real.moves ? step_.action.moves : -step_.action.moves);
      facts.push_back(step_.circuit.all(step_.window.holds(step_.after, real.after)));
    }
    return step_.circuit.allows(facts);
  }

  bool grounding_allows(const RealStep& real) {
    using namespace proof_checker;
    Literals facts = {gates_.variable(), grounding_.literal(formula_of(real.before))};
    for (const Lemma& lemma : real.lemmas) grounding_.forbid(formula_of(lemma), facts.front());
    const auto decides = [&](Moment moment, int rule, bool goes_on) {
      const Obligations::Behavior& behavior = obligations_.behavior(moment);
      facts.push_back(grounding_.literal(rule == no_rule ? behavior.has_no_rule : behavior.fires[rule]));
      facts.push_back(grounding_.literal(goes_on ? behavior.goes_on : !behavior.goes_on));
    };
    decides(Moment::before, real.rule, real.goes_on);
    if (real.goes_on) {
      decides(Moment::after, real.next_rule, real.next_goes_on);
      facts.push_back(grounding_.literal(
          all({obligations_.takes_step(real.rule), at(Moment::after, formula_of(real.after))})));
    }
    return !gates_.excludes(facts);
  }

 private:
  [[nodiscard]] proof_checker::Argument argument_for(const Algorithm& algorithm, GraphFamily family) const {
    // The lemma only makes it count as far as the vocabulary does.
    const Lemma counting = {{{.kind = prover::Atom::Kind::total, .count = vocabulary.cap}}};
    return proof_checker::read_argument(
        prover::write_certificate({algorithm, family, first_color, {counting}}));
  }
  [[nodiscard]] proof_checker::Formula formula_of(const Lemma& literals) const {
    const std::string text = prover::write_conditions(algorithm_, literals);
    proof_checker::Line line(text, 0);
    return proof_checker::FormulaReader{line, algorithm_.colors, algorithm_.states}.conditions(2);
  }

  const Algorithm& algorithm_;
  Limits limits_;
  prover::StepFormula step_;
  proof_checker::Argument argument_;
  proof_checker::Obligations obligations_;
  proof_checker::Gates gates_{limits_.cancelled};
  proof_checker::Grounding grounding_;
};

RealStep real_step(const Algorithm& algorithm, const Graph& graph, const History& state,
                   const std::optional<History>& next, const std::vector<prover::Atom>& atoms,
                   Random& random) {
  RealStep real{.rule = state.rule(algorithm, graph), .goes_on = next.has_value()};
  const int one = random.below(graph.size());
  const int other = random.below(graph.size());
  for (const prover::Atom& atom : atoms) {
    real.before.push_back({atom, state.holds(atom, graph, one, other)});
    if (next) real.after.push_back({atom, next->holds(atom, graph, one, other)});
  }
  if (next) {
    real.next_rule = next->rule(algorithm, graph);
    real.next_goes_on = !next->successors(algorithm, graph).empty();
    real.moves = next->agent != state.agent;
  }
  // Lemmas on the nodes of one color are those that the oldest nodes matter for.
  for (int tries = 0; tries < 60; ++tries) {
    Lemma lemma = {{{prover::Atom::Kind::is, prover::Term::x, prover::Term::x,
                     state.colors[random.below(graph.size())]}}};
    for (int more = 1 + random.below(2); more > 0;) {
      const prover::Atom& atom = atoms[random.below(atoms.size())];
      if (!atom.mentions(prover::Term::x)) continue;
      lemma.push_back({atom, random.below(2) == 0});
      --more;
    }
    if (state.obeys(lemma, graph)) real.lemmas.push_back(lemma);
  }
  for (int color = 0; color < algorithm.color_count(); ++color) {
    using enum prover::Term;
    using enum prover::Atom::Kind;
    for (const bool is_near : {false, true}) {
      const Lemma lemma = {
          {{is, x, x, color}}, {{edge, x, agent}, is_near}, {{sees_older, x, x, color}, false}};
      if (state.obeys(lemma, graph)) real.lemmas.push_back(lemma);
    }
  }
  return real;
}

/// Returns the number of steps that it tried.
int check_real_steps(const Algorithm& algorithm, GraphFamily family, Random& random) {
  Encodings encodings(algorithm, family, static_cast<prover::Richness>(random.below(4)));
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
        const RealStep real = real_step(algorithm, graph, *state, next, encodings.vocabulary.atoms, random);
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
  for (const Algorithm& algorithm : algorithms) {
    const GraphFamily family(all_classes[random.below(all_classes.size())],
                             random.below(4) == 0 ? random.below(7) : GraphFamily::unbounded);
    CHECK(check_real_steps(algorithm, random.below(2) == 0 ? family : algorithm.graph_class, random) >= 4);
  }
}

/// Every connected set of used nodes, with the agent on one of them, and with x and y anywhere.
void check_class_axioms(GraphClass graph_class, int most_nodes) {
  const Algorithm algorithm = algorithm_from_text("algorithm Stop\ncolors a b\n1: * -> b, stop\n");
  Encodings encodings(algorithm, graph_class, prover::Richness::pairs);
  Random random(1);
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
      RealStep real = real_step(algorithm, graph, state, std::nullopt, encodings.vocabulary.atoms, random);
      real.lemmas.clear();
      REQUIRE(encodings.window_allows(real));
      REQUIRE(encodings.grounding_allows(real));
    }
  }
}

}  // namespace

TEST_CASE("every real step of some tables is a model of both encodings", "[proofs][encodings]") {
  check_encodings(1, 0, 10);
}
TEST_CASE("every real step of many tables is a model of both encodings", "[proofs][encodings][long]") {
  check_encodings(2, 4, 60);
}

// Executions seldom come to large counts, or to many nodes of one color in no order.
TEST_CASE("a step from any state, on sparse and dense graphs, is a model of both encodings",
          "[proofs][encodings]") {
  Random random(4);
  for (const std::string guard :
       {"count(a) > count(b)", "degree = count(a)", "count(a) <= 7", "degree > 19", "5 != degree"}) {
    const Algorithm algorithm = algorithm_from_text("algorithm Dense\ncolors a b\nabsent stay\n1: * if " +
                                                    guard + " -> b, a\n2: * -> a, b\n");
    Encodings encodings(algorithm, GraphClass::connected, prover::Richness::shapes);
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
                                      encodings.vocabulary.atoms, random);
      REQUIRE(encodings.window_allows(real));
      REQUIRE(encodings.grounding_allows(real));
    }
  }
}

// The lemma keeps the oldest node away from the agent, so no term can stand for either of its neighbors.
TEST_CASE("the encodings let an older and a younger neighbor both be outside the terms",
          "[proofs][encodings]") {
  using enum prover::Term;
  using enum prover::Atom::Kind;
  const Algorithm algorithm = algorithm_from_text("algorithm Stay\ncolors a b\n1: * -> b, stay\n");
  Encodings encodings(algorithm, GraphClass::connected, prover::Richness::shapes);
  const Graph path = parse_graph6("DhC");
  History state({0, 1, 2, 3, 4}, 0);
  state.colors = {0, 1, 1, 1, 1};
  state.is_used.assign(5, true);
  state.agent = state.previous = 3;
  RealStep real{.rule = 0, .next_rule = 0, .goes_on = true, .next_goes_on = true};
  real.before = {{{same, x, agent}},      {{same, y, agent}},      {{same, previous, agent}},
                 {{is, start, start, 0}}, {{sees_older, x, x, 1}}, {{sees_younger, x, x, 1}}};
  for (const auto& [atom, is_true] : real.before) REQUIRE(state.holds(atom, path, 3, 3) == is_true);
  real.after = real.before;
  real.lemmas = {{{{is, x, x, 1}}, {{edge, x, agent}}, {{sees_older, x, x, 1}, false}}};
  REQUIRE(state.obeys(real.lemmas[0], path));
  CHECK(encodings.window_allows(real));
  CHECK(encodings.grounding_allows(real));
}

TEST_CASE("the axioms of each class hold on all its graphs up to 5 nodes", "[proofs][encodings]") {
  for (const GraphClass graph_class : all_classes) check_class_axioms(graph_class, 5);
}
TEST_CASE("the axioms of each class hold on all its graphs up to 6 nodes", "[proofs][encodings][long]") {
  for (const GraphClass graph_class : all_classes) check_class_axioms(graph_class, 6);
}

}  // namespace crayon::test
