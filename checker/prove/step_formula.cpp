#include "checker/prove/step_formula.hpp"

namespace crayon::prover {
namespace {

Atom agent_sees(Trait trait, int count = 1) { return Atom::sees(Term::agent, trait, count); }

constexpr int here = Window::agent_slot;
constexpr int next = Window::next_slot;

}  // namespace

StepFormula::StepFormula(const Algorithm& algorithm, GraphFamily family, const Vocabulary& vocabulary,
                         const std::optional<std::set<Sort>>& common, const Limits& limits, bool has_switches)
    : algorithm(algorithm),
      circuit(limits),
      window(algorithm, family, vocabulary, common, circuit, has_switches) {
  circuit.only_if(window.is_in_class, [&] { require_class(window, family); });
  action = decide(window.now);
  after = {window.now.slots, window.now.named, action.memory};
  effects_.fill(never);
  repaint();
  move();
  if (vocabulary.has(means::tree)) move_on_tree(family);
}

Wire StepFormula::has_effect(Effect wanted) {
  if (wanted != Effect::has_one_way_back) return effect(wanted);
  Wires ambiguities;
  for (int color = 0; color < algorithm.color_count(); ++color)
    ambiguities.push_back(circuit.both(action.paints[color], window.sees(after, next, in_color(color), 2)));
  return circuit.both(action.moves, -circuit.any(ambiguities));
}

/// Past the cap a count is not known, and the comparison is an input that may go either way. So the true
/// answer is always among the models.
Wire StepFormula::exceeds(Window::View& view, const Quantity& larger, const Quantity& smaller) {
  using Kind = Quantity::Kind;
  if (larger.kind == Kind::number && smaller.kind == Kind::number)
    return larger.value > smaller.value ? always : never;
  Wire& answer = comparisons_[{&view, larger.kind, larger.value, smaller.kind, smaller.value}];
  if (answer != 0) return answer;
  const auto cap = static_cast<std::uint64_t>(window.vocabulary.cap);
  const auto reaches = [&](const Quantity& quantity, std::uint64_t count) {
    if (count == 0 || quantity.kind == Kind::number)
      return count == 0 || quantity.value >= count ? always : never;
    const Trait counted = quantity.kind == Kind::degree ? any_node : in_colors(bit(quantity.value));
    return window.holds(view, agent_sees(counted, static_cast<int>(count)));
  };
  if (larger.kind == smaller.kind && larger.value == smaller.value) return answer = never;
  if (larger.kind == Kind::count && smaller.kind == Kind::degree) return answer = never;
  if (larger.kind == Kind::degree && smaller.kind == Kind::count)
    return answer = window.holds(view, agent_sees(in_colors(~bit(smaller.value))));
  if (smaller.kind == Kind::number && smaller.value < cap) return answer = reaches(larger, smaller.value + 1);
  if (larger.kind == Kind::number && larger.value <= cap) return answer = -reaches(smaller, larger.value);
  answer = circuit.input();
  for (std::uint64_t count = 1; count <= cap; ++count) {
    circuit.require({-reaches(larger, count), reaches(smaller, count), answer});
    circuit.require({reaches(larger, count), -reaches(smaller, count - 1), -answer});
  }
  return answer;
}

Wire StepFormula::guard_holds(Window::View& view, const Guard& guard) {
  Wires operands;
  for (const Guard& operand : guard.operands) operands.push_back(guard_holds(view, operand));
  switch (guard.kind) {
    case Guard::Kind::all_of: return circuit.all(operands);
    case Guard::Kind::any_of: return circuit.any(operands);
    case Guard::Kind::negation: return -operands.front();
    case Guard::Kind::present: return window.holds(view, agent_sees(in_color(guard.color)));
    case Guard::Kind::comparison: break;
  }
  const auto above = [&] { return exceeds(view, guard.left, guard.right); };
  const auto below = [&] { return exceeds(view, guard.right, guard.left); };
  switch (guard.relation) {
    case Relation::equal: return -circuit.either(above(), below());
    case Relation::unequal: return circuit.either(above(), below());
    case Relation::less: return below();
    case Relation::at_most: return -above();
    case Relation::greater: return above();
    case Relation::at_least: break;
  }
  return -below();
}

Decision StepFormula::decide(Window::View& view) {
  Decision decision;
  std::vector<Wires> by_paint(algorithm.colors.size());
  std::vector<Wires> by_target(target_stop + 1);
  std::vector<Wires> by_state(view.memory.size());
  Wires keeping_state;
  Wire is_unmatched = always;
  for (const Rule& rule : algorithm.rules) {
    const Wire applies =
        rule.own == any_color ? always : window.holds(view, Atom::is(Term::agent, in_color(rule.own)));
    const Wire is_in_state = rule.in_state == any_state ? always : view.memory[rule.in_state];
    const Wire matches = circuit.both(circuit.both(applies, is_in_state), guard_holds(view, rule.guard));
    const Wire fires = decision.fires.emplace_back(circuit.both(matches, is_unmatched));
    is_unmatched = circuit.both(is_unmatched, -matches);
    by_paint[rule.paint].push_back(fires);
    by_target[rule.target].push_back(fires);
    (rule.next_state == same_state ? keeping_state : by_state[rule.next_state]).push_back(fires);
  }
  decision.memory = view.memory;
  for (std::size_t state = 0; state < algorithm.states.size(); ++state)
    decision.memory[state] =
        circuit.or_both(circuit.any(by_state[state]), circuit.any(keeping_state), view.memory[state]);
  Wires misses;
  for (int color = 0; color < algorithm.color_count(); ++color) {
    const Wire aims = circuit.any(by_target[color]);
    const Wire is_there = window.holds(view, agent_sees(in_color(color)));
    decision.paints.push_back(circuit.any(by_paint[color]));
    decision.enters.push_back(circuit.both(aims, is_there));
    misses.push_back(circuit.both(aims, -is_there));
  }
  const auto misses_under = [&](AbsentMode mode) {
    return algorithm.absent == mode ? circuit.any(misses) : never;
  };
  decision.moves = circuit.any(decision.enters);
  decision.goes_on =
      circuit.any({decision.moves, circuit.any(by_target[target_stay]), misses_under(AbsentMode::stay)});
  decision.stops = circuit.either(circuit.any(by_target[target_stop]), misses_under(AbsentMode::stop));
  decision.is_stuck = circuit.either(is_unmatched, misses_under(AbsentMode::fail));
  return decision;
}

/// A node that changes its color becomes the youngest, and recent.
void StepFormula::repaint() {
  const Window::Slot& before = window.now.slots[here];
  Window::Slot& painted = after.slots[here];
  painted.used = always;
  painted.color = action.paints;
  Wires changes;
  for (int color = 0; color < algorithm.color_count(); ++color)
    changes.push_back(circuit.both(action.paints[color], -before.color[color]));
  const Wire changed = circuit.any(changes);
  effect(Effect::uses_fresh) = -before.used;

  if (window.vocabulary.has(means::ages)) {
    for (int other = 1; other < window.size(); ++other) {
      painted.older[other] = circuit.both(before.older[other], -changed);
      after.slots[other].older[here] = -painted.older[other];
    }
    for (std::size_t sort = 0; sort < window.sorts.size(); ++sort) {
      painted.older_outside[sort] =
          circuit.or_both(before.older_outside[sort], before.younger_outside[sort], changed);
      painted.younger_outside[sort] = circuit.both(before.younger_outside[sort], -changed);
    }
  }
  if (window.vocabulary.has(means::recency)) {
    after.is_renewed = effect(Effect::renews_start) =
        circuit.both(changed, window.now.choice(Term::start)[here]);
    painted.recent = circuit.either(before.recent, changed);
    for (Window::Slot& slot : after.slots) slot.recent = circuit.both(slot.recent, -after.is_renewed);
    effect(Effect::makes_recent) = circuit.both(painted.recent, -before.recent);
  }
}

void StepFormula::move() {
  const Window::Slot& before = window.now.slots[here];
  for (int color = 0; color < algorithm.color_count(); ++color)
    circuit.require({-action.enters[color], window.now.slots[next].color[color]});
  circuit.require({-action.moves, before.edge[next]});
  effect(Effect::moves) = action.moves;
  if (window.vocabulary.has(means::ages)) {
    effect(Effect::to_older) = circuit.both(action.moves, -before.older[next]);
    effect(Effect::to_younger) = circuit.both(action.moves, before.older[next]);
  }
  Window::Choice& agent = after.choice(Term::agent);
  agent[here] = -action.moves;
  agent[next] = action.moves;
  Window::Choice& previous = after.choice(Term::previous);
  for (int slot = 0; slot < window.size(); ++slot)
    previous[slot] = circuit.or_both(slot == here ? action.moves : never, -action.moves, previous[slot]);
}

/// A node off the way joins it, with the agent's node as its parent. A move back to the parent shortens it.
void StepFormula::move_on_tree(GraphFamily family) {
  Window::Slot& before = window.now.slots[next];
  Window::Slot& entered = after.slots[next];
  const Wire joins = effect(Effect::joins_way) = circuit.both(action.moves, -before.open);
  const Wire returns = effect(Effect::shortens_way) = circuit.both(action.moves, before.open);
  effect(Effect::to_left) = circuit.both(joins, before.used);
  after.slots[here].open = -returns;
  entered.open = circuit.either(before.open, action.moves);
  for (int other = 0; other < window.size(); ++other) {
    if (other == next) continue;
    Window::Slot& slot = after.slots[other];
    slot.parent_of[next] = circuit.choose(joins, other == here ? always : never, slot.parent_of[next]);
    entered.precedes[other] = circuit.choose(joins, -window.now.slots[other].open, before.precedes[other]);
    slot.precedes[next] = -entered.precedes[other];
  }
  // Its last parent stays a neighbor.
  for (std::size_t sort = 0; sort < window.sorts.size(); ++sort) {
    Window::Count& parents = entered.outside_by(Link::parent)[sort];
    if (parents.empty()) continue;
    const Wire is_lost = circuit.both(parents[0], joins);
    parents[0] = circuit.both(parents[0], -joins);
    const Link link = (window.sorts[sort].flags & is_open) != 0 ? Link::above : Link::other;
    const Window::Count& others = before.outside_by(link)[sort];
    Window::Count& more = entered.outside_by(link)[sort] = {};
    for (int least = 1; least <= std::min<int>(window.vocabulary.cap, std::ssize(others) + 1); ++least)
      more.push_back(circuit.at_least(least, others, {is_lost}));
  }
  after.has_jumped = effect(Effect::jumps) = circuit.both(returns, -before.parent_of[here]);
  circuit.only_if(window.is_in_class, [&] { require_class_on_way(window, after, family, joins); });
}

const Decision& StepFormula::next_action() {
  if (!next_action_) next_action_ = decide(after);
  return *next_action_;
}

std::vector<Wires> StepFormula::bad_ends(Trait unvisited) {
  const Wire is_on_start = window.now.choice(Term::start)[here];
  return {{action.is_stuck}, {action.stops, -is_on_start}, {action.stops, has_border(unvisited)}};
}

/// Some edge leads from the agent's node or a node without the trait to another node with it. At a stop there
/// is no next node, so the two ends can take slots 1 and 2.
Wire StepFormula::has_border(Trait trait) {
  const auto has_the_trait = [&](int slot) { return window.is(window.now, slot, trait); };
  const Wires& edges = window.now.slots[1].edge;
  return circuit.both(has_the_trait(1),
                      circuit.or_both(edges[Window::agent_slot], edges[2], -has_the_trait(2)));
}

int StepFormula::rule_in_model(const Decision& decision) const {
  const auto found = std::ranges::find_if(decision.fires, [&](Wire fires) { return circuit.value(fires); });
  return found == decision.fires.end() ? no_rule : static_cast<int>(found - decision.fires.begin());
}

}  // namespace crayon::prover
