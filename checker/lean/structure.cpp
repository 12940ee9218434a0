#include "checker/lean/structure.hpp"

#include <algorithm>
#include <array>

namespace crayon::lean {

Structure::Structure(Signature& signature, const Problem& problem, const std::vector<GroundTerm>& terms)
    : signature_(signature) {
  form_nodes(problem, terms);
  const auto is_here = [&](GroundTerm term) { return term < std::ssize(nodes_) && nodes_[term] != absent; };
  for (int gate = 1; gate < std::ssize(problem.gates()); ++gate) {
    const auto [symbol, left, right] = problem.gates()[gate];
    if (symbol == Gate::conjunction || !is_here(left) || !is_here(right)) continue;
    const Formula& formula = signature.symbol(symbol);
    if (formula->kind == Formula::Kind::nth) continue;
    const bool is_true = problem.solver().holds(2 * gate);
    if (formula->kind == Formula::Kind::predicate && formula->predicate == Predicate::same) {
      if (is_true != (nodes_[left] == nodes_[right])) clashes.emplace_back(gate, gate);
      continue;
    }
    Cell& known = cell(symbol, nodes_[left], nodes_[right]);
    if (!known.is_known) {
      known = {true, is_true, gate};
      atoms.push_back(gate);
    }
    if (known.value != is_true) clashes.emplace_back(known.gate, gate);
  }
}

/// Invariant: the model says that each term equals the name of its node, unless it is that name.
void Structure::form_nodes(const Problem& problem, const std::vector<GroundTerm>& terms) {
  static const Formula same_node = symbol(Predicate::same);
  const int equality = signature_.number_of(same_node);
  std::set<std::pair<GroundTerm, GroundTerm>> equal;
  for (int gate = 1; gate < std::ssize(problem.gates()); ++gate) {
    const auto [symbol, left, right] = problem.gates()[gate];
    if (symbol == equality && problem.solver().holds(2 * gate)) equal.emplace(left, right);
  }
  nodes_.assign(std::ranges::max(terms) + 1, absent);
  for (const GroundTerm term : terms) {
    const auto name = std::ranges::find_if(
        names, [&](GroundTerm other) { return equal.contains(std::minmax(term, other)); });
    nodes_[term] = static_cast<int>(name - names.begin());
    if (name == names.end()) names.push_back(term);
  }
}

Structure::Cell& Structure::cell(int symbol, int one, int other) {
  if (symbol >= std::ssize(cells_)) cells_.resize(symbol + 1);
  if (cells_[symbol].empty()) cells_[symbol].resize(names.size() * names.size());
  const Formula& formula = signature_.symbol(symbol);
  if (formula->kind == Formula::Kind::predicate && formula->predicate == Predicate::edge && one > other)
    std::swap(one, other);
  return cells_[symbol][one * size() + other];
}

bool Structure::value(int symbol, int one, int other) {
  if (const Cell known = cell(symbol, one, other); known.is_known) return known.value;
  const bool plain = plain_value(signature_.symbol(symbol), one, other);
  cell(symbol, one, other) = {true, plain};
  return plain;
}

bool Structure::plain_value(const Formula& symbol, int one, int other) {
  const auto count = [&](int part) { return std::ssize(members(symbol->parts[part], one)); };
  if (symbol->kind == Formula::Kind::at_least) return count(0) >= symbol->number;
  if (symbol->kind == Formula::Kind::exceeds) return count(0) > count(1);
  if (symbol->is_after) return value(signature_.before(symbol), one, other);
  if (symbol->predicate == Predicate::same) return one == other;
  if (symbol->predicate == Predicate::older || symbol->predicate == Predicate::precedes) return one < other;
  return (symbol->predicate == Predicate::color || symbol->predicate == Predicate::memory) &&
         symbol->number == 0;
}

bool Structure::holds(const Formula& formula, std::span<const int> nodes) {
  const auto node = [&](Term named) { return named < term::x ? nodes_[named] : nodes[named - term::x]; };
  const std::vector<Formula>& parts = formula->parts;
  if (formula->kind == Formula::Kind::negation) return !holds(parts[0], nodes);
  if (formula->kind == Formula::Kind::conjunction) return holds(parts[0], nodes) && holds(parts[1], nodes);
  if (formula->kind == Formula::Kind::apply)
    return holds(parts[0], std::array{node(formula->u), node(formula->v)});
  ++work;
  return formula->kind == Formula::Kind::truth ||
         value(signature_.number_of(parts[0]), node(formula->u), node(formula->v));
}

std::vector<int> Structure::members(const Formula& body, int center) {
  std::vector<int> found;
  for (int node = 0; node < size(); ++node) {
    if (holds(body, std::array{center, node})) found.push_back(node);
  }
  return found;
}

}  // namespace crayon::lean
