// The wires that say which atoms hold in a window.
#include <cassert>

#include "checker/prove/window.hpp"

namespace crayon::prover {
namespace {

using Kind = Atom::Kind;

std::uint64_t key_of(Kind kind, int slot, Link link, Trait trait, int least) {
  std::uint64_t key = trait.colors;
  for (const int part :
       {static_cast<int>(kind), slot, static_cast<int>(link), int{trait.with}, int{trait.without}, least})
    key = key << 8 | static_cast<std::uint64_t>(part);
  return key;
}

bool depends_on_way(const Atom& atom) {
  return (atom.trait.flags() & is_open) != 0 || atom.kind == Kind::above || atom.link == Link::above ||
         atom.link == Link::other;
}

Term last_variable_in(const Atom& atom) {
  return atom.mentions(Term::z) ? Term::z : atom.mentions(Term::y) ? Term::y : Term::x;
}

}  // namespace

Wire Window::is(View& view, int index, Trait trait) {
  Wire& known = view.known[key_of(Kind::is, index, Link::any, trait, 1)];
  if (known != 0) return known;
  const Slot& slot = view.slots[index];
  Wires colors;
  for (const int color : Members(trait.colors & first_bits(colors_))) colors.push_back(slot.color[color]);
  Wires facts = {std::ssize(colors) == colors_ ? slot.present : circuit.any(colors)};
  for (const auto& [flag, wire] :
       {std::pair{is_used, slot.used}, {is_open, slot.open}, {is_recent, slot.recent}}) {
    if ((trait.flags() & flag) != 0) facts.push_back((trait.with & flag) != 0 ? wire : -wire);
  }
  return known = circuit.all(facts);
}

/// What the other slot is to this one.
Wire Window::is_linked(View& view, int slot, Link link, int other) {
  const Slot& center = view.slots[slot];
  const Wire edge = center.edge[other];
  const Wire is_parent = view.slots[other].parent_of[slot];
  switch (link) {
    case Link::any: break;
    case Link::older: return circuit.both(edge, -center.older[other]);
    case Link::younger: return circuit.both(edge, center.older[other]);
    case Link::parent: return is_parent;
    case Link::child: return center.parent_of[other];
    case Link::above: return circuit.all({edge, is_above(view, other, slot), -is_parent});
    case Link::other:
      return circuit.all({edge, -is_above(view, other, slot), -is_parent, -center.parent_of[other]});
  }
  return edge;
}

/// Of the nodes of this sort that have no slot, and the link to the center. Each count has other nodes.
std::vector<Window::Count> Window::counts_outside(View& view, std::optional<int> center, Link link,
                                                  std::size_t sort) {
  if (!center) return {outside[sort]};
  Slot& slot = view.slots[*center];
  if (link == Link::older) return {Count{slot.older_outside[sort]}};
  if (link == Link::younger) return {Count{slot.younger_outside[sort]}};
  if (link != Link::any) return {slot.outside_by(link)[sort]};
  // A step changes links, and no edges.
  std::vector<Count> counts;
  for (const auto& by_sort : now.slots[*center].outside) counts.push_back(by_sort[sort]);
  return counts;
}

/// Without a center, all nodes count.
Wire Window::count(View& view, std::optional<int> center, Link link, Trait trait, int least) {
  assert(least <= vocabulary.cap);
  // Each wire of a count stands for one node. The last count needs no adding up, so it is kept apart.
  Count last;
  Wires nodes;
  for (std::size_t index = 0; index < sorts.size(); ++index) {
    const auto allows = [&](Sort sort) { return trait.allows(sort) ? always : never; };
    const Sort renewed{sorts[index].color, static_cast<Flags>(sorts[index].flags & ~is_recent)};
    const Wire has_trait = circuit.choose(view.is_renewed, allows(renewed), allows(sorts[index]));
    if (has_trait == never) continue;
    for (Count& count : counts_outside(view, center, link, index)) {
      if (count.empty()) continue;
      nodes.insert(nodes.end(), last.begin(), last.end());
      last = std::move(count);
      last.resize(std::min<std::size_t>(least, last.size()));
      for (Wire& wire : last) wire = circuit.both(wire, has_trait);
    }
  }
  // The agent's slot comes last, so that the counts before and after a step share their other gates.
  for (int other = size() - 1; other >= 0; --other) {
    const Wire has_trait = is(view, other, trait);
    if (has_trait == never) continue;
    const Wire is_near = center ? is_linked(view, *center, link, other) : always;
    const bool edge_implies_trait = center && has_trait == view.slots[other].present;
    nodes.push_back(edge_implies_trait ? is_near : circuit.both(has_trait, is_near));
  }
  return circuit.at_least(least, last, nodes);
}

Wire Window::sees(View& view, int slot, Trait trait, int least, Link link) {
  Wire& known = view.known[key_of(Kind::sees, slot, link, trait, least)];
  if (known == 0) known = count(view, slot, link, trait, least);
  return known;
}

Wire Window::holds_at(View& view, const Atom& atom, int slot, int other) {
  switch (atom.kind) {
    case Kind::is: return is(view, slot, atom.trait);
    case Kind::same: return slot == other ? always : never;
    case Kind::edge: return view.slots[slot].edge[other];
    case Kind::older: return view.slots[slot].older[other];
    case Kind::parent: return view.slots[slot].parent_of[other];
    case Kind::above: return is_above(view, slot, other);
    case Kind::sees: return sees(view, slot, atom.trait, atom.number, atom.link);
    case Kind::cyclic: return is_cyclic;
    case Kind::memory: return view.memory[atom.number];
    case Kind::total: break;
  }
  Wire& known = view.known[key_of(Kind::total, 0, Link::any, atom.trait, atom.number)];
  if (known == 0) known = count(view, std::nullopt, Link::any, atom.trait, atom.number);
  return known;
}

/// A term with no place has the one that the view chooses.
Wire Window::holds(View& view, const Atom& atom, const Placing& placing) {
  const auto at = [&](Term term, const auto& wire_at) {
    if (const std::optional<int> slot = placing[static_cast<int>(term)]) return wire_at(*slot);
    Wires cases;
    const Choice& choice = view.choice(term);
    for (int slot = 0; slot < size(); ++slot) {
      if (choice[slot] != never) cases.push_back(circuit.both(choice[slot], wire_at(slot)));
    }
    return circuit.any(cases);
  };
  if (!atom.has_subject()) return holds_at(view, atom, agent_slot, agent_slot);
  return at(atom.node, [&](int slot) {
    if (!atom.relates()) return holds_at(view, atom, slot, slot);
    return at(atom.other, [&](int other) { return holds_at(view, atom, slot, other); });
  });
}

Wire Window::holds(View& view, const Atom& atom) {
  const Wire wire = holds(view, atom, {});
  if (view.has_jumped == never || !depends_on_way(atom)) return wire;
  return circuit.choose(view.has_jumped, circuit.input(), wire);
}

Wires Window::holds(View& view, const std::vector<Literal>& literals) {
  Wires wires;
  for (const auto& [atom, is_true] : literals)
    wires.push_back(is_true ? holds(view, atom) : -holds(view, atom));
  return wires;
}

void Window::assume(View& view, const Lemma& lemma, Wire active) {
  assume(view, lemma, {-active, view.has_jumped}, {}, Term::x);
}

/// Places `variable` and those after it. The clause denies the literals that have only earlier variables.
void Window::assume(View& view, const Lemma& lemma, const Wires& clause, Placing placing, Term variable) {
  const auto has_later = [&](const Literal& literal) { return last_variable_in(literal.atom) > variable; };
  const bool is_last = variable == Term::z || std::ranges::none_of(lemma, has_later);
  const int slots = mentions(lemma, variable) ? size() : 1;
  for (int slot = 0; slot < slots; ++slot) {
    placing[static_cast<int>(variable)] = slot;
    Wires longer = clause;
    longer.push_back(-view.slots[slot].present);
    for (const auto& [atom, is_true] : lemma) {
      if (last_variable_in(atom) != variable || longer.back() == always) continue;
      const Wire wire = holds(view, atom, placing);
      longer.push_back(is_true ? -wire : wire);
    }
    if (is_last || longer.back() == always) {
      circuit.require(longer);
    } else {
      assume(view, lemma, longer, placing, static_cast<Term>(static_cast<int>(variable) + 1));
    }
  }
}

}  // namespace crayon::prover
