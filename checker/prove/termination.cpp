#include "checker/prove/termination.hpp"

namespace crayon::prover {
namespace {

/// The steps of these rules are told apart by these of the samples' watchable atoms.
struct Watch {
  std::set<int> rules;
  std::uint64_t atoms = 0;
};

Wire is_in(const Phase& phase, StepFormula& step, bool after) {
  Wires wires = step.window.holds(after ? step.after : step.window.now, phase.conditions);
  wires.push_back((after ? step.next_action() : step.action).fires[phase.rule]);
  return step.circuit.all(wires);
}

/// Numbers the phases of one watch as they turn up.
class PhaseList {
 public:
  PhaseList(const Algorithm& algorithm, const Samples& samples, const Watch& watch)
      : algorithm_(algorithm), samples_(samples), watch_(watch) {}

  int number_of(SampledStep::End end) {
    const std::uint64_t atoms = watch_.rules.contains(end.rule) ? watch_.atoms : 0;
    end.watched &= atoms;
    const auto [entry, is_new] = numbers_.try_emplace(end, static_cast<int>(phases.size()));
    if (!is_new) return entry->second;
    Phase& phase = phases.emplace_back(Phase{end.rule});
    if (algorithm_.rules[end.rule].own == any_color)
      phase.conditions.push_back({Atom::is(Term::agent, in_color(end.own))});
    for (const int atom : Members(atoms))
      phase.conditions.push_back({samples_.watchable[atom], contains(end.watched, atom)});
    return entry->second;
  }

  Arc arc_of(const SampledStep& step) {
    const int from = number_of(step.before);
    return {from, number_of(step.after), step.before.own, algorithm_.rules[step.before.rule].paint,
            step.effects};
  }

  std::set<Arc> sampled_arcs() {
    std::set<Arc> arcs;
    for (const SampledStep& step : samples_.steps) arcs.insert(arc_of(step));
    return arcs;
  }

  [[nodiscard]] RankedArcs rank(const std::set<Arc>& arcs) const {
    return rank_arcs(static_cast<int>(phases.size()), {arcs.begin(), arcs.end()});
  }

  std::vector<Phase> phases;

 private:
  const Algorithm& algorithm_;
  const Samples& samples_;
  const Watch& watch_;
  std::map<SampledStep::End, int> numbers_;
};

class RankFinder {
 public:
  RankFinder(StepFormula& step, Learner& learner, const Samples& samples, std::uint64_t last_query)
      : step_(step), circuit_(step.circuit), learner_(learner), samples_(samples), last_query_(last_query) {}

  /// With `is_patient`, it lists the steps even if the sampled ones alone have no ranks.
  Termination find(const Watch& watch, bool is_patient) {
    PhaseList list(step_.algorithm, samples_, watch);
    std::set<Arc> unavoidable = list.sampled_arcs();
    const bool has_hope = list.rank(unavoidable).unranked.empty();
    if (!has_hope && !is_patient) return {};
    std::set<Arc> arcs = list_arcs(list);
    while (true) {
      RankedArcs ranked = list.rank(arcs);
      if (ranked.unranked.empty())
        return {Ranking{list.phases, std::move(ranked.ranks), std::move(ranked.descents)}};
      const auto suspect =
          std::ranges::find_if(ranked.unranked, [&](const Arc& arc) { return !unavoidable.contains(arc); });
      if (!has_hope || suspect == ranked.unranked.end() || circuit_.queries() > last_query_ ||
          !list.rank(unavoidable).unranked.empty())
        return defeat(list, ranked.unranked);
      // No single step may take all the effort that is left.
      const std::uint64_t share = circuit_.queries() + (last_query_ - circuit_.queries()) / 3;
      if (learner_.rule_out(wires_of(*suspect, list), share)) {
        unavoidable.insert(*suspect);
      } else {
        arcs.erase(*suspect);
      }
    }
  }

 private:
  Wires wires_of(const Arc& arc, const PhaseList& list) {
    Wires wires = {is_in(list.phases[arc.from], step_, false), step_.action.goes_on,
                   is_in(list.phases[arc.to], step_, true), step_.next_action().goes_on};
    for (int effect = 0; effect < effect_count; ++effect)
      wires.push_back(contains(arc.effects, effect) ? step_.effects[effect] : -step_.effects[effect]);
    return wires;
  }

  bool allows(Wires wires) {
    wires.insert(wires.end(), learner_.proved().begin(), learner_.proved().end());
    return circuit_.allows(wires);
  }

  [[nodiscard]] SampledStep::End end_in(const Situation& situation, const Decision& decision) const {
    SampledStep::End end{step_.rule_in_model(decision), situation.node(Term::agent).color};
    for (int atom = 0; atom < std::ssize(samples_.watchable); ++atom)
      end.watched |= situation.holds(samples_.watchable[atom]) ? bit(atom) : 0;
    return end;
  }

  [[nodiscard]] SampledStep step_in_model() {
    Situation situation = step_.window.situation();
    const int next = circuit_.value(step_.action.moves) ? Window::next_slot : Window::agent_slot;
    SampledStep step{.before = end_in(situation, step_.action)};
    const Rule& rule = step_.algorithm.rules[step.before.rule];
    step.effects = effects_of(situation, rule.paint, next, step_.window.vocabulary.means);
    situation.advance(rule, next);
    step.after = end_in(situation, step_.next_action());
    return step;
  }

  /// Those from every phase that the first state can be in, or that an arc leads to.
  std::set<Arc> list_arcs(PhaseList& list) {
    const Wire is_listing = circuit_.input();
    const Wire is_initial = step_.window.is_initial();
    const Wire next_goes_on = step_.next_action().goes_on;
    while (allows({is_listing, is_initial, step_.action.goes_on})) {
      const int phase = list.number_of(end_in(step_.window.situation(), step_.action));
      circuit_.require({-is_listing, -is_initial, -is_in(list.phases[phase], step_, false)});
    }
    std::set<Arc> arcs;
    const Wire is_new = circuit_.input();
    const auto add = [&](const Arc& arc) {
      arcs.insert(arc);
      Wires clause = {-is_new};
      for (const Wire wire : wires_of(arc, list)) clause.push_back(-wire);
      circuit_.require(clause);
    };
    for (const Arc& arc : list.sampled_arcs()) add(arc);
    for (std::size_t phase = 0; phase < list.phases.size(); ++phase) {
      const Wire is_source = is_in(list.phases[phase], step_, false);
      while (allows({is_new, is_source, step_.action.goes_on, next_goes_on}))
        add(list.arc_of(step_in_model()));
    }
    circuit_.require({-is_listing});
    circuit_.require({-is_new});
    return arcs;
  }

  Termination defeat(const PhaseList& list, const std::vector<Arc>& unranked) {
    Termination result;
    for (const Arc& arc : unranked) {
      const int rule = list.phases[arc.from].rule;
      result.looping_rules.insert(rule);
      if (!result.obstacle && allows(wires_of(arc, list))) result.obstacle = obstacle_in_model(step_);
    }
    return result;
  }

  StepFormula& step_;
  Circuit& circuit_;
  Learner& learner_;
  const Samples& samples_;
  std::uint64_t last_query_;
};

/// Single atoms, then the pairs that ask for one color, then all pairs. The agent's state comes first, and
/// goes with each.
std::vector<std::uint64_t> watched_sets(const std::vector<Atom>& atoms) {
  std::uint64_t memory = 0;
  for (int one = 0; one < std::ssize(atoms); ++one)
    memory |= atoms[one].kind == Atom::Kind::memory ? bit(one) : 0;
  const std::uint64_t others = first_bits(static_cast<int>(atoms.size())) & ~memory;
  std::vector<std::uint64_t> sets;
  if (memory != 0) sets.push_back(memory);
  for (const int one : Members(others)) sets.push_back(memory | bit(one));
  for (const bool alike : {true, false}) {
    for (const int one : Members(others)) {
      for (const int other : Members(others & first_bits(one))) {
        if ((atoms[one].trait == atoms[other].trait) == alike) sets.push_back(memory | bit(one) | bit(other));
      }
    }
  }
  return sets;
}

/// Whether the step lowers the measure, and whether it at least does not raise it.
std::pair<Wire, Wire> effect_on(const Measure& measure, StepFormula& step) {
  Circuit& circuit = step.circuit;
  const auto has = [&](Effect effect) { return step.effect(effect); };
  const Wires& colors = step.window.now.slots[Window::agent_slot].color;
  Wires was_inside;
  Wires is_inside;
  Wires keeps;
  for (int color = 0; color < step.algorithm.color_count(); ++color) {
    keeps.push_back(circuit.both(colors[color], step.action.paints[color]));
    if (!contains(measure.trait.colors, color)) continue;
    was_inside.push_back(colors[color]);
    is_inside.push_back(step.action.paints[color]);
  }
  switch (measure.kind) {
    case Measure::Kind::fresh: return {has(Effect::uses_fresh), always};
    case Measure::Kind::open: return {has(Effect::shortens_way), -has(Effect::joins_way)};
    case Measure::Kind::younger: {
      const Wire falls = circuit.both(has(Effect::to_younger), circuit.any(keeps));
      return {falls, circuit.either(falls, -step.action.moves)};
    }
    case Measure::Kind::older:
      return {has(Effect::to_older),
              circuit.or_both(has(Effect::to_older), -step.action.moves, circuit.any(keeps))};
    case Measure::Kind::outside: break;
  }
  if (measure.trait == open_node) return {has(Effect::joins_way), -has(Effect::shortens_way)};
  if (measure.trait == left_node) return {has(Effect::shortens_way), -has(Effect::to_left)};
  if (measure.trait == recent_node) return {has(Effect::makes_recent), -has(Effect::renews_start)};
  return {circuit.both(-circuit.any(was_inside), circuit.any(is_inside)),
          circuit.either(-circuit.any(was_inside), circuit.any(is_inside))};
}

Wire rises_at_most(int most, const Measure& measure, StepFormula& step) {
  const auto [falls, does_not_rise] = effect_on(measure, step);
  if (most <= 0) return most == 0 ? does_not_rise : most == -1 ? falls : never;
  const bool is_by_age = measure.kind == Measure::Kind::younger || measure.kind == Measure::Kind::older;
  if (is_by_age || measure.trait == recent_node) return does_not_rise;
  return measure.trait == open_node ? -step.effect(Effect::jumps) : always;
}

Wire lowers(const Rank& from, const Rank& to, std::size_t depth, StepFormula& step) {
  if (from.levels[depth] != to.levels[depth]) return from.levels[depth] > to.levels[depth] ? always : never;
  if (depth == from.measures.size()) return never;
  const Measure& measure = from.measures[depth];
  const int slack = from.offsets[depth] - to.offsets[depth];
  return step.circuit.or_both(rises_at_most(slack - 1, measure, step), rises_at_most(slack, measure, step),
                              lowers(from, to, depth + 1, step));
}

}  // namespace

Termination rank_steps(StepFormula& step, Learner& learner, const Samples& samples,
                       std::uint64_t last_query) {
  RankFinder finder(step, learner, samples, last_query);
  Termination plain = finder.find({}, true);
  if (plain.ranking) return plain;
  for (const std::uint64_t atoms : watched_sets(samples.watchable)) {
    step.circuit.poll();
    if (step.circuit.queries() > last_query) break;
    if (Termination finer = finder.find({plain.looping_rules, atoms}, false); finer.ranking) return finer;
  }
  return plain;
}

std::vector<Wires> breaches_of(const Ranking& ranking, StepFormula& step) {
  std::vector<Wires> goals = {{step.window.is_initial(), step.action.goes_on}};
  for (std::size_t from = 0; from < ranking.phases.size(); ++from) {
    const Wire is_source = is_in(ranking.phases[from], step, false);
    goals.front().push_back(-is_source);
    Wires& goal = goals.emplace_back(Wires{is_source, step.action.goes_on, step.next_action().goes_on});
    for (std::size_t to = 0; to < ranking.phases.size(); ++to)
      goal.push_back(-step.circuit.both(is_in(ranking.phases[to], step, true),
                                        lowers(ranking.ranks[from], ranking.ranks[to], 0, step)));
  }
  return goals;
}

}  // namespace crayon::prover
