#include "checker/prove/window.hpp"

#include <cassert>

namespace crayon::prover {
namespace {

Flags flags_of(const Vocabulary& vocabulary) {
  return is_used | (vocabulary.has(means::tree) ? is_open : 0) |
         (vocabulary.has(means::recency) ? is_recent : 0);
}

std::vector<Sort> sorts_of(int colors, Flags known) {
  std::vector<Sort> sorts;
  for (int color = 0; color < colors; ++color) {
    for (Flags flags = 0; flags <= known; ++flags) {
      if ((flags & is_used) != 0 && (flags & ~known) == 0)
        sorts.push_back({static_cast<std::uint8_t>(color), flags});
    }
  }
  sorts.emplace_back();
  return sorts;
}

}  // namespace

Window::Window(const Algorithm& algorithm, GraphFamily family, const Vocabulary& vocabulary,
               const std::optional<std::set<Sort>>& common, Circuit& circuit, bool has_switches)
    : circuit(circuit),
      vocabulary(vocabulary),
      sorts(sorts_of(algorithm.color_count(), flags_of(vocabulary))),
      is_cyclic(circuit.input()),
      is_in_class(has_switches ? circuit.input() : always),
      colors_(algorithm.color_count()) {
  const bool is_forest = family.graph_class.is_forest();
  add_named_slots();
  std::vector<int> near_slots;
  if (vocabulary.has(means::tree)) {
    constexpr int for_parent = 1, for_cycles = 3;
    while (std::ssize(near_slots) < for_parent + (is_forest ? 0 : for_cycles))
      near_slots.push_back(add_slot(std::nullopt));
  }
  const auto is_common = [&](Sort sort) {
    const auto is_alike = [&](Sort seen) {
      return Sort{seen.color, static_cast<Flags>(seen.flags & flags_of(vocabulary))} == sort;
    };
    return !common || std::ranges::any_of(*common, is_alike);
  };
  std::vector<int> slotted_sorts;
  for (int sort = 0; sort < std::ssize(sorts); ++sort) {
    if (is_common(sorts[sort])) slotted_sorts.push_back(sort);
  }
  for (const Means order : means::orders) {
    for (std::size_t index = 0; vocabulary.has(order) && index < slotted_sorts.size(); ++index)
      add_slot(sorts[slotted_sorts[index]]);
  }
  for (Choice& choice : now.named) choice.resize(size(), never);

  if (vocabulary.has(means::ages)) require_order(&Slot::older);
  count_outside(is_forest);
  if (vocabulary.has(means::tree)) {
    grow_tree();
    place_near_nodes(near_slots);
  }
  for (const Means order : means::orders) {
    for (std::size_t index = 0; vocabulary.has(order) && index < slotted_sorts.size(); ++index) {
      Wire& has_witness = has_witnesses[{order, sorts[slotted_sorts[index]].color}];
      if (has_witness == 0) has_witness = has_switches ? circuit.input() : always;
      circuit.only_if(has_witness, [&] { require_extreme(order, slotted_sorts[index]); });
    }
  }
  circuit.require({-holds(now, Atom::is(Term::start, {.with = static_cast<Flags>(is_recent)}))});
  for (int state = 0; state < algorithm.state_count(); ++state)
    now.memory.push_back(algorithm.has_memory() ? circuit.input() : always);
  circuit.require_one(always, now.memory);
}

/// Without a sort, it may have any.
int Window::add_slot(std::optional<Sort> sort) {
  const int index = size();
  assert(index < max_nodes);
  Slot slot{.present = index == agent_slot ? always : circuit.input(), .color = Wires(colors_, never)};
  if (sort) {
    slot.color[sort->color] = slot.present;
  } else {
    for (Wire& color : slot.color) color = circuit.input();
    circuit.require_one(slot.present, slot.color);
  }
  for (const auto& [flag, wire] :
       {std::pair{is_used, &slot.used}, {is_open, &slot.open}, {is_recent, &slot.recent}}) {
    if (((sort ? sort->flags : flags_of(vocabulary)) & flag) == 0) continue;
    *wire = sort || (flag == is_open && index == agent_slot) ? slot.present : circuit.input();
    circuit.require({-*wire, slot.present});
  }
  circuit.require({-slot.present, slot.used, slot.color[first_color]});
  circuit.require({-slot.recent, slot.used});
  if (index != agent_slot) circuit.require({-slot.open, slot.used});

  for (Slot& earlier : now.slots) {
    const Wire edge = slot.edge.emplace_back(earlier.edge.emplace_back(circuit.input()));
    for (const Wire present : {slot.present, earlier.present}) circuit.require({-edge, present});
  }
  slot.edge.push_back(never);
  now.slots.push_back(std::move(slot));
  for (Slot& each : now.slots) {
    for (Wires* relation : {&each.older, &each.parent_of, &each.precedes}) relation->resize(size(), never);
  }
  return index;
}

void Window::add_named_slots() {
  add_slot(std::nullopt);
  add_slot(std::nullopt);
  now.named.fill({always});
  const std::array<std::pair<Term, Means>, 5> terms = {{{Term::x, 0},
                                                        {Term::y, means::pairs},
                                                        {Term::z, means::triples},
                                                        {Term::start, 0},
                                                        {Term::previous, means::previous}}};
  for (const auto& [term, needed] : terms) {
    if (!vocabulary.has(needed)) continue;
    const int last = add_slot(std::nullopt);
    Choice& choice = now.choice(term) = Choice(size());
    for (int slot = 0; slot <= last; ++slot) {
      choice[slot] = circuit.input();
      circuit.require({-choice[slot], now.slots[slot].present});
    }
    circuit.require_one(always, choice);
    // Slot 2 is also the far end of an edge in a goal.
    if (term != Term::x) circuit.require({choice[last], -now.slots[last].present});
  }
}

void Window::require_order(Wires Slot::*order) {
  for (int index = 0; index < size(); ++index) {
    Wires& is_before = now.slots[index].*order;
    for (int other = 0; other < index; ++other) {
      Wires& other_is_before = now.slots[other].*order;
      is_before[other] = circuit.input();
      other_is_before[index] = -is_before[other];
      // An order is transitive if no three form a cycle.
      for (int third = 0; third < other; ++third) {
        circuit.require({is_before[other], other_is_before[third], -is_before[third]});
        circuit.require({-is_before[other], -other_is_before[third], is_before[third]});
      }
    }
  }
}

Window::Count Window::new_count(int most) {
  Count count;
  while (std::ssize(count) < most) {
    const Wire fewer = count.empty() ? always : count.back();
    circuit.require({-count.emplace_back(circuit.input()), fewer});
  }
  return count;
}

void Window::count_outside(bool is_forest) {
  for (const Sort sort : sorts) {
    const Count& all = outside.emplace_back(new_count(vocabulary.cap));
    for (int index = 0; index < size(); ++index) {
      Slot& slot = now.slots[index];
      Wires neighbors;
      for (const Link link : {Link::other, Link::parent, Link::child, Link::above}) {
        const Count& seen =
            slot.outside_by(link).emplace_back(new_count(most_outside(is_forest, index, link, sort)));
        for (std::size_t level = 0; level < seen.size(); ++level) circuit.require({-seen[level], all[level]});
        if (!seen.empty()) circuit.require({-seen[0], slot.present});
        std::copy_n(seen.begin(), std::min<std::size_t>(seen.size(), 2), std::back_inserter(neighbors));
      }
      if (!vocabulary.has(means::ages)) continue;
      const Wire older = slot.older_outside.emplace_back(circuit.input());
      const Wire younger = slot.younger_outside.emplace_back(circuit.input());
      const bool is_unary = !vocabulary.has(means::tree);
      const Wire has_one = is_unary ? neighbors[0] : circuit.any(neighbors);
      const Wire has_two = is_unary ? neighbors[1] : circuit.at_least(2, {}, neighbors);
      circuit.require({-has_one, older, younger});
      circuit.require({-older, has_one});
      circuit.require({-younger, has_one});
      circuit.require({-older, -younger, has_two});
    }
  }
}

/// This is where finiteness comes in: one of the slots that may be the first of the sort comes before all
/// nodes of the sort that have no slot.
void Window::require_extreme(Means order, int sort) {
  const Trait exactly{in_color(sorts[sort].color).colors, sorts[sort].flags,
                      static_cast<Flags>(flags_of(vocabulary) & ~sorts[sort].flags)};
  Wires may_be_first = {never};
  for (int slot = 1; slot < size(); ++slot)
    may_be_first.push_back(circuit.both(is(now, slot, exactly), -now.choice(Term::start)[slot]));
  circuit.require({-outside[sort][0], circuit.any(may_be_first)});
  for (int index = 0; index < size(); ++index) {
    Slot& slot = now.slots[index];
    Wires earlier_outside;
    if (order == means::oldest) earlier_outside = {slot.older_outside[sort]};
    if (order == means::youngest) earlier_outside = {slot.younger_outside[sort]};
    for (const Link link : {Link::other, Link::parent, Link::child, Link::above}) {
      const Count& count = slot.outside_by(link)[sort];
      const bool is_earlier = order == means::topmost ? link == Link::parent || link == Link::above
                                                      : order == means::nearest && index == agent_slot;
      if (is_earlier && !count.empty()) earlier_outside.push_back(count[0]);
    }
    Wires clause = {-circuit.any(earlier_outside)};
    for (int first = 1; first < size() && clause[0] != always; ++first) {
      const Slot& candidate = now.slots[first];
      const Wire comes_before = order == means::oldest     ? candidate.older[index]
                                : order == means::youngest ? slot.older[first]
                                : order == means::topmost  ? candidate.precedes[index]
                                                           : candidate.edge[index];
      clause.push_back(circuit.both(may_be_first[first], comes_before));
    }
    circuit.require(clause);
  }
}

Wire Window::is_initial() {
  return circuit.all({-holds(now, Atom::total(used_node)), now.memory[0], now.choice(Term::start)[agent_slot],
                      now.choice(Term::previous)[agent_slot]});
}

Situation Window::situation() const {
  const auto holding = [&](const Wires& wires) {
    std::uint64_t set = 0;
    for (int index = 0; index < std::ssize(wires); ++index)
      set |= circuit.value(wires[index]) ? bit(index) : 0;
    return set;
  };
  const auto number = [&](const Count& count) {
    int value = 0;
    while (value < std::ssize(count) && circuit.value(count[value])) ++value;
    return value;
  };
  Situation situation{.is_cyclic = circuit.value(is_cyclic), .memory = lowest(holding(now.memory))};
  situation.nodes.resize(size());
  for (int index = 0; index < size(); ++index) {
    const Slot& slot = now.slots[index];
    if (!circuit.value(slot.present)) continue;
    situation.present |= bit(index);
    situation.used |= circuit.value(slot.used) ? bit(index) : 0;
    situation.open |= circuit.value(slot.open) ? bit(index) : 0;
    situation.recent |= circuit.value(slot.recent) ? bit(index) : 0;
  }
  for (const int index : Members(situation.present)) {
    const Slot& slot = now.slots[index];
    Situation::Node& node = situation.nodes[index];
    const NodeSet others = situation.present & ~bit(index);
    node.color = lowest(holding(slot.color));
    situation.colored[node.color] |= bit(index);
    node.neighbors = holding(slot.edge);
    node.elders = others & (vocabulary.has(means::ages) ? ~holding(slot.older) : first_bits(index));
    node.way_before = others & situation.open & ~holding(slot.precedes);
    node.children = holding(slot.parent_of);
    for (const int child : Members(node.children)) situation.nodes[child].parent = index;
    for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
      for (int link = 0; link < tree_link_count; ++link) {
        const int count = number(slot.outside[link][sort]);
        if (count == 0) continue;
        const bool has_ages = vocabulary.has(means::ages);
        node.other_neighbors.push_back({sorts[sort], count, static_cast<Link>(link),
                                        has_ages && circuit.value(slot.older_outside[sort]),
                                        has_ages && circuit.value(slot.younger_outside[sort])});
      }
    }
  }
  for (int term = 0; term < term_count; ++term) situation.named[term] = lowest(holding(now.named[term]));
  for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
    if (const int count = number(outside[sort]); count > 0) situation.others.push_back({sorts[sort], count});
  }
  return situation;
}

}  // namespace crayon::prover
