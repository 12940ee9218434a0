#include "checker/trusted/proof/obligations.hpp"

#include <cassert>

namespace crayon::proof_checker {
namespace {

using Kind = Formula::Kind;

Formula same(Node one, Node other) { return between(Kind::same, one, other); }
Formula is(Node node, int trait) { return about(Kind::is, node, trait); }
Formula is_in_state(int state) { return about(Kind::memory, Node::agent, state); }

/// The rule moves to a color that no neighbor has.
Formula misses(const Rule& rule) {
  return rule.target < 0 ? constant(false) : !about(Kind::sees, Node::agent, rule.target);
}

std::string on_line(const std::string& thing, int line) {
  return "the " + thing + " on line " + std::to_string(line);
}

/// Whether the component counts this node, before the step.
Formula counts(const Component& component, Node node) {
  switch (component.kind) {
    case Component::Kind::constant: throw std::logic_error("a constant counts no nodes");
    case Component::Kind::fresh: return is(node, fresh);
    case Component::Kind::younger: return between(Kind::older, Node::agent, node);
    case Component::Kind::older: return between(Kind::older, node, Node::agent);
    case Component::Kind::outside: break;
  }
  std::vector<Formula> lacks;
  for (int color = 0; component.value >> color != 0; ++color) {
    if ((component.value >> color & 1) != 0) lacks.push_back(!is(node, color));
  }
  return all(lacks);
}

/// The step adds x to the set.
Formula gains(const Component& set) {
  return all({!counts(set, Node::x), at(Moment::after, counts(set, Node::x))});
}

/// The step takes the agent's node or the next out of the set. So the set shrinks, unless it gains a node.
Formula loses(const Component& set) {
  const Formula loses_next = all({counts(set, Node::next), !at(Moment::after, counts(set, Node::next))});
  // After the step `agent` is the next node. If the agent has moved, the one that it left is `previous`.
  const Formula loses_left = all({!same(Node::next, Node::agent), counts(set, Node::agent),
                                  !at(Moment::after, counts(set, Node::previous))});
  return any({loses_next, loses_left});
}

}  // namespace

Obligations::Obligations(const Argument& argument, std::function<bool()> is_cancelled)
    : argument_(argument), is_cancelled_(std::move(is_cancelled)) {
  before_ = define_behavior(Moment::before);
  after_ = define_behavior(Moment::after);
  for (const Rule& rule : argument.rules) note_numbers(rule.matches);
  for (const Prohibition& axiom : argument.axioms) note_numbers(axiom.never);
  for (const Prohibition& lemma : argument.lemmas) note_numbers(lemma.never);
  for (const Phase& phase : argument.phases) {
    poll();
    note_numbers(phase.condition);
    RankGroup* group = &ranks_;
    for (const Component& part : phase.rank) group = &group->by_next_part[part];
    group->ending.push_back(&phase);
  }
  define_entering(ranks_);
}

void Obligations::define_entering(RankGroup& group) {
  poll();
  const auto either = [&](std::vector<Formula> parts) {
    Formula formula = any(std::move(parts));
    return formula.parts.empty() ? formula : define("ranks_" + std::to_string(definitions.size()), formula);
  };
  std::vector<Formula> endings;
  for (const Phase* phase : group.ending)
    endings.push_back(
        define("has_rank_" + std::to_string(phase->line) + "_after", is_in(*phase, Moment::after)));
  // The map has the constants first, from low to high. So what follows a part is not lower than it.
  Formula later = either(std::move(endings));
  for (auto entry = group.by_next_part.rbegin(); entry != group.by_next_part.rend(); ++entry) {
    RankGroup& subgroup = entry->second;
    define_entering(subgroup);
    subgroup.rival_is_entered = later;
    later = either({later, subgroup.is_entered});
  }
  group.is_entered = later;
  // A set cannot be compared with another set or a constant, so what comes before it is a rival too.
  std::vector<Formula> earlier;
  for (auto& [part, subgroup] : group.by_next_part) {
    if (part.kind != Component::Kind::constant) {
      earlier = {either(std::move(earlier))};
      subgroup.rival_is_entered = either({subgroup.rival_is_entered, earlier[0]});
    }
    earlier.push_back(subgroup.is_entered);
  }
}

void Obligations::poll() const {
  if (is_cancelled_ && is_cancelled_()) throw Interrupted();
}

void Obligations::note_numbers(const Formula& formula) {
  if (formula.kind == Kind::sees || formula.kind == Kind::total)
    largest_number = std::max(largest_number, formula.number);
  for (const Formula& part : formula.parts) note_numbers(part);
}

Formula Obligations::define(std::string name, Formula formula) {
  assert(!formula.mentions(Node::x) && !formula.mentions(Node::y));
  definitions.push_back({std::move(name), std::move(formula)});
  return {.kind = Kind::defined, .number = static_cast<int>(definitions.size()) - 1};
}

Obligations::Behavior Obligations::define_behavior(Moment moment) {
  const std::string suffix = moment == Moment::after ? "_after" : "";
  Behavior behavior;
  std::vector<Formula> steps;
  for (const Rule& rule : argument_.rules) {
    const std::string line = std::to_string(rule.line) + suffix;
    const Formula fires = define("fires_" + line, all({behavior.has_no_rule, at(moment, rule.matches)}));
    behavior.fires.push_back(fires);
    behavior.has_no_rule = define("no_rule_up_to_" + line, all({behavior.has_no_rule, !fires}));
    if (rule.target != Rule::stop)
      steps.push_back(argument_.absent == Argument::Absent::stay ? fires
                                                                 : all({fires, !at(moment, misses(rule))}));
  }
  behavior.goes_on = define("goes_on" + suffix, any(steps));
  return behavior;
}

Formula Obligations::takes_step(int rule) const {
  const auto& [line, matches, paint, target, next_state] = argument_.rules[rule];
  const Formula stays = same(Node::next, Node::agent);
  Formula goes = target == Rule::stay ? stays : constant(false);
  if (target >= 0) {
    goes = any(
        {all({between(Kind::edge, Node::agent, Node::next), is(Node::next, target)}),
         all({constant(argument_.absent == Argument::Absent::stay), misses(argument_.rules[rule]), stays})});
  }
  std::vector<Formula> parts = {before_.fires[rule], about(Kind::paints, Node::agent, paint), goes};
  for (int state = 0; state < argument_.states(); ++state)
    parts.push_back(any({!is_in_state(state), at(Moment::after, is_in_state(next_state.value_or(state)))}));
  return all(parts);
}

Formula Obligations::is_in(const Phase& phase, Moment moment) const {
  return all({behavior(moment).fires[phase.rule], at(moment, phase.condition)});
}

Formula Obligations::begins_without_rank() const {
  std::vector<Formula> parts = {before_.goes_on};
  for (const Phase& phase : argument_.phases) parts.push_back(!is_in(phase, Moment::before));
  return all(parts);
}

Obligation Obligations::beginning() const {
  Obligation obligation{false, all({!about(Kind::total, Node::agent, used), same(Node::agent, Node::start),
                                    same(Node::previous, Node::start),
                                    argument_.states() > 0 ? is_in_state(0) : constant(true)})};
  for (const auto& [line, never] : argument_.lemmas)
    obligation.faults.push_back({line, "this lemma may be false at the beginning", never});
  return obligation;
}

/// The graph is connected. So if a node other than the agent's has the trait, some edge leads to such a node
/// x from a node y that is not one.
Obligation Obligations::ending(int rule) const {
  const Rule& ruled = argument_.rules[rule];
  const auto misses_under = [&](Argument::Absent absent) {
    return all({constant(argument_.absent == absent), misses(ruled)});
  };
  const auto is_left_out = [&](Node node) {
    return all({is(node, argument_.unvisited), !same(node, Node::agent)});
  };
  const Formula stops = any({constant(ruled.target == Rule::stop), misses_under(Argument::Absent::stop)});
  return {
      true,
      before_.fires[rule],
      {{ruled.line, "the lemmas let this rule move to an absent color", misses_under(Argument::Absent::fail)},
       {ruled.line, "the lemmas let this rule stop off the start",
        all({stops, !same(Node::agent, Node::start)})},
       {ruled.line, "the lemmas let this rule stop with a node unvisited",
        all({stops, between(Kind::edge, Node::x, Node::y), is_left_out(Node::x), !is_left_out(Node::y)})}}};
}

Obligation Obligations::keeping(int rule) const {
  Obligation obligation{true, takes_step(rule)};
  for (const auto& [line, never] : argument_.lemmas)
    obligation.faults.push_back({line, on_line("rule", argument_.rules[rule].line) + " may break this lemma",
                                 at(Moment::after, never)});
  return obligation;
}

/// A state from which the execution goes on needs a rank, and each that it has must be lower than this one:
/// at the first part that differs, a lower constant, or the same set with fewer nodes.
Obligation Obligations::descending(const Phase& phase) const {
  Obligation obligation{true, all({takes_step(phase.rule), phase.condition, after_.goes_on})};
  const auto forbid = [&](const std::string& where_to, Formula formula) {
    obligation.faults.push_back(
        {phase.line, "a step may lead from this rank to " + where_to, std::move(formula)});
  };
  forbid("a state with none", !ranks_.is_entered);
  // Invariant: the group has the ranks that share the parts so far, and `is_level` says that none has shrunk.
  const RankGroup* group = &ranks_;
  std::vector<Formula> is_level;
  for (int place = 1; const Component& part : phase.rank) {
    group = &group->by_next_part.at(part);
    const std::string at_part = " at part " + std::to_string(place++) + " without a fall before it";
    forbid("one that differs" + at_part + ", and is not lower there",
           all({all(is_level), group->rival_is_entered}));
    if (part.kind == Component::Kind::constant) continue;
    forbid("one whose set gains a node" + at_part, all({all(is_level), group->is_entered, gains(part)}));
    is_level.push_back(!loses(part));
  }
  forbid("one with the same parts, without a fall", all({all(is_level), group->is_entered}));
  return obligation;
}

void Obligations::for_each(const std::function<void(Obligation)>& visit) const {
  const auto pose = [&](Obligation obligation) {
    poll();
    std::erase_if(obligation.faults,
                  [](const Obligation::Fault& fault) { return fault.formula.is_constant(false); });
    if (!obligation.faults.empty() && !obligation.premise.is_constant(false)) visit(std::move(obligation));
  };
  pose(beginning());
  for (int rule = 0; rule < std::ssize(argument_.rules); ++rule) pose(keeping(rule));
  pose({true,
        before_.has_no_rule,
        {{argument_.unvisited_line, "the lemmas allow a state in which no rule matches", constant(true)}}});
  for (int rule = 0; rule < std::ssize(argument_.rules); ++rule) pose(ending(rule));
  pose({true,
        beginning().premise,
        {{argument_.end_line, "the initial state may have no rank", begins_without_rank()}}});
  for (const Phase& phase : argument_.phases) pose(descending(phase));
}

}  // namespace crayon::proof_checker
