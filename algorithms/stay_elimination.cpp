#include "algorithms/stay_elimination.hpp"

#include "algorithms/rule_analysis.hpp"
#include "support/bits.hpp"

namespace crayon {
namespace {

/// Adds the rules for `own` that apply under `conditions`, once stays have made the node `color`. Each guard
/// also denies the rules before it, so an observation without a rule cannot fall through to a later one.
void unfold(const Algorithm& algorithm, int own, int color, ColorSet passed, std::vector<Guard> conditions,
            std::vector<Rule>& unfolded) {
  for (const Rule& rule : algorithm.rules) {
    if (!rule.applies_to(color)) continue;
    std::vector<Guard> here = conditions;
    if (!rule.guard.always()) here.push_back(rule.guard);
    if (rule.target == target_stay && !contains(passed, rule.paint)) {
      unfold(algorithm, own, rule.paint, passed | bit(rule.paint), here, unfolded);
    } else {
      unfolded.push_back(
          {rule.label, own, Guard::combination(Guard::Kind::all_of, here), rule.paint, rule.target});
    }
    if (rule.guard.always()) return;
    conditions.push_back(Guard::negation(rule.guard));
  }
}

}  // namespace

Algorithm eliminate_stay(const Algorithm& algorithm) {
  Algorithm direct = algorithm;
  direct.rules.clear();
  for (int own = 0; own < algorithm.color_count(); ++own)
    unfold(algorithm, own, own, bit(own), {}, direct.rules);
  // Some combinations of guards cannot occur, among them cycles of stays that only seem possible.
  if (const RuleAnalysis analysis = analyze_rules(direct); analysis.degree_tried == max_degree) {
    for (auto index = analysis.idle.rbegin(); index != analysis.idle.rend(); ++index)
      direct.rules.erase(direct.rules.begin() + index->rule);
  }
  direct.text = write_rule_file(direct);
  return direct;
}

}  // namespace crayon
