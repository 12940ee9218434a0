#include "checker/trusted/proof/formula_reader.hpp"

namespace crayon::proof_checker {
namespace {

Formula exceeds(Amount larger, Amount smaller) {
  const auto sees = [](Amount counted, int least) {
    return least == 0 ? constant(true) : about(Formula::Kind::sees, Node::agent, counted.value, least);
  };
  if (larger.is_constant && smaller.is_constant) return constant(larger.value > smaller.value);
  if (smaller.is_constant && smaller.value < largest_count) return sees(larger, smaller.value + 1);
  if (larger.is_constant && larger.value <= largest_count) return !sees(smaller, larger.value);
  return {.kind = Formula::Kind::exceeds, .larger = larger, .smaller = smaller};
}

}  // namespace

int FormulaReader::trait() {
  if (line.accept("<fresh>")) return fresh;
  if (line.accept("<used>")) return used;
  return line.accept("*") ? any_node : color();
}

Formula FormulaReader::guard(int depth) {
  std::vector<Formula> alternatives;
  do {
    std::vector<Formula> factors;
    do factors.push_back(guard_factor(depth));
    while (line.accept("and"));
    alternatives.push_back(all(std::move(factors)));
  } while (line.accept("or"));
  return any(std::move(alternatives));
}

Formula FormulaReader::guard_factor(int depth) {
  if (depth > 250) throw Unreadable(line.number, "the guard is nested too deeply");
  if (line.accept("not")) return !guard_factor(depth + 1);
  if (line.accept("(")) {
    Formula inner = guard(depth + 1);
    line.expect(")");
    return inner;
  }
  const std::vector<std::string> relations = {">", "<=", "<", ">=", "!=", "="};
  // A color may be called by a number.
  if (line.peek(1) != "(" && std::ranges::count(relations, line.peek(1)) == 0)
    return about(Formula::Kind::sees, Node::agent, color());
  const Amount one = amount();
  const int relation = line.one_of(relations, "a comparison");
  const Amount other = amount();
  const std::vector<Formula> strict = {exceeds(one, other), exceeds(other, one),
                                       any({exceeds(one, other), exceeds(other, one)})};
  return relation % 2 == 0 ? strict[relation / 2] : !strict[relation / 2];
}

Amount FormulaReader::amount() {
  if (line.accept("degree")) return {false, any_node};
  if (!line.accept("count")) return {true, line.whole_number(0, 1000000)};
  line.expect("(");
  const int counted = color();
  line.expect(")");
  return {false, counted};
}

Formula FormulaReader::conditions(int variables) {
  std::vector<Formula> parts;
  do parts.push_back(line.accept("not") ? !atom(variables) : atom(variables));
  while (line.accept(","));
  return all(std::move(parts));
}

Formula FormulaReader::atom(int variables) {
  using enum Formula::Kind;
  if (line.accept("cyclic")) return {cyclic};
  if (line.accept("memory")) {
    line.expect("(");
    Formula in_state = about(memory, Node::agent, state());
    line.expect(")");
    return in_state;
  }
  const auto node = [&] {
    std::vector<std::string> names = {"a", "s", "p", "x", "y", "z", "w"};
    names.resize(3 + variables);
    const int index = line.one_of(names, variables == 0 ? "a, s or p" : "a, s, p, x or y");
    return static_cast<Node>(index < 3 ? index : index + 1);
  };
  const int index =
      line.one_of({"is", "same", "edge", "older", "sees", "sees_older", "sees_younger", "total"},
                  "a condition such as 'is'");
  Formula atom{std::vector{is, same, edge, older, sees, sees_older, sees_younger, total}[index]};
  line.expect("(");
  if (atom.kind != total) {
    atom.node = node();
    line.expect(",");
  }
  if (atom.kind == same || atom.kind == edge || atom.kind == older) {
    atom.other = node();
  } else {
    atom.trait = trait();
  }
  if ((atom.kind == sees || atom.kind == total) && line.accept(","))
    atom.number = line.whole_number(1, largest_count);
  line.expect(")");
  return atom;
}

}  // namespace crayon::proof_checker
