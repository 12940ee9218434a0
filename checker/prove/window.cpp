#include "checker/prove/window.hpp"

#include <cassert>
#include <numeric>

namespace crayon::prover {
namespace {

using Kind = Atom::Kind;

std::vector<int> sorts_of(int colors) {
  std::vector<int> sorts(colors + 1);
  std::iota(sorts.begin(), sorts.end(), 0);
  sorts.back() = fresh_trait;
  return sorts;
}

}  // namespace

Window::Window(const Algorithm& algorithm, const Vocabulary& vocabulary, Circuit& circuit)
    : circuit(circuit),
      cap(vocabulary.cap),
      sorts(sorts_of(algorithm.color_count())),
      general_slots(4 + (vocabulary.has(Term::previous) ? 1 : 0) + (vocabulary.has(Term::y) ? 1 : 0)),
      is_cyclic(circuit.input()) {
  add_slots();
  now.named.fill(only(agent_slot));
  int last = next_slot;
  for (const Term term : {Term::x, Term::y, Term::start, Term::previous}) {
    if (!vocabulary.has(term)) continue;
    Choice& choice = now.named[static_cast<int>(term)];
    ++last;
    for (int slot = 0; slot <= last; ++slot)
      circuit.require({-(choice[slot] = circuit.input()), now.slots[slot].present});
    circuit.require_one(always, choice);
    // Slot 2 is also the far end of an edge in a goal.
    if (term != Term::x) circuit.require({choice[last], -now.slots[last].present});
  }
  add_outside();
  for (int state = 0; state < algorithm.state_count(); ++state)
    now.memory.push_back(algorithm.has_memory() ? circuit.input() : always);
  circuit.require_one(always, now.memory);
}

void Window::add_slots() {
  now.slots.resize(general_slots + sorts.size());
  assert(size() <= Situation::capacity);
  for (int index = 0; index < size(); ++index) {
    Slot& slot = now.slots[index];
    slot.present = index == agent_slot ? always : circuit.input();
    slot.sort.fill(never);
    if (index < general_slots) {
      for (const int sort : sorts) slot.sort[sort] = circuit.input();
      circuit.require_one(slot.present, {slot.sort.begin(), slot.sort.end()});
    } else {
      slot.sort[sorts[index - general_slots]] = slot.present;
    }
    slot.edge = slot.older = Wires(size(), never);
    for (int other = 0; other < index; ++other) {
      Slot& earlier = now.slots[other];
      earlier.edge[index] = slot.edge[other] = circuit.input();
      for (const Wire present : {slot.present, earlier.present})
        circuit.require({-slot.edge[other], present});
      earlier.older[index] = -(slot.older[other] = circuit.input());
      // An order is transitive if no three form a cycle.
      for (int third = 0; third < other; ++third) {
        circuit.require({slot.older[other], earlier.older[third], -slot.older[third]});
        circuit.require({-slot.older[other], -earlier.older[third], slot.older[third]});
      }
    }
  }
}

Wires Window::unary_count() {
  Wires count = {circuit.input()};
  while (std::ssize(count) < cap) {
    const Wire fewer = count.back();
    circuit.require({-count.emplace_back(circuit.input()), fewer});
  }
  return count;
}

void Window::add_outside() {
  for (const int sort : sorts) {
    // This is where finiteness comes in: one of the slots that may be the oldest is older than all without a
    // slot.
    Wires may_be_oldest = {never};
    for (int slot = 1; slot < size(); ++slot)
      may_be_oldest.push_back(
          circuit.both(now.slots[slot].sort[sort], -now.named[static_cast<int>(Term::start)][slot]));
    outside[sort] = unary_count();
    circuit.require({-outside[sort][0], circuit.any(may_be_oldest)});
    for (int other = 0; other < size(); ++other) {
      Slot& slot = now.slots[other];
      const Wires& seen = slot.outside[sort] = unary_count();
      for (int level = 0; level < cap; ++level) circuit.require({-seen[level], outside[sort][level]});
      circuit.require({-seen[0], slot.present});
      const Wire older = slot.older_outside[sort] = circuit.input();
      const Wire younger = slot.younger_outside[sort] = circuit.input();
      circuit.require({-seen[0], older, younger});
      circuit.require({-older, seen[0]});
      circuit.require({-younger, seen[0]});
      circuit.require({-older, -younger, seen[1]});
      Wires older_slots = {-older};
      for (int elder = 1; elder < size(); ++elder)
        older_slots.push_back(circuit.both(may_be_oldest[elder], now.slots[elder].older[other]));
      circuit.require(older_slots);
    }
  }
}

Window::Choice Window::only(int slot) const {
  Choice choice(size(), never);
  choice[slot] = always;
  return choice;
}

Wire Window::is_counted(View& view, Kind kind, int slot, int other, int trait) {
  const Slot& center = view.slots[slot];
  const Wire has_trait = holds_at(view, Kind::is, other, trait);
  if (has_trait == never || kind == Kind::total) return has_trait;
  // The slot of a sort has that sort whenever it is present, and an edge needs both its ends.
  const bool edge_implies_trait = other >= general_slots;
  const Wire is_seen = edge_implies_trait ? center.edge[other] : circuit.both(has_trait, center.edge[other]);
  if (kind == Kind::sees_older) return circuit.both(is_seen, -center.older[other]);
  if (kind == Kind::sees_younger) return circuit.both(is_seen, center.older[other]);
  return is_seen;
}

Wires Window::counted_outside(const Slot& center, Kind kind, int sort) const {
  if (kind == Kind::sees_older) return {center.older_outside[sort]};
  if (kind == Kind::sees_younger) return {center.younger_outside[sort]};
  return kind == Kind::total ? outside[sort] : center.outside[sort];
}

Wire Window::count(View& view, Kind kind, int slot, int trait, int least) {
  assert(least <= cap);
  // Each wire of a unary count stands for one node. One such count needs no adding up.
  Wires unary;
  Wires nodes;
  for (const int sort : sorts) {
    if (!contains(sorts_with(trait), sort)) continue;
    unary.resize(std::min<std::size_t>(unary.size(), least));
    nodes.insert(nodes.end(), unary.begin(), unary.end());
    unary = counted_outside(view.slots[slot], kind, sort);
  }
  // The agent's slot comes last, so that the counts before and after a step share their other gates.
  for (int other = size() - 1; other >= 0; --other)
    nodes.push_back(is_counted(view, kind, slot, other, trait));
  return circuit.at_least(least, unary, nodes);
}

Wire Window::holds_at(View& view, Kind kind, int slot, int trait, int least) {
  Wire& wire = view.known[{kind, slot, trait, least}];
  if (wire != 0) return wire;
  if (kind != Kind::is) return wire = count(view, kind, slot, trait, least);
  if (trait == any_trait) return wire = view.slots[slot].present;
  if (trait == used_trait)
    return wire = circuit.both(view.slots[slot].present, -view.slots[slot].sort[fresh_trait]);
  Wires sorts_had;
  for (const int sort : Members(sorts_with(trait))) sorts_had.push_back(view.slots[slot].sort[sort]);
  return wire = circuit.any(sorts_had);
}

Wire Window::holds(View& view, const Atom& atom) {
  const auto at = [&](Term term, const auto& wire_of) {
    Wires cases;
    const Choice& choice = view.named[static_cast<int>(term)];
    for (int slot = 0; slot < size(); ++slot) {
      if (choice[slot] != never) cases.push_back(circuit.both(choice[slot], wire_of(slot)));
    }
    return circuit.any(cases);
  };
  if (atom.kind == Kind::cyclic) return is_cyclic;
  if (atom.kind == Kind::memory) return view.memory[atom.trait];
  if (atom.kind == Kind::total) return holds_at(view, atom.kind, agent_slot, atom.trait, atom.count);
  return at(atom.node, [&](int slot) {
    if (atom.kind == Kind::same) return view.named[static_cast<int>(atom.other)][slot];
    if (atom.kind == Kind::edge)
      return at(atom.other, [&](int other) { return view.slots[slot].edge[other]; });
    if (atom.kind == Kind::older)
      return at(atom.other, [&](int other) { return view.slots[slot].older[other]; });
    return holds_at(view, atom.kind, slot, atom.trait, atom.count);
  });
}

Wires Window::holds(View& view, const std::vector<Literal>& literals) {
  Wires wires;
  for (const auto& [atom, is_true] : literals)
    wires.push_back(is_true ? holds(view, atom) : -holds(view, atom));
  return wires;
}

void Window::assume(const Lemma& lemma, Wire active) {
  const auto slots_for = [&](Term term) {
    return std::ranges::any_of(lemma, [&](const Literal& literal) { return literal.atom.mentions(term); })
               ? size()
               : 1;
  };
  const std::array<Choice, term_count> chosen = now.named;
  for (int x = 0; x < slots_for(Term::x); ++x) {
    for (int y = 0; y < slots_for(Term::y); ++y) {
      now.named[static_cast<int>(Term::x)] = only(x);
      now.named[static_cast<int>(Term::y)] = only(y);
      Wires clause = {-active, -now.slots[x].present, -now.slots[y].present};
      for (const Literal& literal : lemma) {
        const Wire wire = holds(now, literal.atom);
        if (clause.emplace_back(literal.is_true ? -wire : wire) == always) break;
      }
      circuit.require(clause);
    }
  }
  now.named = chosen;
}

Wire Window::is_initial() {
  return circuit.all({-holds_at(now, Kind::total, agent_slot, used_trait), now.memory[0],
                      now.named[static_cast<int>(Term::start)][agent_slot],
                      now.named[static_cast<int>(Term::previous)][agent_slot]});
}

Situation Window::situation() const {
  const auto number = [&](const Wires& unary) {
    std::uint8_t value = 0;
    while (value < unary.size() && circuit.value(unary[value])) ++value;
    return value;
  };
  Situation situation{.is_cyclic = circuit.value(is_cyclic)};
  while (!circuit.value(now.memory[situation.memory])) ++situation.memory;
  for (int index = 0; index < size(); ++index)
    situation.present |= circuit.value(now.slots[index].present) ? bit(index) : 0;
  for (const int index : Members(situation.present)) {
    const Slot& slot = now.slots[index];
    Situation::Node& node = situation.nodes[index];
    for (const int other : Members(situation.present & ~bit(index))) {
      node.neighbors |= circuit.value(slot.edge[other]) ? bit(other) : 0;
      node.age += circuit.value(slot.older[other]) ? 0 : 1;
    }
    for (const int sort : sorts) {
      if (circuit.value(slot.sort[sort])) node.sort = sort;
      if ((node.outside[sort] = number(slot.outside[sort])) == 0) continue;
      node.older_outside |= circuit.value(slot.older_outside[sort]) ? bit(sort) : 0;
      node.younger_outside |= circuit.value(slot.younger_outside[sort]) ? bit(sort) : 0;
    }
    for (int term = 0; term < term_count; ++term) {
      if (circuit.value(now.named[term][index])) situation.named[term] = index;
    }
  }
  for (const int sort : sorts) situation.outside[sort] = number(outside[sort]);
  situation.tally();
  return situation;
}

}  // namespace crayon::prover
