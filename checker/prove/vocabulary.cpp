#include "checker/prove/vocabulary.hpp"

#include "checker/prove/color_sets.hpp"

namespace crayon::prover {
namespace {

using enum Term;
using Kind = Atom::Kind;
using Terms = std::initializer_list<Term>;
/// A trait is scarce if no more nodes ever have it.
constexpr int scarce = 3;

using Traits = std::vector<Trait>;

/// Adds "the agent sees at least k" for each k at which a guard changes.
void add_thresholds(const Guard& guard, std::vector<Atom>& atoms) {
  for (const Guard& operand : guard.operands) add_thresholds(operand, atoms);
  if (guard.kind != Guard::Kind::comparison) return;
  for (const auto& [counted, bound] : {std::pair{guard.left, guard.right}, {guard.right, guard.left}}) {
    if (counted.kind == Quantity::Kind::number || bound.kind != Quantity::Kind::number) continue;
    const Trait trait = counted.kind == Quantity::Kind::degree ? any_node : in_colors(bit(counted.value));
    for (const std::uint64_t count : {bound.value, bound.value + 1}) {
      if (count > 0 && count < Atom::largest_count)
        atoms.push_back(Atom::sees(agent, trait, static_cast<int>(count)));
    }
  }
}

Means means_for(const Atom& atom) {
  const auto when = [](bool is_needed, Means some) { return is_needed ? some : 0; };
  return when(atom.needs_ages(), means::ages) | when(atom.needs_tree(), means::tree) |
         when((atom.trait.flags() & is_recent) != 0, means::recency) |
         when(atom.mentions(previous), means::previous) | when(atom.mentions(y), means::pairs) |
         when(atom.mentions(z), means::pairs | means::triples);
}

/// Whether the one atom can only hold if the other does, for some x.
bool needs(const Atom& atom, const Atom& other) {
  const bool has_trait = atom.kind == Kind::is || atom.kind == Kind::sees || atom.kind == Kind::total;
  if (!has_trait || (atom.trait & other.trait) != atom.trait || atom.number < other.number) return false;
  if (other.kind == Kind::total) return true;
  return other.kind == Kind::sees && atom.kind == Kind::sees &&
         (other.node == x || other.node == atom.node) && (other.link == Link::any || other.link == atom.link);
}

Traits operator&(Traits traits, Trait further) {
  for (Trait& trait : traits) trait = trait & further;
  return traits;
}

class AtomList {
 public:
  AtomList(const Algorithm& algorithm, GraphFamily family, const Vocabulary& vocabulary)
      : algorithm_(algorithm), class_(family.graph_class), vocabulary_(vocabulary) {
    for (int color = 0; color < algorithm.color_count(); ++color) colors_.push_back(in_color(color));
    if (has(means::sets))
      std::ranges::transform(color_sets_of(algorithm), std::back_inserter(colors_), in_colors);
    // The ages of nodes in the first color are mostly arbitrary.
    aged_.assign(colors_.begin() + 1, colors_.end());
  }

  void add(const Atom& atom) {
    const bool has_means = vocabulary_.has(means_for(atom)) && !atom.mentions(z);
    if (has_means && std::ranges::count(atoms, atom) == 0) atoms.push_back(atom);
  }

  void add_plain_ones() {
    is({x}, colors_);
    is({agent}, colors_);
    for (int state = 0; state < std::ssize(algorithm_.states); ++state) add(Atom::in_state(state));
    is({start}, colors_);
    relate(Kind::same, {agent}, start);
    relate(Kind::same, {x}, agent);
    relate(Kind::same, {x}, start);
    relate(Kind::edge, {x}, agent);
    if (class_.is_tree_or_cycle()) add({Kind::cyclic});
    count(1);
    sees({agent, x}, aged_, Link::older);
    if (has(means::youngest)) sees({agent, x}, aged_, Link::younger);
    is({agent, x}, {fresh_node});
  }

  void add_way() {
    is({x, y}, {open_node, left_node});
    add({Kind::parent, x, agent});
    add({Kind::parent, start, agent});
    sees({agent, x}, {fresh_node});
    sees({agent}, colors_, Link::parent);
    for (const int least : {1, 2, scarce + 1}) {
      for (const Trait place : {open_node, left_node}) total(colors_ & place, least);
    }
    sees({x}, colors_ & open_node, Link::child);
    if (class_.is_forest()) return;
    sees({agent, x}, {any_node}, Link::above);
    sees({agent, x}, {open_node}, Link::other);
    for (const int least : {1, 2}) sees({x}, {open_node}, Link::any, least);
    sees({agent, x}, colors_ & left_node);
    sees({agent, x}, colors_ & open_node);
  }

  void add_kin() {
    add({Kind::parent, agent, x});
    add({Kind::parent, x, y});
    add({Kind::parent, y, x});
    sees({x}, colors_, Link::parent);
    sees({agent, x}, {left_node}, Link::child);
    sees({agent, x}, colors_ & left_node, Link::child);
    if (class_.is_forest()) return;
    sees({agent, x}, colors_, Link::above);
    sees({x}, colors_ & open_node, Link::other);
  }

  void add_recency() {
    is({agent, x, y}, {recent_node});
    add(Atom::total(recent_node));
    sees({agent, x}, aged_ & recent_node);
    sees({agent, x}, aged_ & stale_node);
  }

  void add_previous() {
    is({previous}, colors_);
    sees({previous}, colors_);
    sees({previous}, aged_, Link::older);
    relate(Kind::same, {x}, previous);
    relate(Kind::edge, {x}, previous);
    relate(Kind::same, {previous}, start);
  }

  void add_pairs() {
    is({y}, colors_);
    for (const Kind kind : {Kind::same, Kind::edge}) {
      for (const Term other : {x, agent, start}) relate(kind, {y}, other);
    }
    relate(Kind::older, {y}, x);
    if (has(means::sets)) sees({y}, colors_);
  }

  void add_shapes() {
    for (int least = 1; least <= 3; ++least)
      sees({agent, x}, {fresh_node, used_node, any_node}, Link::any, least);
    relate(Kind::edge, {agent, x, previous}, start);
    relate(Kind::edge, {previous}, agent);
    relate(Kind::same, {previous}, agent);
    relate(Kind::older, {x}, agent);
    sees({agent, x}, aged_, Link::younger);
    sees({start, y}, colors_);
  }

  void count(int least) {
    total(colors_, least);
    sees({agent, x}, colors_, Link::any, least);
  }

  /// Also the atoms that tell which colors are scarce.
  void add_totals() {
    for (const int least : {scarce, scarce + 1}) total(colors_, least);
  }

  std::vector<Atom> atoms;

 private:
  [[nodiscard]] bool has(Means some) const { return vocabulary_.has(some); }
  void relate(Kind kind, Terms nodes, Term other) {
    for (const Term node : nodes) add({kind, node, other});
  }
  void is(Terms nodes, const Traits& traits) {
    for (const Trait trait : traits) {
      for (const Term node : nodes) add(Atom::is(node, trait));
    }
  }
  void total(const Traits& traits, int least) {
    for (const Trait trait : traits) add(Atom::total(trait, least));
  }
  void sees(Terms nodes, const Traits& traits, Link link = Link::any, int least = 1) {
    for (const Trait trait : traits) {
      for (const Term node : nodes) add(Atom::sees(node, trait, least, link));
    }
  }

  const Algorithm& algorithm_;
  GraphClass class_;
  const Vocabulary& vocabulary_;
  Traits colors_, aged_;
};

}  // namespace

Means means_of_lemmas(const Algorithm& algorithm) {
  Means needed = 0;
  for (const StatedLemma& stated : algorithm.lemmas) {
    for (const Literal& literal : stated.lemma) needed |= means_for(literal.atom);
  }
  return needed;
}

Vocabulary::Vocabulary(const Algorithm& algorithm, GraphFamily family, Means wanted)
    : means(wanted | means_of_lemmas(algorithm)) {
  std::vector<Atom> thresholds;
  for (const Rule& rule : algorithm.rules) add_thresholds(rule.guard, thresholds);
  // The axioms of the classes count to 4. Counting far makes a window slow, so it comes late.
  const int too_many = family.largest_degree() + 1;
  cap = too_many < Atom::largest_count ? std::max(4, too_many) : 4;
  for (const Atom& atom : thresholds) cap = std::max(cap, atom.number);
  if (!has(means::shapes)) cap = std::min(cap, 6);
  std::vector<Atom> stated;
  for (const StatedLemma& lemma : algorithm.lemmas) {
    for (const auto& [atom, is_true] : lemma.lemma) {
      stated.push_back(atom);
      cap = std::max(cap, atom.number);
    }
  }

  AtomList list(algorithm, family, *this);
  list.add_plain_ones();
  if (has(means::previous)) list.add_previous();
  if (has(means::pairs)) list.add_pairs();
  for (const Atom& atom : stated) list.add(atom);
  for (const Atom& atom : thresholds) {
    if (atom.number > cap) continue;
    for (const Term node : {agent, x}) list.add(Atom::sees(node, atom.trait, atom.number));
  }
  if (has(means::tree)) list.add_way();
  if (has(means::kin)) list.add_kin();
  if (has(means::recency)) list.add_recency();
  list.count(2);
  if (has(means::counts)) list.count(3);
  list.add_totals();
  if (has(means::shapes)) list.add_shapes();
  atoms = std::move(list.atoms);
}

void Vocabulary::drop_idle(const std::vector<Atom>& unseen) {
  const auto is_scarce = [&](Trait trait) {
    return std::ranges::count(unseen, Atom::total(trait, scarce + 1)) > 0;
  };
  std::erase_if(atoms, [&](const Atom& atom) {
    // Where many nodes have a trait, lemmas on their number mostly fit the samples by chance.
    const int most = has(means::counts) || is_scarce(atom.trait) ? scarce : 1;
    if (atom.kind == Kind::total && atom.number > most) return true;
    return std::ranges::any_of(unseen, [&](const Atom& other) {
      return other.number <= scarce && needs(atom, other) && !needs(other, atom);
    });
  });
  left_out = std::max<std::size_t>(atoms.size(), Row::capacity) - Row::capacity;
  atoms.resize(atoms.size() - left_out);
  for (int index = 0; index < std::ssize(atoms); ++index) {
    const Atom& atom = atoms[index];
    (atom.mentions(y) ? of_y_ : atom.mentions(x) ? of_x_ : shared_).push_back(index);
    // A lemma on x speaks of the agent's neighbors too, when x is the agent's node.
    const bool is_wide =
        atom.kind == Kind::total || (atom.kind == Kind::sees && (atom.node == agent || atom.number > 1));
    const bool is_set = atom.trait.colors != Trait::all_colors && size_of(atom.trait.colors) > 1;
    if ((is_wide || is_set) && has(means::local)) continue;
    single_atoms.add(index, !atom.mentions(y));
    const bool is_near = atom.mentions(x) || atom.mentions(y);
    const bool is_plain = atom.kind == Kind::sees ? is_near && atom.number == 1 : atom.kind != Kind::total;
    pair_atoms.add(index, has(means::pairs) && (is_plain || atom.mentions(y)));
  }
}

Row Vocabulary::part_of(const Situation& situation, const std::vector<int>& indices) const {
  Row row;
  for (const int index : indices) row.add(index, situation.holds(atoms[index]));
  return row;
}

Lemma Vocabulary::lemma_of(const Row& used, const Row& row) const {
  Lemma lemma;
  used.for_each([&](int index) { lemma.push_back({atoms[index], row.has(index)}); });
  return lemma;
}

}  // namespace crayon::prover
