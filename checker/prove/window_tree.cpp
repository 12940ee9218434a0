// What a window knows of the tree of visits. The open nodes are a path from the start to the agent, and each
// has the one before it as its parent.
#include "checker/prove/window.hpp"

namespace crayon::prover {

/// How far a slot's neighbors of one sort and link need to be counted.
int Window::most_outside(bool is_forest, int slot, Link link, Sort sort) const {
  if (!vocabulary.has(means::tree)) return link == Link::other ? vocabulary.cap : 0;
  const Slot& center = now.slots[slot];
  const bool is_fresh = (sort.flags & is_used) == 0;
  const bool is_on_way = (sort.flags & is_open) != 0;
  const bool may_have_way_below = center.open != never && slot != agent_slot;
  // In a tree, only a node that was never stood on has a neighbor that was, and is no parent or child.
  const int most_off_tree = !is_forest                                            ? vocabulary.cap
                            : center.used == center.present || slot == agent_slot ? 0
                                                                                  : 1;
  switch (link) {
    case Link::parent: return is_fresh || center.used == never || slot == agent_slot ? 0 : 1;
    case Link::child:
      if (is_fresh || center.used == never) return 0;
      return is_on_way ? static_cast<int>(may_have_way_below) : vocabulary.cap;
    case Link::above: return is_on_way ? most_off_tree : 0;
    case Link::other:
    case Link::older:
    case Link::younger:
    case Link::any: break;
  }
  if (is_fresh) return vocabulary.cap;
  return is_on_way && (!may_have_way_below || is_forest) ? 0 : most_off_tree;
}

void Window::grow_tree() {
  require_order(&Slot::precedes);
  for (Slot& slot : now.slots) {
    for (int other = 0; other < size(); ++other) {
      if (slot.edge[other] == never || slot.used == never) continue;
      const Wire is_parent = slot.parent_of[other] = circuit.input();
      for (const Wire needed : {slot.edge[other], slot.precedes[other], slot.used})
        circuit.require({-is_parent, needed});
      circuit.require({-is_parent, -now.slots[other].open, slot.open});
    }
  }
  for (int slot = 0; slot < size(); ++slot) require_way(slot);
  const Wire start_is_near = circuit.either(now.choice(Term::start)[agent_slot],
                                            holds(now, {Atom::Kind::parent, Term::start, Term::agent}));
  for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
    if ((sorts[sort].flags & is_open) != 0) circuit.require({-start_is_near, -outside[sort][0]});
  }
}

void Window::require_way(int index) {
  Slot& slot = now.slots[index];
  const Wire is_start = now.choice(Term::start)[index];
  circuit.require({-is_start, slot.open});
  Wires parents;
  Wires open_children;
  Wires start_is_parent;
  for (int other = 0; other < size(); ++other) {
    if (other == index) continue;
    const Slot& second = now.slots[other];
    parents.push_back(second.parent_of[index]);
    open_children.push_back(circuit.both(slot.parent_of[other], second.open));
    start_is_parent.push_back(circuit.both(second.parent_of[index], now.choice(Term::start)[other]));
    circuit.require({-is_start, slot.precedes[other]});
    circuit.require({-slot.open, second.open, slot.precedes[other]});
    if (other == agent_slot) circuit.require({-slot.open, slot.precedes[other]});
    // Nothing comes between an open node and its parent.
    for (int third = 0; third < size(); ++third)
      circuit.require({-open_children.back(), -slot.precedes[third], -now.slots[third].precedes[other]});
  }
  const Wire is_second = circuit.both(slot.open, circuit.any(start_is_parent));
  for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
    const bool is_on_way = (sorts[sort].flags & is_open) != 0;
    const auto has = [&](Link link) {
      return slot.outside_by(link)[sort].empty() ? never : slot.outside_by(link)[sort][0];
    };
    parents.push_back(has(Link::parent));
    circuit.require({-has(Link::child), slot.used});
    if (!is_on_way) {
      circuit.require({-has(Link::parent), -slot.open});
      continue;
    }
    open_children.push_back(has(Link::child));
    for (const Wire is_near_start : {is_start, is_second})
      circuit.require({-has(Link::above), -is_near_start});
    circuit.require({-has(Link::other), slot.open});
    circuit.require({-has(Link::other), -slot.parent_of[agent_slot]});
  }
  circuit.require_one(circuit.both(index == agent_slot ? always : slot.used, -is_start), parents);
  circuit.require_one(index == agent_slot ? never : slot.open, open_children);
}

/// The agent's parent, and unless the graph is a tree, the open child of x, and a neighbor above the agent
/// and x.
void Window::place_near_nodes(const std::vector<int>& slots) {
  circuit.require({-now.slots[slots[0]].present, now.slots[slots[0]].parent_of[agent_slot]});
  if (slots.size() < 2) return;
  const Slot& child = now.slots[slots[1]];
  circuit.require({-child.present, child.open});
  for (int index = 0; index < size(); ++index) {
    const Wire is_x = now.choice(Term::x)[index];
    circuit.require({-child.present, -is_x, now.slots[index].parent_of[slots[1]]});
    for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
      const Count& children = now.slots[index].outside_by(Link::child)[sort];
      if ((sorts[sort].flags & is_open) != 0 && !children.empty()) circuit.require({-is_x, -children[0]});
    }
  }
  place_one_above(Term::agent, slots[2]);
  place_one_above(Term::x, slots[3]);
}

void Window::place_one_above(Term center, int slot) {
  const Wire is_placed = now.slots[slot].present;
  for (int index = 0; index < size(); ++index) {
    const Wire is_center = now.choice(center)[index];
    if (is_center == never) continue;
    circuit.require({-is_center, -is_placed, now.slots[index].edge[slot]});
    circuit.require({-is_center, -is_placed, is_above(now, slot, index)});
    for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
      for (const Link link : {Link::above, Link::parent}) {
        const Count& count = now.slots[index].outside_by(link)[sort];
        if ((sorts[sort].flags & is_open) != 0 && !count.empty())
          circuit.require({-is_center, -count[0], is_placed});
      }
    }
  }
}

}  // namespace crayon::prover
