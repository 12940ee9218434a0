#include "checker/prove/vocabulary.hpp"

namespace crayon::prover {
namespace {

using enum Term;
using Kind = Atom::Kind;

constexpr int plain_counts = 3;
constexpr int largest_cap = 16;

/// Adds "the agent sees at least k" for each k at which a guard changes.
void add_thresholds(const Guard& guard, std::vector<Atom>& atoms) {
  for (const Guard& operand : guard.operands) add_thresholds(operand, atoms);
  if (guard.kind != Guard::Kind::comparison) return;
  for (const auto& [counted, bound] : {std::pair{guard.left, guard.right}, {guard.right, guard.left}}) {
    if (counted.kind == Quantity::Kind::number || bound.kind != Quantity::Kind::number) continue;
    const int trait = counted.kind == Quantity::Kind::degree ? any_trait : static_cast<int>(counted.value);
    for (const int count : {static_cast<int>(bound.value), static_cast<int>(bound.value) + 1}) {
      if (count > 0 && count <= largest_cap) atoms.push_back({Kind::sees, agent, agent, trait, count});
    }
  }
}

class AtomList {
 public:
  explicit AtomList(int colors) : colors_(colors) {}

  void add(const Atom& atom) {
    if (std::ranges::count(atoms, atom) == 0) atoms.push_back(atom);
  }
  void relate(Kind kind, Term node, Term other) { add({kind, node, other}); }
  void ask(Kind kind, std::initializer_list<Term> nodes, int trait, int count = 1) {
    for (const Term node : nodes) add({kind, node, node, trait, count});
  }
  void ask_colors(Kind kind, std::initializer_list<Term> nodes, int count = 1) {
    // The ages of nodes in the first color are mostly arbitrary.
    for (int color = kind == Kind::sees_older || kind == Kind::sees_younger ? 1 : 0; color < colors_; ++color)
      ask(kind, nodes, color, count);
  }
  void count_colors(int count) {
    ask_colors(Kind::total, {agent}, count);
    ask_colors(Kind::sees, {agent, x}, count);
  }

  std::vector<Atom> atoms;

 private:
  int colors_;
};

}  // namespace

Vocabulary::Vocabulary(const Algorithm& algorithm, GraphFamily family, Richness richness)
    : richness(richness) {
  std::vector<Atom> thresholds;
  for (const Rule& rule : algorithm.rules) add_thresholds(rule.guard, thresholds);
  // The axioms of the classes count to 4. Counting far makes a window slow, so it comes late.
  cap = family.most_neighbors < largest_cap ? std::max(4, family.most_neighbors + 1) : 4;
  for (const Atom& atom : thresholds) cap = std::max(cap, atom.count);
  if (richness < Richness::shapes) cap = std::min(cap, 6);

  AtomList list(algorithm.color_count());
  list.ask_colors(Kind::is, {x});
  list.ask_colors(Kind::is, {agent});
  for (int state = 0; state < std::ssize(algorithm.states); ++state) list.ask(Kind::memory, {agent}, state);
  list.ask_colors(Kind::is, {start});
  list.relate(Kind::same, agent, start);
  list.relate(Kind::same, x, agent);
  list.relate(Kind::same, x, start);
  list.relate(Kind::edge, x, agent);
  if (description_of(family.graph_class).facts.is_tree_or_cycle) list.add({Kind::cyclic});
  list.count_colors(1);
  list.ask_colors(Kind::sees_older, {agent, x});
  list.ask(Kind::is, {agent, x}, fresh_trait);
  if (has(previous)) {
    for (const Kind kind : {Kind::is, Kind::sees, Kind::sees_older}) list.ask_colors(kind, {previous});
    list.relate(Kind::same, x, previous);
    list.relate(Kind::edge, x, previous);
    list.relate(Kind::same, previous, start);
  }
  if (has(y)) {
    list.ask_colors(Kind::is, {y});
    for (const Kind kind : {Kind::same, Kind::edge}) {
      for (const Term other : {x, agent, start}) list.relate(kind, y, other);
    }
    list.relate(Kind::older, y, x);
  }
  for (const Atom& atom : thresholds) {
    if (atom.count <= cap) list.ask(Kind::sees, {agent, x}, atom.trait, atom.count);
  }
  for (int count = 2; count <= plain_counts; ++count) list.count_colors(count);
  if (richness >= Richness::shapes) {
    for (int count = 1; count <= plain_counts; ++count) {
      for (const int trait : {fresh_trait, used_trait, any_trait})
        list.ask(Kind::sees, {agent, x}, trait, count);
    }
    for (const Term node : {agent, x}) list.relate(Kind::edge, node, start);
    list.relate(Kind::edge, previous, agent);
    list.relate(Kind::same, previous, agent);
    list.relate(Kind::older, x, agent);
    list.ask_colors(Kind::sees_younger, {agent, x});
    list.ask_colors(Kind::sees, {start});
    if (has(y)) list.ask_colors(Kind::sees, {y});
  }
  atoms = std::move(list.atoms);
  left_out = std::max<std::size_t>(atoms.size(), Row::capacity) - Row::capacity;
  atoms.resize(atoms.size() - left_out);
  for (int index = 0; index < std::ssize(atoms); ++index)
    (atoms[index].mentions(x) || atoms[index].mentions(y) ? varying_ : shared_).push_back(index);
}

Row Vocabulary::shared_part(const Situation& situation) const {
  Row row;
  for (const int index : shared_) row.add(index, situation.holds(atoms[index]));
  return row;
}

Row Vocabulary::row_of(const Situation& situation, Row shared_part) const {
  for (const int index : varying_) shared_part.add(index, situation.holds(atoms[index]));
  return shared_part;
}

Lemma Vocabulary::lemma_of(const Row& used, const Row& row) const {
  Lemma lemma;
  used.for_each([&](int index) { lemma.push_back({atoms[index], row.has(index)}); });
  return lemma;
}

}  // namespace crayon::prover
