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
  PhaseList(const Algorithm& algorithm, const Samples& samples, const Watch& watch, const Circuit& circuit)
      : algorithm_(algorithm), samples_(samples), watch_(watch), circuit_(circuit) {}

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
    const Rule& rule = algorithm_.rules[step.before.rule];
    return {from, number_of(step.after), step.before.own, rule.paint, rule.target, step.effects};
  }

  std::set<Arc> sampled_arcs() {
    std::set<Arc> arcs;
    for (const SampledStep& step : samples_.steps) arcs.insert(arc_of(step));
    return arcs;
  }

  [[nodiscard]] RankedArcs rank(const std::set<Arc>& arcs, bool is_final = false) const {
    return rank_arcs(static_cast<int>(phases.size()), {arcs.begin(), arcs.end()}, is_final,
                     [&] { circuit_.poll(); });
  }

  std::vector<Phase> phases;

 private:
  const Algorithm& algorithm_;
  const Samples& samples_;
  const Watch& watch_;
  const Circuit& circuit_;
  std::map<SampledStep::End, int> numbers_;
};

class RankFinder {
 public:
  RankFinder(StepFormula& step, Learner& learner, const Samples& samples, std::uint64_t last_query)
      : step_(step), circuit_(step.circuit), learner_(learner), samples_(samples), last_query_(last_query) {}

  /// With `is_patient`, it lists the steps even if the sampled ones alone have no ranks.
  Termination find(const Watch& watch, bool is_patient) {
    PhaseList list(step_.algorithm, samples_, watch, circuit_);
    std::set<Arc> unavoidable = list.sampled_arcs();
    const bool has_hope = list.rank(unavoidable).unranked.empty();
    if (!has_hope && !is_patient) return {};
    std::set<Arc> arcs = list_arcs(list);
    while (true) {
      RankedArcs ranked = list.rank(arcs);
      if (ranked.unranked.empty()) {
        shorten(list, arcs, unavoidable);
        ranked = list.rank(arcs, true);
        return {Ranking{list.phases, std::move(ranked.ranks), std::move(ranked.descents),
                        std::move(ranked.bound)}};
      }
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
  /// Rules out the steps that no sample takes and that make the bound grow faster, with a share of the effort
  /// so far.
  void shorten(const PhaseList& list, std::set<Arc>& arcs, std::set<Arc> accepted) {
    const std::uint64_t last_query = circuit_.queries() + circuit_.queries() / 3;
    auto aim = list.rank(accepted).order();
    auto order = list.rank(arcs).order();
    for (const Arc& arc : std::set(arcs)) {
      if (order <= aim || circuit_.queries() > last_query) return;
      if (!accepted.insert(arc).second) continue;
      const auto with_it = list.rank(accepted).order();
      if (with_it <= aim) continue;
      if (learner_.rule_out(wires_of(arc, list), last_query)) {
        aim = with_it;
        continue;
      }
      accepted.erase(arc);
      arcs.erase(arc);
      order = list.rank(arcs).order();
    }
  }

  Wires wires_of(const Arc& arc, const PhaseList& list) {
    Wires wires = {is_in(list.phases[arc.from], step_, false), step_.action.goes_on,
                   is_in(list.phases[arc.to], step_, true), step_.next_action().goes_on};
    for (int effect = 0; effect < effect_count; ++effect) {
      const Wire has_it = step_.has_effect(static_cast<Effect>(effect));
      wires.push_back(contains(arc.effects, effect) ? has_it : -has_it);
    }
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

/// Whether the step, which is the arc but for its `undecided` effects, adds at most so much to the measure.
Wire rises_at_most(int most, const Measure& measure, Arc arc, Effects undecided, StepFormula& step) {
  if (undecided == 0) return change_of(measure, arc) <= most ? always : never;
  const int effect = lowest(undecided);
  undecided &= ~bit(effect);
  const Wire without_it = rises_at_most(most, measure, arc, undecided, step);
  arc.effects |= bit(effect);
  return step.circuit.choose(step.has_effect(static_cast<Effect>(effect)),
                             rises_at_most(most, measure, arc, undecided, step), without_it);
}

/// Whether a step between these phases lowers the rank, from this depth on.
Wire lowers(const Ranking& ranking, int source, int goal, std::size_t depth, StepFormula& step) {
  const Rank& from = ranking.ranks[source];
  const Rank& to = ranking.ranks[goal];
  if (from.levels[depth] != to.levels[depth]) return from.levels[depth] > to.levels[depth] ? always : never;
  if (depth >= std::min(from.measures.size(), to.measures.size()) ||
      from.measures[depth] != to.measures[depth])
    return never;
  const Measure& measure = from.measures[depth];
  const Phase& phase = ranking.phases[source];
  const Rule& rule = step.algorithm.rules[phase.rule];
  Arc arc{.own = lowest(phase.own_colors(step.algorithm)), .paint = rule.paint};
  Wire keeps_hub = always;
  if (measure.is_around_hub) {
    const bool may_return =
        !from.is_away && step.algorithm.rules[ranking.phases[goal].rule].target == rule.paint;
    keeps_hub = !to.is_away  ? (from.is_away ? step.action.moves : -step.action.moves)
                : may_return ? step.has_effect(Effect::has_one_way_back)
                             : never;
    if (!from.is_away) arc.paint = arc.own;
  }
  const auto within = [&](int most) { return rises_at_most(most, measure, arc, effects_on(measure), step); };
  const int slack = from.offsets[depth] - to.offsets[depth];
  return step.circuit.both(keeps_hub, step.circuit.or_both(within(slack - 1), within(slack),
                                                           lowers(ranking, source, goal, depth + 1, step)));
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
  for (int from = 0; from < std::ssize(ranking.phases); ++from) {
    const Wire is_source = is_in(ranking.phases[from], step, false);
    goals.front().push_back(-is_source);
    Wires& goal = goals.emplace_back(Wires{is_source, step.action.goes_on, step.next_action().goes_on});
    for (int to = 0; to < std::ssize(ranking.phases); ++to)
      goal.push_back(
          -step.circuit.both(is_in(ranking.phases[to], step, true), lowers(ranking, from, to, 0, step)));
  }
  return goals;
}

}  // namespace crayon::prover
