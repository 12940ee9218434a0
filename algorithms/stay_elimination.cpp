#include "algorithms/stay_elimination.hpp"

#include "algorithms/rule_analysis.hpp"
#include "support/bits.hpp"

namespace crayon {
namespace {

/// Adds the rules for the mode `first` that apply under `conditions`, once stays have led to `mode`. Each
/// guard also denies the rules before it, so an observation without a rule cannot fall through to a later
/// one.
void unfold(const Algorithm& algorithm, int first, int mode, ModeSet passed, std::vector<Guard> conditions,
            std::vector<Rule>& unfolded) {
  for (const Rule& rule : algorithm.rules) {
    if (!rule.applies_to(mode)) continue;
    std::vector<Guard> here = conditions;
    if (!rule.guard.always()) here.push_back(rule.guard);
    const int next = mode_of(rule.paint, rule.state_after(state_in(mode)));
    if (rule.target == target_stay && !contains(passed, next)) {
      unfold(algorithm, first, next, passed | bit(next), here, unfolded);
    } else {
      unfolded.push_back({rule.label, color_in(first), Guard::combination(Guard::Kind::all_of, here),
                          rule.paint, rule.target, 0, algorithm.has_memory() ? state_in(first) : any_state,
                          algorithm.has_memory() ? state_in(next) : same_state});
    }
    if (rule.guard.always()) return;
    conditions.push_back(Guard::negation(rule.guard));
  }
}

}  // namespace

Algorithm eliminate_stay(const Algorithm& algorithm) {
  Algorithm direct = algorithm;
  direct.rules.clear();
  direct.lemmas.clear();
  for (const int mode : Members(algorithm.modes()))
    unfold(algorithm, mode, mode, bit(mode), {}, direct.rules);
  // Some combinations of guards cannot occur, among them cycles of stays that only seem possible.
  if (const RuleAnalysis analysis = analyze_rules(direct); analysis.degree_tried == max_degree) {
    for (auto index = analysis.idle.rbegin(); index != analysis.idle.rend(); ++index)
      direct.rules.erase(direct.rules.begin() + index->rule);
  }
  direct.text = write_rule_file(direct);
  return direct;
}

}  // namespace crayon
