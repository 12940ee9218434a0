#include "checker/proof_checker/obligations.hpp"

namespace crayon::proof_checker {
namespace {

using Kind = Formula::Kind;

Formula same(Node one, Node other) { return between(Kind::same, one, other); }
Formula is(Node node, int mark) { return about(Kind::is, node, mark); }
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
  if (component.kind == Component::Kind::fresh) return is(node, fresh);
  if (component.kind == Component::Kind::younger) return between(Kind::older, Node::agent, node);
  if (component.kind == Component::Kind::older) return between(Kind::older, node, Node::agent);
  std::vector<Formula> lacks;
  for (int color = 0; component.value >> color != 0; ++color) {
    if ((component.value >> color & 1) != 0) lacks.push_back(!is(node, color));
  }
  return all(lacks);
}

/// Holds for some x unless the rank falls lexicographically from this place on. A set is known to shrink if
/// it gains no node x, and loses the agent's node or the next.
Formula fails_to_fall(const std::vector<Component>& from, const std::vector<Component>& to,
                      std::size_t place) {
  if (place == from.size() || place == to.size() || from[place].kind != to[place].kind) return constant(true);
  const Component& component = from[place];
  if (component != to[place])
    return constant(component.kind != Component::Kind::constant || component.value < to[place].value);
  if (component.kind == Component::Kind::constant) return fails_to_fall(from, to, place + 1);
  const auto loses = [&](Node node) {
    return all({counts(component, node), !at(Moment::after, counts(component, node))});
  };
  const Formula gains = all({!counts(component, Node::x), at(Moment::after, counts(component, Node::x))});
  // After the step `agent` is the next node. If the agent has moved, the one that it left is `previous`.
  const Formula loses_left = all({!same(Node::next, Node::agent), counts(component, Node::agent),
                                  !at(Moment::after, counts(component, Node::previous))});
  return any({gains, all({!loses(Node::next), !loses_left, fails_to_fall(from, to, place + 1)})});
}

}  // namespace

Obligations::Obligations(const Argument& argument) : argument_(argument) {
  before_ = define_behavior(Moment::before);
  after_ = define_behavior(Moment::after);
  for (const Rule& rule : argument.rules) note_numbers(rule.matches);
  for (const Prohibition& axiom : argument.axioms) note_numbers(axiom.never);
  for (const Prohibition& lemma : argument.lemmas) note_numbers(lemma.never);
  for (const Phase& phase : argument.phases) note_numbers(phase.condition);
}

void Obligations::note_numbers(const Formula& formula) {
  if (formula.kind == Kind::sees || formula.kind == Kind::total)
    largest_number = std::max(largest_number, formula.number);
  for (const Formula& part : formula.parts) note_numbers(part);
}

Formula Obligations::define(std::string name, Formula formula) {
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

Formula Obligations::has_no_phase(Moment moment) const {
  std::vector<Formula> parts = {behavior(moment).goes_on};
  for (const Phase& phase : argument_.phases) parts.push_back(!is_in(phase, moment));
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

/// The graph is connected. So if a node other than the agent's has the mark, some edge leads to such a node x
/// from a node y that is not one.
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

/// A state from which the execution goes on needs a rank, and a lower one than the state before it.
Obligation Obligations::descending(const Phase& phase) const {
  Obligation obligation{true, all({takes_step(phase.rule), phase.condition, after_.goes_on})};
  obligation.faults.push_back(
      {phase.line, "a step may lead from this rank to a state with none", has_no_phase(Moment::after)});
  for (const Phase& next : argument_.phases) {
    obligation.faults.push_back(
        {phase.line, "a step may lead from this rank to " + on_line("one", next.line) + " without a fall",
         all({is_in(next, Moment::after), fails_to_fall(phase.rank, next.rank, 0)})});
  }
  return obligation;
}

void Obligations::for_each(const std::function<void(Obligation)>& visit) const {
  const auto pose = [&](Obligation obligation) {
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
        {{argument_.end_line, "the initial state may have no rank", has_no_phase(Moment::before)}}});
  for (const Phase& phase : argument_.phases) pose(descending(phase));
}

}  // namespace crayon::proof_checker
