#include "checker/trusted/proof/formula_reader.hpp"

#include <map>

namespace crayon::proof_checker {
namespace {

Formula sees(unsigned colors, int least) {
  if (least == 0 || colors == 0) return constant(least == 0);
  return about(Formula::Kind::sees, Node::agent, {colors}, least);
}

Formula exceeds(Amount larger, Amount smaller) {
  if (larger.is_constant && smaller.is_constant) return constant(larger.value > smaller.value);
  if (smaller.is_constant && smaller.value < largest_count) return sees(larger.value, smaller.value + 1);
  if (larger.is_constant && larger.value <= largest_count) return !sees(smaller.value, larger.value);
  if (!larger.is_constant && !smaller.is_constant) {
    // Neighbors that both sides count make no difference.
    const unsigned only_in_larger = larger.value & ~smaller.value;
    const unsigned only_in_smaller = smaller.value & ~larger.value;
    if (only_in_larger == 0 || only_in_smaller == 0) return sees(only_in_larger, 1);
  }
  return {.kind = Formula::Kind::exceeds, .larger = larger, .smaller = smaller};
}

const std::map<std::string_view, Trait> adjectives = {
    {"<fresh>", fresh_node},        {"<used>", used_node},
    {"<open>", open_node},          {"<left>", {.with = used, .without = open}},
    {"<recent>", {.with = recent}}, {"<stale>", {.without = recent}}};

const std::map<std::string_view, Formula::Kind> relations_of_nodes = {{"same", Formula::Kind::same},
                                                                      {"edge", Formula::Kind::edge},
                                                                      {"older", Formula::Kind::older},
                                                                      {"parent", Formula::Kind::parent},
                                                                      {"above", Formula::Kind::above}};

const std::map<std::string_view, Link> links = {
    {"sees", Link::any},           {"sees_older", Link::older}, {"sees_younger", Link::younger},
    {"sees_parent", Link::parent}, {"sees_child", Link::child}, {"sees_above", Link::above},
    {"sees_other", Link::other}};

}  // namespace

Trait FormulaReader::trait() {
  if (line.accept("*")) return any_node;
  Trait read;
  while (adjectives.contains(line.peek())) {
    const Trait& adjective = adjectives.at(line.take());
    read.with |= adjective.with;
    read.without |= adjective.without;
  }
  const bool ends = line.peek() == "," || line.peek() == ")" || line.peek().empty();
  if (read != any_node && ends) return read;
  read.colors = 0;
  do read.colors |= colored(color()).colors;
  while (line.accept("or"));
  return read;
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
    return sees(colored(color()).colors, 1);
  const Amount one = amount();
  const int relation = line.one_of(relations, "a comparison");
  const Amount other = amount();
  const std::vector<Formula> strict = {exceeds(one, other), exceeds(other, one),
                                       any({exceeds(one, other), exceeds(other, one)})};
  return relation % 2 == 0 ? strict[relation / 2] : !strict[relation / 2];
}

Amount FormulaReader::amount() {
  if (line.accept("degree")) return {false, all_colors};
  if (!line.accept("count")) return {true, line.whole_number(0, 1000000)};
  line.expect("(");
  const int counted = color();
  line.expect(")");
  return {false, 1 << counted};
}

Formula FormulaReader::conditions(int variables) {
  std::vector<Formula> parts;
  do parts.push_back(line.accept("not") ? !atom(variables) : atom(variables));
  while (line.accept(","));
  return all(std::move(parts));
}

Node FormulaReader::node(int variables) {
  std::vector<std::string> names = {"a", "s", "p", "x", "y", "z", "w"};
  constexpr std::array nodes = {Node::agent, Node::start, Node::previous, Node::x, Node::y, Node::z, Node::w};
  names.resize(3 + variables);
  return nodes.at(line.one_of(names, variables == 0 ? "a, s or p" : "a, s, p, x, y or z"));
}

Formula FormulaReader::atom(int variables) {
  if (line.accept("cyclic")) return {Formula::Kind::cyclic};
  const std::string_view name = line.peek();
  const bool is_link = links.contains(name);
  if (name != "memory" && name != "total" && name != "is" && !is_link && !relations_of_nodes.contains(name))
    throw line.expected("a condition such as 'is'");
  line.take();
  line.expect("(");
  Formula atom;
  if (name == "memory") {
    atom = in_state(state());
  } else if (name == "total") {
    atom = about(Formula::Kind::total, Node::agent, trait());
  } else {
    const Node first = node(variables);
    line.expect(",");
    atom = relations_of_nodes.contains(name)
               ? between(relations_of_nodes.at(name), first, node(variables))
               : about(is_link ? Formula::Kind::sees : Formula::Kind::is, first, trait());
  }
  if (is_link) atom.link = links.at(name);
  const bool may_count =
      name == "total" || (is_link && atom.link != Link::older && atom.link != Link::younger);
  if (may_count && line.accept(",")) atom.number = line.whole_number(1, largest_count);
  line.expect(")");
  return atom;
}

}  // namespace crayon::proof_checker
