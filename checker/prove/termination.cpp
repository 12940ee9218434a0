#include "checker/prove/termination.hpp"

namespace crayon::prover {
namespace {

Atom agent_is(int trait) { return {Atom::Kind::is, Term::agent, Term::agent, trait}; }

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
    if (algorithm_.rules[end.rule].own == any_color) phase.conditions.push_back({agent_is(end.own)});
    for (const int atom : Members(atoms))
      phase.conditions.push_back({samples_.watchable[atom], contains(end.watched, atom)});
    return entry->second;
  }

  Arc arc_of(const SampledStep& step) {
    const int from = number_of(step.before);
    return {from,           number_of(step.after), step.before.own, algorithm_.rules[step.before.rule].paint,
            step.direction, step.is_fresh};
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
    const Wire is_fresh = step_.window.holds(step_.window.now, agent_is(fresh_trait));
    return {is_in(list.phases[arc.from], step_, false),
            step_.action.goes_on,
            is_in(list.phases[arc.to], step_, true),
            step_.next_action().goes_on,
            arc.is_fresh ? is_fresh : -is_fresh,
            arc.direction == Direction::stays      ? -step_.action.moves
            : arc.direction == Direction::to_older ? step_.to_older()
                                                   : step_.to_younger()};
  }

  bool allows(Wires wires) {
    wires.insert(wires.end(), learner_.proved().begin(), learner_.proved().end());
    return circuit_.allows(wires);
  }

  [[nodiscard]] SampledStep::End end_in(const Situation& situation, const Decision& decision) const {
    SampledStep::End end{step_.rule_in_model(decision), color_of(situation.node(Term::agent).sort)};
    for (int atom = 0; atom < std::ssize(samples_.watchable); ++atom)
      end.watched |= situation.holds(samples_.watchable[atom]) ? bit(atom) : 0;
    return end;
  }

  [[nodiscard]] SampledStep step_in_model() {
    Situation situation = step_.window.situation();
    const bool moves = circuit_.value(step_.action.moves);
    const Situation::Node& here = situation.node(Term::agent);
    SampledStep step{.before = end_in(situation, step_.action), .is_fresh = here.sort == fresh_trait};
    if (moves)
      step.direction =
          situation.nodes[Window::next_slot].age < here.age ? Direction::to_older : Direction::to_younger;
    situation.advance(step_.algorithm.rules[step.before.rule],
                      moves ? Window::next_slot : Window::agent_slot);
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
      if (!result.obstacle && allows(wires_of(arc, list)))
        result.obstacle = {step_.window.situation(), rule, step_.window.cap};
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
  const auto is = [&](int trait) { return step.window.holds(step.window.now, agent_is(trait)); };
  Wires was_inside;
  Wires is_inside;
  Wires keeps;
  for (int color = 0; color < step.algorithm.color_count(); ++color) {
    keeps.push_back(circuit.both(is(color), step.action.paints[color]));
    if (!contains(measure.colors, color)) continue;
    was_inside.push_back(is(color));
    is_inside.push_back(step.action.paints[color]);
  }
  switch (measure.kind) {
    case Measure::Kind::outside:
      return {circuit.both(-circuit.any(was_inside), circuit.any(is_inside)),
              circuit.either(-circuit.any(was_inside), circuit.any(is_inside))};
    case Measure::Kind::fresh: return {is(fresh_trait), always};
    case Measure::Kind::younger: {
      const Wire falls = circuit.both(step.to_younger(), circuit.any(keeps));
      return {falls, circuit.either(falls, -step.action.moves)};
    }
    case Measure::Kind::older: break;
  }
  return {step.to_older(), circuit.or_both(step.to_older(), -step.action.moves, circuit.any(keeps))};
}

Wire lowers(const Rank& from, const Rank& to, std::size_t depth, StepFormula& step) {
  if (from.levels[depth] != to.levels[depth]) return from.levels[depth] > to.levels[depth] ? always : never;
  if (depth == from.measures.size()) return never;
  const auto [falls, does_not_rise] = effect_on(from.measures[depth], step);
  return step.circuit.or_both(falls, does_not_rise, lowers(from, to, depth + 1, step));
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
