#include "tests/support/encodings.hpp"

#include "checker/prove/proof_writer.hpp"
#include "checker/trusted/proof/formula_reader.hpp"

namespace crayon::test {
namespace {

using logic::Lemma;

/// All relations between the terms, and a sample of the other atoms that the means allow.
std::vector<logic::Atom> atoms_within(const prover::Vocabulary& vocabulary, int colors, Random& random) {
  using namespace logic;
  std::vector<Term> terms = {Term::agent, Term::start, Term::x};
  if (vocabulary.has(prover::means::previous)) terms.push_back(Term::previous);
  if (vocabulary.has(prover::means::pairs)) terms.push_back(Term::y);
  if (vocabulary.has(prover::means::triples)) terms.push_back(Term::z);
  std::vector<Trait> pasts = {any_node, fresh_node, used_node};
  if (vocabulary.has(prover::means::tree)) pasts.insert(pasts.end(), {open_node, left_node});
  if (vocabulary.has(prover::means::recency)) pasts.insert(pasts.end(), {recent_node, stale_node});
  std::vector<Atom> atoms = vocabulary.atoms;
  const auto add = [&](const Atom& atom) {
    if ((!atom.needs_ages() || vocabulary.has(prover::means::ages)) &&
        (!atom.needs_tree() || vocabulary.has(prover::means::tree)))
      atoms.push_back(atom);
  };
  for (const Term node : terms) {
    for (const Trait past : pasts) add(Atom::is(node, past));
    for (const Term other : terms) {
      for (const auto kind :
           {Atom::Kind::same, Atom::Kind::edge, Atom::Kind::older, Atom::Kind::parent, Atom::Kind::above})
        add({kind, node, other});
    }
    for (int count = 0; count < 30; ++count) {
      const Trait set = count % 2 == 0 ? any_node : in_colors(1 + random.below(first_bits(colors)));
      Atom atom =
          Atom::sees(node, set & pasts[random.below(pasts.size())], 1, static_cast<Link>(random.below(7)));
      if (!atom.needs_ages()) atom.number += random.below(3);
      add(count % 6 == 0 ? Atom::total(atom.trait, 1 + random.below(4)) : atom);
    }
  }
  return atoms;
}

}  // namespace

Encodings::Encodings(const Algorithm& algorithm, GraphFamily family, prover::Means means, Random& random)
    : vocabulary(algorithm, family, means),
      atoms(atoms_within(vocabulary, algorithm.color_count(), random)),
      algorithm_(algorithm),
      step_(algorithm, family, vocabulary, std::nullopt, limits_),
      argument_(argument_for(algorithm, family)),
      obligations_(argument_),
      grounding_(argument_, obligations_, gates_) {}

bool Encodings::window_allows(const RealStep& real) {
  prover::Wires facts = step_.window.holds(step_.window.now, real.before);
  const prover::Wire active = facts.emplace_back(step_.circuit.input());
  for (const Lemma& lemma : real.lemmas) step_.window.assume(step_.window.now, lemma, active);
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
  const bool allows = step_.circuit.allows(facts);
  // So that the solver can forget these lemmas.
  step_.circuit.require({-active});
  return allows;
}

bool Encodings::grounding_allows(const RealStep& real) {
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
  const bool allows = !gates_.excludes(facts);
  gates_.clause({-facts.front()});
  return allows;
}

proof_checker::Argument Encodings::argument_for(const Algorithm& algorithm, GraphFamily family) const {
  // The lemma only makes it count as far as the vocabulary does, and have a term for z.
  const Lemma counting = {{logic::Atom::total(logic::any_node, vocabulary.cap)},
                          {logic::Atom::is(logic::Term::z, logic::any_node)}};
  return proof_checker::read_argument(prover::write_certificate(
      {.algorithm = algorithm, .family = family, .means = vocabulary.means, .lemmas = {counting}}));
}

proof_checker::Formula Encodings::formula_of(const Lemma& literals) const {
  const std::string text = write_conditions(literals, algorithm_.colors, algorithm_.states);
  proof_checker::Line line(text, 0);
  return proof_checker::FormulaReader{line, algorithm_.colors, algorithm_.states}.conditions(3);
}

RealStep real_step(const Algorithm& algorithm, const Graph& graph, const History& state,
                   const std::optional<History>& next, const std::vector<logic::Atom>& atoms,
                   Random& random) {
  RealStep real{.rule = state.rule(algorithm, graph), .goes_on = next.has_value()};
  const std::array variables = {random.below(graph.size()), random.below(graph.size()),
                                random.below(graph.size())};
  for (const logic::Atom& atom : atoms) {
    real.before.push_back({atom, state.holds(atom, graph, variables)});
    if (next) real.after.push_back({atom, next->holds(atom, graph, variables)});
  }
  if (next) {
    real.next_rule = next->rule(algorithm, graph);
    real.next_goes_on = !next->successors(algorithm, graph).empty();
    real.moves = next->agent != state.agent;
  }
  using enum logic::Term;
  // Lemmas on the nodes of one color are those that the extreme nodes matter for.
  for (int tries = 0; tries < 60; ++tries) {
    Lemma lemma = {{logic::Atom::is(x, logic::in_color(state.colors[random.below(graph.size())]))}};
    for (int more = 1 + random.below(2); more > 0;) {
      const logic::Atom& atom = atoms[random.below(atoms.size())];
      if (!atom.mentions(x) || atom.mentions(z)) continue;
      lemma.push_back({atom, random.below(2) == 0});
      --more;
    }
    if (state.obeys(lemma, graph)) real.lemmas.push_back(lemma);
  }
  for (const logic::Atom& atom : atoms) {
    const bool is_by_order = atom.needs_ages() || atom.link == logic::Link::parent;
    if (atom.kind != logic::Atom::Kind::sees || atom.node != x || !is_by_order) continue;
    for (const bool is_near : {false, true}) {
      const Lemma lemma = {
          {logic::Atom::is(x, atom.trait)}, {{logic::Atom::Kind::edge, x, agent}, is_near}, {atom, false}};
      if (state.obeys(lemma, graph)) real.lemmas.push_back(lemma);
    }
  }
  return real;
}

}  // namespace crayon::test
