#include "tests/support/fillings.hpp"

#include <algorithm>

#include "tests/support/reference.hpp"

namespace crayon::test {
namespace {

bool some_filling_holds(Algorithm& filled, int line, const TableFamily& family,
                        const std::vector<Graph>& graphs) {
  if (line == filled.rule_count()) return holds_on_all(filled, graphs);
  Rule& rule = filled.rules[line];
  for (rule.paint = 0; rule.paint < family.colors; ++rule.paint) {
    for (rule.target = 0; rule.target <= target_stop;
         rule.target = rule.target + 1 == family.colors ? target_stay : rule.target + 1) {
      for (rule.next_state = same_state; rule.next_state < std::ssize(filled.states); ++rule.next_state) {
        if (may_fill(rule, family.sketch.value().outline.rules[line], family) &&
            some_filling_holds(filled, line + 1, family, graphs))
          return true;
      }
    }
  }
  return false;
}

}  // namespace

bool holds_on_all(const Algorithm& algorithm, const std::vector<Graph>& graphs) {
  return std::ranges::all_of(graphs, [&](const Graph& graph) { return explores(algorithm, graph); });
}

bool may_fill(const Rule& filled, const Rule& sketched, const TableFamily& family) {
  return (sketched.paint == hole || sketched.paint == filled.paint) &&
         (sketched.target == hole || sketched.target == filled.target) &&
         (sketched.next_state == hole ? filled.next_state >= 0 : sketched.next_state == filled.next_state) &&
         !(family.dead_color && filled.target == family.colors - 1) &&
         !(family.no_repaint && filled.paint == first_color && filled.own != first_color);
}

bool some_extension_holds(const TableFamily& family, int count, int first, const std::vector<Graph>& graphs) {
  Algorithm filled = family.sketch.value().outline;
  if (some_filling_holds(filled, 0, family, graphs)) return true;
  std::vector<Guard> guards;
  for (int color = 0; color < family.colors - (family.dead_color ? 1 : 0); ++color)
    guards.insert(guards.end(), {Guard::present(color), Guard::negation(Guard::present(color))});
  for (std::size_t one = guards.size(); one-- > 0;) {
    for (std::size_t other = 0; other < one - one % 2; ++other)
      guards.push_back(Guard::combination(Guard::Kind::all_of, {guards[one], guards[other]}));
  }
  for (int place = first; count > 0 && place <= family.lines(); ++place) {
    for (int own = any_color; own < family.colors; ++own) {
      for (const Guard& guard : guards) {
        // Without memory only the first; else any state or one, and keeping the state or not.
        for (int kind = 0; kind < (filled.has_memory() ? 2 * (family.states() + 1) : 1); ++kind) {
          TableFamily longer = family;
          std::vector<Rule>& rules = longer.sketch.value().outline.rules;
          rules.insert(rules.begin() + place, {.own = own,
                                               .guard = guard,
                                               .paint = hole,
                                               .target = hole,
                                               .in_state = kind / 2 - 1,
                                               .next_state = kind % 2 == 0 ? same_state : hole});
          if (some_extension_holds(longer, count - 1, place + 1, graphs)) return true;
        }
      }
    }
  }
  return false;
}

}  // namespace crayon::test
