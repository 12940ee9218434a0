#include "checker/prove/outline.hpp"

#include "checker/prove/termination.hpp"

namespace crayon::prover {
namespace {

/// Conflicts of the solver.
constexpr int easy = 100;

Wires joined(Wires wires, const Wires& more) {
  wires.insert(wires.end(), more.begin(), more.end());
  return wires;
}

class Explainer {
 public:
  Explainer(const Proof& proof, const Vocabulary& vocabulary, const Samples& samples, const Limits& limits)
      : proof_(proof),
        samples_(samples),
        step_(proof.algorithm, proof.family, vocabulary, samples.sorts, limits, true),
        circuit_(step_.circuit),
        lemmas_(proof.all_lemmas()) {
    for (const Lemma& lemma : lemmas_)
      step_.window.assume(step_.window.now, lemma, has_lemma_.emplace_back(circuit_.input()));
    facts_ = has_lemma_;
    std::ranges::stable_sort(facts_, {}, [&](Wire wire) { return lemmas_[place_of(wire)].size(); });
    for (const auto& [kind, wire] : step_.window.has_witnesses) facts_.push_back(wire);
    facts_.push_back(step_.window.is_in_class);
  }

  Outline outline() {
    Outline outline;
    const std::vector<Wires> bad_ends = step_.bad_ends(proof_.unvisited);
    for (const Goal goal : {Goal::has_action, Goal::stops_on_start, Goal::visits_all})
      outline.goals[goal] = grounds_against({bad_ends[static_cast<int>(goal)]});
    outline.goals[Goal::ends] = grounds_against(breaches_of(proof_.ranking, step_));
    for (int index = 0; index < std::ssize(lemmas_); ++index) {
      const Wires broken =
          joined({has_lemma_[index], step_.action.goes_on}, step_.window.holds(step_.after, lemmas_[index]));
      Grounds& grounds = outline.lemmas.emplace_back(grounds_against({broken}));
      std::erase(grounds.lemmas, index);
      grounds.rules = rules_that_allow(broken);
    }
    return outline;
  }

  /// The samples have most of them, and the solver finds the rest.
  Successions successions() {
    Successions found;
    for (const auto& [rule, own] : firings_under({step_.window.is_initial()}, false, {})) {
      found.first_rules.insert(rule);
      found.firings[rule].own_colors |= bit(own);
    }
    for (const SampledStep& step : samples_.steps) {
      found.firings[step.before.rule].next_rules.insert(step.after.rule);
      for (const SampledStep::End& end : {step.before, step.after})
        found.firings[end.rule].own_colors |= bit(end.own);
    }
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for (auto& [rule, firing] : found.firings) {
        Wires premise = {step_.action.fires[rule], step_.action.goes_on, is_on(firing.own_colors, false)};
        std::map<int, ColorSet> known;
        for (const int next : firing.next_rules) known[next] = found.firings[next].own_colors;
        for (const auto& [next, own] : firings_under(premise, true, known)) {
          firing.next_rules.insert(next);
          ColorSet& colors = found.firings[next].own_colors;
          has_grown = has_grown || !contains(colors, own);
          colors |= bit(own);
        }
      }
    }
    return found;
  }

 private:
  [[nodiscard]] int place_of(Wire lemma) const {
    return static_cast<int>(std::ranges::find(has_lemma_, lemma) - has_lemma_.begin());
  }

  Wire is_on(ColorSet colors, bool after) {
    return step_.window.holds(after ? step_.after : step_.window.now,
                              Atom::is(Term::agent, in_colors(colors)));
  }

  /// The rules and colors of the actions that the lemmas allow with the premise, but for those that are
  /// `known`.
  std::vector<std::pair<int, int>> firings_under(const Wires& premise, bool after,
                                                 const std::map<int, ColorSet>& known) {
    const Decision& decision = after ? step_.next_action() : step_.action;
    Wires assumptions = joined(premise, facts_);
    assumptions.push_back(circuit_.any(decision.fires));
    const auto exclude = [&](int rule, ColorSet colors) {
      assumptions.push_back(-circuit_.both(decision.fires[rule], is_on(colors, after)));
    };
    for (const auto& [rule, colors] : known) exclude(rule, colors);
    Wires is_on_color;
    for (int color = 0; color < proof_.algorithm.color_count(); ++color)
      is_on_color.push_back(is_on(bit(color), after));
    std::vector<std::pair<int, int>> firings;
    const auto add = [&](int rule, int own) {
      firings.emplace_back(rule, own);
      exclude(rule, bit(own));
    };
    std::optional<bool> has_more;
    while ((has_more = circuit_.allows_within(easy, assumptions)).value_or(false)) {
      const auto own = std::ranges::find_if(is_on_color, [&](Wire wire) { return circuit_.value(wire); });
      add(step_.rule_in_model(decision), static_cast<int>(own - is_on_color.begin()));
    }
    // What is hard to rule out is left in, since the checker would have the same trouble.
    for (int rule = 0; !has_more && rule < proof_.algorithm.rule_count(); ++rule) {
      for (int own = 0; own < std::ssize(is_on_color); ++own) {
        if (circuit_.allows_within(easy, joined(assumptions, {decision.fires[rule], is_on_color[own]}))
                .value_or(true))
          add(rule, own);
      }
    }
    return firings;
  }

  /// Those of the facts that the solver took to rule it out; nothing if it cannot.
  std::optional<Wires> core_against(const Wires& bad, Wires facts) {
    if (circuit_.allows(joined(bad, facts))) return std::nullopt;
    std::erase_if(facts, [&](Wire fact) { return !circuit_.was_needed(fact); });
    return facts;
  }

  /// None can be spared. The class and the witnesses are the first to go, and then the longest lemmas.
  Grounds grounds_against(const std::vector<Wires>& cases) {
    Wires some_case;
    for (const Wires& bad : cases) some_case.push_back(circuit_.all(bad));
    const Wires bad = cases.size() == 1 ? cases[0] : Wires{circuit_.any(some_case)};
    std::optional<Wires> core = core_against(bad, facts_);
    if (!core) throw std::logic_error("the lemmas of a proof do not suffice");
    for (auto fact = facts_.rbegin(); fact != facts_.rend(); ++fact) {
      Wires others = *core;
      if (std::erase(others, *fact) == 0 || std::ranges::count(bad, *fact) > 0) continue;
      if (std::optional<Wires> smaller = core_against(bad, others)) core = std::move(smaller);
    }
    const auto is_needed = [&](Wire fact) { return std::ranges::count(*core, fact) > 0; };
    Grounds grounds{.uses_class = is_needed(step_.window.is_in_class)};
    for (int index = 0; index < std::ssize(lemmas_); ++index) {
      if (is_needed(has_lemma_[index])) grounds.lemmas.push_back(index);
    }
    for (const auto& [kind, wire] : step_.window.has_witnesses) {
      if (is_needed(wire)) grounds.witnesses[kind.first] |= bit(kind.second);
    }
    return grounds;
  }

  std::vector<int> rules_that_allow(Wires broken) {
    std::vector<int> rules;
    while (circuit_.allows(broken))
      broken.push_back(-step_.action.fires[rules.emplace_back(step_.rule_in_model(step_.action))]);
    std::ranges::sort(rules);
    return rules;
  }

  const Proof& proof_;
  const Samples& samples_;
  StepFormula step_;
  Circuit& circuit_;
  std::vector<Lemma> lemmas_;
  Wires has_lemma_;
  Wires facts_;  ///< the lemmas, the witnesses and the class
};

}  // namespace

void explain(Proof& proof, bool wants_outline, const Vocabulary& vocabulary, const Samples& samples,
             const Limits& limits) {
  Explainer explainer(proof, vocabulary, samples, limits);
  proof.successions = explainer.successions();
  if (wants_outline) proof.outline = explainer.outline();
}

}  // namespace crayon::prover
