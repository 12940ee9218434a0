#include "checker/trusted/proof/obligations.hpp"

#include <cassert>

namespace crayon::proof_checker {
namespace {

using Kind = Formula::Kind;

Formula same(Node one, Node other) { return between(Kind::same, one, other); }
Formula is(Node node, Trait trait) { return about(Kind::is, node, trait); }

/// The rule moves to a color that no neighbor has.
Formula misses(const Rule& rule) {
  return rule.target < 0 ? constant(false) : !about(Kind::sees, Node::agent, colored(rule.target));
}

/// Before the step.
Formula is_member(Node node, const NodeSet& set) {
  switch (set.kind) {
    case NodeSet::Kind::fresh: return is(node, fresh_node);
    case NodeSet::Kind::open: return is(node, open_node);
    case NodeSet::Kind::younger: return between(Kind::older, Node::agent, node);
    case NodeSet::Kind::older: return between(Kind::older, node, Node::agent);
    case NodeSet::Kind::outside: break;
  }
  std::vector<Formula> lacks;
  for (const Trait& trait : set.traits) lacks.push_back(!is(node, trait));
  return all(lacks);
}

/// The step adds x to one of the sets, and that is neither the agent's node nor the next.
Formula gains_far_node(const Sum& sum) {
  std::vector<Formula> gains;
  for (const auto& [set, weight] : sum.by_set)
    gains.push_back(all({!is_member(Node::x, set), at(Moment::after, is_member(Node::x, set))}));
  return all({!same(Node::x, Node::agent), !same(Node::x, Node::next), any(gains)});
}

/// What the agent's node and the next weigh by their sets rises by at least so much, which may be negative.
Formula sets_rise_by(int least, const Sum& sum) {
  const Formula moves = !same(Node::next, Node::agent);
  // Of each pair, one holds if its node stays in the set or out of it, two if it enters, and none if it
  // leaves.
  std::vector<Formula> pairs;
  for (const auto& [set, weight] : sum.by_set) {
    for (int copy = 0; copy < weight; ++copy) {
      pairs.push_back(!is_member(Node::next, set));
      pairs.push_back(at(Moment::after, is_member(Node::next, set)));
      // After the step `agent` is the next node. If the agent has moved, the one that it left is `previous`.
      pairs.push_back(!all({moves, is_member(Node::agent, set)}));
      pairs.push_back(all({moves, at(Moment::after, is_member(Node::previous, set))}));
    }
  }
  const int unchanged = static_cast<int>(pairs.size()) / 2;
  return at_least(unchanged + least, std::move(pairs));
}

/// The same with the agent's color. If no far node is gained and the hub is kept, the whole sum rises by no
/// more.
Formula rises_by(int least, const Sum& sum, const Phase& phase, const Argument& argument) {
  // The hub is not among its own neighbors.
  if (sum.is_around_hub && !phase.is_away) return constant(least <= 0);
  std::map<int, unsigned> colors_by_rise;
  for (int own = 0; own < argument.colors(); ++own)
    colors_by_rise[sum.by_color[argument.rules[phase.rule].paint] - sum.by_color[own]] |= colored(own).colors;
  std::vector<Formula> cases;
  for (const auto& [rise, colors] : colors_by_rise)
    cases.push_back(all({is(Node::agent, {colors}), sets_rise_by(least - rise, sum)}));
  return any(cases);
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
    for (const Component& part : phase.rank) group = &group->by_next_sum[part.sum].by_constant[part.constant];
    group->ending.push_back(&phase);
  }
  define_entering(ranks_);
  define_hubs();
}

void Obligations::define_hubs() {
  const auto has_hub = [](const Phase& phase) {
    return std::ranges::any_of(phase.rank, [](const Component& part) { return part.sum.is_around_hub; });
  };
  std::map<std::optional<int>, std::vector<Formula>> phases;
  for (const Phase& phase : argument_.phases) {
    const int target = argument_.rules[phase.rule].target;
    if (has_hub(phase))
      phases[phase.is_away ? std::optional(target) : std::nullopt].push_back(is_in(phase, Moment::after));
  }
  for (const auto& [color, entered] : phases)
    hubs_after_[color] =
        define(color ? "away_from_c" + std::to_string(*color) + "_after" : "on_hub_after", any(entered));
}

/// The agent may stay on the hub, or leave it as the only node that it can go back to, or go back.
Formula Obligations::changes_hub(const Phase& phase) const {
  const Formula moves = !same(Node::next, Node::agent);
  std::vector<Formula> changes;
  for (const auto& [color, is_entered] : hubs_after_) {
    Formula keeps = phase.is_away ? moves : !moves;
    if (color) {
      const Formula has_two_ways = at(Moment::after, about(Kind::sees, Node::agent, colored(*color), 2));
      keeps = all(
          {constant(!phase.is_away && argument_.rules[phase.rule].paint == *color), moves, !has_two_ways});
    }
    changes.push_back(all({is_entered, !keeps}));
  }
  return any(changes);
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
  Formula earlier = either(std::move(endings));
  for (auto& [sum, branch] : group.by_next_sum) {
    Formula higher = constant(false);
    for (auto entry = branch.by_constant.rbegin(); entry != branch.by_constant.rend(); ++entry) {
      RankGroup& subgroup = entry->second;
      define_entering(subgroup);
      higher = subgroup.it_or_higher_is_entered = either({higher, subgroup.is_entered});
    }
    branch.is_entered = higher;
    branch.rival_is_entered = earlier;
    earlier = either({earlier, higher});
  }
  group.is_entered = earlier;
  Formula later = constant(false);
  for (auto entry = group.by_next_sum.rbegin(); entry != group.by_next_sum.rend(); ++entry) {
    RankBranch& branch = entry->second;
    branch.rival_is_entered = either({branch.rival_is_entered, later});
    later = either({later, branch.is_entered});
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
        {all({between(Kind::edge, Node::agent, Node::next), is(Node::next, colored(target))}),
         all({constant(argument_.absent == Argument::Absent::stay), misses(argument_.rules[rule]), stays})});
  }
  std::vector<Formula> parts = {before_.fires[rule], {.kind = Kind::paints, .number = paint}, goes};
  for (int state = 0; state < argument_.states(); ++state)
    parts.push_back(any({!in_state(state), at(Moment::after, in_state(next_state.value_or(state)))}));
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
  Obligation obligation{
      Goal::lemmas, false,
      all({!about(Kind::total, Node::agent, used_node), same(Node::agent, Node::start),
           same(Node::previous, Node::start), argument_.states() > 0 ? in_state(0) : constant(true)})};
  for (const auto& [line, never] : argument_.lemmas)
    obligation.faults.push_back({line, "this lemma may be false at the beginning", never});
  return obligation;
}

/// The graph is connected. So if a node other than the agent's has the trait, some edge leads to such a node
/// x from a node y that is not one.
Obligation Obligations::ending(int rule, Goal goal) const {
  const Rule& ruled = argument_.rules[rule];
  const auto misses_under = [&](Argument::Absent absent) {
    return all({constant(argument_.absent == absent), misses(ruled)});
  };
  const auto is_left_out = [&](Node node) {
    return all({is(node, argument_.unvisited), !same(node, Node::agent)});
  };
  const Formula stops = any({constant(ruled.target == Rule::stop), misses_under(Argument::Absent::stop)});
  const std::map<Goal, Obligation::Fault> faults = {
      {Goal::has_action,
       {ruled.line, "the lemmas let this rule move to an absent color",
        misses_under(Argument::Absent::fail)}},
      {Goal::stops_on_start,
       {ruled.line, "the lemmas let this rule stop off the start",
        all({stops, !same(Node::agent, Node::start)})}},
      {Goal::visits_all,
       {ruled.line, "the lemmas let this rule stop with a node unvisited",
        all({stops, between(Kind::edge, Node::x, Node::y), is_left_out(Node::x), !is_left_out(Node::y)})}}};
  return {goal, true, before_.fires[rule], {faults.at(goal)}, rule};
}

Obligation Obligations::keeping(int rule) const {
  Obligation obligation{Goal::lemmas, true, takes_step(rule), {}, rule};
  const RuleText& text = argument_.theorem.rules[rule];
  const std::string named = "the rule '" + text.label + "' on line " + std::to_string(text.line);
  for (const auto& [line, never] : argument_.lemmas)
    obligation.faults.push_back({line, named + " may break this lemma", at(Moment::after, never)});
  return obligation;
}

/// At that moment a rule fires which the succession does not list, or one on a color that is not listed for
/// it.
Obligation::Fault Obligations::straying(const Succession& succession, Moment moment) const {
  std::vector<Formula> strays;
  for (int rule = 0; rule < std::ssize(argument_.rules); ++rule) {
    const bool is_listed = succession.next_rules.contains(rule) && argument_.successions.contains(rule);
    const Formula is_foreseen =
        is_listed ? is(Node::agent, argument_.successions.at(rule).own) : constant(false);
    strays.push_back(all({behavior(moment).fires[rule], !at(moment, is_foreseen)}));
  }
  return {succession.line, "the lemmas let a rule come next that is not listed, or not for its color",
          any(strays)};
}

/// A state from which the execution goes on needs a rank, and each that it has must be lower than this one.
Obligation Obligations::descending(const Phase& phase) const {
  Obligation obligation{Goal::ends, true, all({takes_step(phase.rule), phase.condition, after_.goes_on})};
  obligation.faults.push_back(
      {phase.line, "a step may lead from this rank to a state with none", !ranks_.is_entered});
  compare(phase, 0, ranks_, {}, obligation.faults);
  return obligation;
}

/// Ranks are compared part by part, and two parts only if they have the same sum. Invariant: the ranks of the
/// group have the phase's sums before this place, and unless all of `is_level` holds, one of those parts
/// falls.
void Obligations::compare(const Phase& phase, std::size_t place, const RankGroup& group,
                          const std::vector<Formula>& is_level,
                          std::vector<Obligation::Fault>& faults) const {
  poll();
  const auto forbid = [&](const std::string& where_to, Formula formula) {
    faults.push_back({phase.line, "a step may lead from this rank to " + where_to,
                      all({all(is_level), std::move(formula)})});
  };
  if (place == phase.rank.size()) return forbid("one with the same parts, without a fall", group.is_entered);
  const auto& [sum, own_constant] = phase.rank[place];
  const std::string at_part = " at part " + std::to_string(place + 1) + " without a fall before it";
  const std::string no_lower = "one that differs" + at_part + ", and is not lower there";
  const auto found = group.by_next_sum.find(sum);
  if (found == group.by_next_sum.end()) return forbid(no_lower, group.is_entered);
  const RankBranch& branch = found->second;

  // Two nodes can change the sum by no more than this, so only constants so near need a closer look.
  const int reach = 2 * sum.heaviest();
  if (sum.is_around_hub)
    forbid("one with another hub" + at_part, all({branch.is_entered, changes_hub(phase)}));
  const auto first_near = branch.by_constant.lower_bound(own_constant - reach);
  const auto first_high = branch.by_constant.upper_bound(own_constant + reach);
  const bool has_high = first_high != branch.by_constant.end();
  forbid(no_lower, any({branch.rival_is_entered,
                        has_high ? first_high->second.it_or_higher_is_entered : constant(false)}));
  std::vector<Formula> rises = {all({branch.is_entered, gains_far_node(sum)})};
  for (auto near = first_near; near != first_high; ++near)
    rises.push_back(
        all({near->second.is_entered, rises_by(own_constant - near->first + 1, sum, phase, argument_)}));
  forbid("one whose set gains a node" + at_part, any(rises));
  for (auto near = first_near; near != first_high; ++near) {
    std::vector<Formula> is_still_level = is_level;
    is_still_level.push_back(rises_by(own_constant - near->first, sum, phase, argument_));
    compare(phase, place + 1, near->second, is_still_level, faults);
  }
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
  pose({Goal::has_action,
        true,
        before_.has_no_rule,
        {{argument_.unvisited_line, "the lemmas allow a state in which no rule matches", constant(true)}}});
  for (const Goal goal : {Goal::has_action, Goal::stops_on_start, Goal::visits_all}) {
    for (int rule = 0; rule < std::ssize(argument_.rules); ++rule) pose(ending(rule, goal));
  }
  pose({Goal::ends,
        true,
        beginning().premise,
        {{argument_.end_line, "the initial state may have no rank", begins_without_rank()}}});
  for (const Phase& phase : argument_.phases) pose(descending(phase));
  if (argument_.opening)
    pose({Goal::ends, true, beginning().premise, {straying(*argument_.opening, Moment::before)}});
  for (const auto& [rule, succession] : argument_.successions)
    pose({Goal::ends,
          true,
          all({takes_step(rule), is(Node::agent, succession.own)}),
          {straying(succession, Moment::after)}});
}

}  // namespace crayon::proof_checker
