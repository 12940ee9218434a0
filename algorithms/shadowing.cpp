#include "algorithms/shadowing.hpp"

#include <fmt/format.h>

#include <set>

#include "algorithms/observations.hpp"
#include "algorithms/rule_label.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct Turns {
  std::vector<bool> has_fired;
  std::vector<std::set<int>> taken_by;
};

/// Returns the degree up to which every observation was tried.
int watch_mode(const Algorithm& algorithm, int mode, double effort, Turns& turns, const Limits& limits) {
  std::vector<int> rules;
  double cost = 0;
  bool counts = false;
  for (int index = 0; index < algorithm.rule_count(); ++index) {
    const Rule& rule = algorithm.rules[index];
    if (!rule.applies_to(mode)) continue;
    rules.push_back(index);
    cost += static_cast<double>(rule.guard.size());
    counts |= rule.guard.needs_counts();
  }
  const int colors = algorithm.color_count();
  const int most_of_a_color = counts ? max_degree : 1;
  for (int degree = 0; degree <= (counts ? max_degree : colors); ++degree) {
    if (std::ranges::all_of(rules, [&](int rule) { return turns.has_fired[rule]; })) break;
    effort -= cost * (counts ? binomial(degree + colors - 1, degree) : binomial(colors, degree));
    if (effort < 0 && degree > 0) return degree - 1;
    limits.poll();
    for_each_observation(colors, degree, most_of_a_color, [&](const ColorCounts& seen) {
      int first = no_rule;
      for (const int rule : rules) {
        if ((first != no_rule && turns.has_fired[rule]) || !algorithm.rules[rule].guard.holds(seen)) continue;
        if (first == no_rule) turns.has_fired[first = rule] = true;
        constexpr std::size_t most_named = 6;
        if (first != rule && turns.taken_by[rule].size() < most_named) turns.taken_by[rule].insert(first);
      }
    });
  }
  return max_degree;
}

/// Over some guards: what decides how many neighbors it takes to show all that they can do.
struct Comparisons {
  std::uint64_t largest_number = 0;
  ColorSet counted = 0;
  bool relate_counts = false;  ///< with each other, or with the degree

  void add(const Guard& guard) {
    for (const Guard& operand : guard.operands) add(operand);
    if (guard.kind != Guard::Kind::comparison) return;
    for (const Quantity& side : {guard.left, guard.right}) {
      if (side.kind == Quantity::Kind::number) largest_number = std::max(largest_number, side.value);
      if (side.kind == Quantity::Kind::count) counted |= bit(static_cast<int>(side.value));
    }
    relate_counts |= guard.left.kind != Quantity::Kind::number && guard.right.kind != Quantity::Kind::number;
  }

  /// No guard notices if counts above the largest number shrink, as long as they stay above it and keep their
  /// order. Colors that are not counted need one neighbor each, and enough to keep the degree above it.
  [[nodiscard]] std::uint64_t sufficient_degree(int colors) const {
    const std::uint64_t above = largest_number + (relate_counts ? size_of(counted) : 1);
    return std::max(size_of(counted), 1) * above + colors;
  }
};

/// By rule: whether it or an earlier rule for one of its modes may tell apart degrees above max_degree.
std::vector<bool> rules_that_count_further(const Algorithm& algorithm) {
  std::vector<bool> count_further(algorithm.rules.size());
  for (const int mode : Members(algorithm.modes())) {
    Comparisons so_far;
    for (int rule = 0; rule < algorithm.rule_count(); ++rule) {
      if (!algorithm.rules[rule].applies_to(mode)) continue;
      so_far.add(algorithm.rules[rule].guard);
      if (so_far.sufficient_degree(algorithm.color_count()) > max_degree) count_further[rule] = true;
      // Later rules are shadowed at any degree, whatever came before.
      if (algorithm.rules[rule].guard.always()) so_far = {};
    }
  }
  return count_further;
}

}  // namespace

std::vector<IdleRule> idle_rules(const Algorithm& algorithm, double effort, const Limits& limits) {
  Turns turns{std::vector<bool>(algorithm.rules.size()), std::vector<std::set<int>>(algorithm.rules.size())};
  std::vector<int> tried(algorithm.rules.size(), max_degree);
  for (const int mode : Members(algorithm.modes())) {
    const int degree = watch_mode(algorithm, mode, effort / size_of(algorithm.modes()), turns, limits);
    for (int rule = 0; rule < algorithm.rule_count(); ++rule) {
      if (algorithm.rules[rule].applies_to(mode)) tried[rule] = std::min(tried[rule], degree);
    }
  }
  const std::vector<bool> count_further = rules_that_count_further(algorithm);
  std::vector<IdleRule> idle;
  for (int rule = 0; rule < algorithm.rule_count(); ++rule) {
    if (!turns.has_fired[rule])
      idle.push_back({rule,
                      {turns.taken_by[rule].begin(), turns.taken_by[rule].end()},
                      tried[rule],
                      count_further[rule]});
  }
  return idle;
}

std::string describe(const IdleRule& idle, const Algorithm& algorithm) {
  constexpr std::size_t most_shown = 5;
  std::vector<std::string> names;
  for (const int index : idle.shadowed_by) {
    const Rule& rule = algorithm.rules[index];
    names.push_back(names.size() == most_shown
                        ? "others"
                        : fmt::format("rule {} (line {})", bare_label(rule), rule.line));
  }
  const bool is_bounded = idle.degree_tried < max_degree || idle.may_fire_on_larger_graphs;
  return (names.empty() ? "never true" : "shadowed by " + join(names, " and ")) +
         (is_bounded ? ", up to degree " + std::to_string(idle.degree_tried) : "");
}

}  // namespace crayon
