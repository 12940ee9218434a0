#include "checker/lean/problem.hpp"

#include <algorithm>
#include <stdexcept>

namespace crayon::lean {

Problem::Problem(Signature& signature, const Never& goal, const std::function<void(std::size_t)>& spend)
    : signature_(signature), solver_(spend), gates_(1) {
  solver_.add_variable(false);
  add(Premise{{0}});
  for (const Formula& formula : goal) goal_.push_back(literal(formula, {term::x, term::y, term::z}));
}

void Problem::add(Premise premise) {
  const int clause = solver_.add_clause(premise.literals);
  premises_.emplace(clause, std::move(premise));
}

bool Problem::add(const Instance& instance) {
  if (!instances_.insert(instance).second) return false;
  Premise premise{.instance = instance};
  for (const Formula& formula : signature_.fact(instance.fact).never)
    premise.literals.push_back(negated(literal(formula, instance.terms)));
  add(std::move(premise));
  return true;
}

Literal Problem::literal(Gate gate) {
  const auto [entry, is_new] = gate_numbers_.try_emplace(gate, static_cast<int>(gates_.size()));
  const int number = entry->second;
  const Literal holds = 2 * number;
  if (!is_new) return holds;
  gates_.push_back(gate);
  solver_.add_variable(gate.is_atom());
  const auto define = [&](Literals literals) {
    add(Premise{.literals = std::move(literals), .gate = number});
  };
  if (!gate.is_atom()) {
    define({negated(holds), gate.left});
    define({negated(holds), gate.right});
    define({holds, negated(gate.left), negated(gate.right)});
  } else if (signature_.symbol(gate.symbol)->kind == Formula::Kind::nth) {
    define({holds});
  }
  return holds;
}

Literal Problem::literal(const Formula& formula, const std::vector<GroundTerm>& terms) {
  const auto ground = [&](Term named) { return named < term::x ? named : terms.at(named - term::x); };
  const std::vector<Formula>& parts = formula->parts;
  switch (formula->kind) {
    case Formula::Kind::truth: return 0;
    case Formula::Kind::negation: return negated(literal(parts[0], terms));
    case Formula::Kind::conjunction:
      return literal(Gate{Gate::conjunction, literal(parts[0], terms), literal(parts[1], terms)});
    case Formula::Kind::apply: return literal(parts[0], {ground(formula->u), ground(formula->v)});
    case Formula::Kind::atom: {
      Gate gate{signature_.number_of(parts[0]), ground(formula->u), ground(formula->v)};
      const bool is_symmetric =
          parts[0]->kind == Formula::Kind::predicate && parts[0]->predicate <= Predicate::edge;
      if (is_symmetric && gate.left > gate.right) std::swap(gate.left, gate.right);
      return literal(gate);
    }
    case Formula::Kind::predicate:
    case Formula::Kind::at_least:
    case Formula::Kind::nth:
    case Formula::Kind::exceeds: break;
  }
  throw std::logic_error("a symbol stands outside an atom");
}

bool Problem::allows_goal() {
  for (const Literal literal : goal_) {
    if (std::ranges::count(goal_, negated(literal)) == 0) continue;
    add(Premise{.literals = {literal, negated(literal)}, .gate = literal / 2});
    return false;
  }
  return solver_.allows(goal_);
}

std::pair<std::set<Instance>, std::size_t> Problem::core() const {
  std::set<Instance> instances;
  std::size_t hints = 0;
  std::vector<bool> is_needed(solver_.clauses().size());
  is_needed[denial()] = true;
  for (int clause = denial(); clause >= 0; --clause) {
    if (!is_needed[clause]) continue;
    for (const HintingSolver::Hint hint : solver_.clauses()[clause].hints) is_needed[hint.clause] = true;
    hints += solver_.clauses()[clause].hints.size();
    if (const auto found = premises_.find(clause); found != premises_.end()) {
      if (const std::optional<Instance>& instance = found->second.instance) instances.insert(*instance);
    }
  }
  return {instances, hints};
}

}  // namespace crayon::lean
