#include "algorithms/rule_analysis.hpp"

#include <numeric>

#include "algorithms/decision_diagram.hpp"
#include "algorithms/observations.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::size_t most_gaps_per_color = 8;
/// The parts of guards that can be evaluated in a moment.
constexpr double affordable_parts = 1e8;

/// The largest degree up to which all observations can be tried in a moment.
int affordable_degree(const Algorithm& algorithm) {
  const double affordable =
      affordable_parts / static_cast<double>(algorithm.size() * size_of(algorithm.modes()));
  double observations = 1;
  int degree = 0;
  while (degree < max_degree && (observations *= static_cast<double>(degree + 1 + algorithm.color_count()) /
                                                 (degree + 1)) < affordable)
    ++degree;
  return degree;
}

/// The paths of the diagram that end without a rule, as guards.
void collect_gaps(const Algorithm& algorithm, const DecisionDiagram& diagram,
                  const DecisionDiagram::Node& node, std::vector<std::string> path,
                  std::vector<std::string>& gaps) {
  if (gaps.size() > most_gaps_per_color) return;
  if (node.color == DecisionDiagram::leaf) {
    if (!node.has_rule) gaps.push_back(join(path, " and "));
    return;
  }
  path.push_back(algorithm.colors[node.color]);
  collect_gaps(algorithm, diagram, diagram.node(node.if_yes), path, gaps);
  path.back().insert(0, "not ");
  collect_gaps(algorithm, diagram, diagram.node(node.if_no), path, gaps);
}

std::string exactly(const Algorithm& algorithm, const ColorCounts& counts) {
  std::string guard = "degree = " + std::to_string(std::accumulate(counts.begin(), counts.end(), 0));
  for (int color = 0; color < algorithm.color_count(); ++color) {
    if (counts[color] > 0)
      guard += " and count(" + algorithm.colors[color] + ") = " + std::to_string(counts[color]);
  }
  return guard;
}

/// The same algorithm with one effect for all rules, so that its diagram asks only what decides coverage.
Algorithm without_effects(Algorithm algorithm) {
  for (Rule& rule : algorithm.rules) rule.paint = rule.target = rule.next_state = 0;
  return algorithm;
}

}  // namespace

std::string describe_observation(const RuleTable& table, int mode, const ColorCounts& counts) {
  const Algorithm& algorithm = table.algorithm();
  std::vector<std::string> present, absent;
  for (int color = 0; color < algorithm.color_count(); ++color)
    (counts[color] > 0 ? present : absent).push_back(algorithm.colors[color]);
  if (!absent.empty())
    present.push_back(absent.size() == 1 ? "not " + absent[0] : "not (" + join(absent, " or ") + ")");
  return algorithm.mode_name(mode) + " if " +
         (table.needs_counts(mode) ? exactly(algorithm, counts) : join(present, " and "));
}

std::optional<int> rule_painting_again(const RuleTable& table) {
  const Algorithm& algorithm = table.algorithm();
  std::vector<ModeSet> fires_in(algorithm.rules.size());
  // Not `needs_counts`, which looks no further than the largest degree that can be checked.
  ModeSet comparing = 0;
  for (const Rule& rule : algorithm.rules) {
    if (rule.guard.has_comparison()) comparing |= rule.modes() & algorithm.modes();
  }
  for (const int mode : Members(algorithm.modes() & ~comparing)) {
    for (ColorSet seen = 0; seen < bit(algorithm.color_count()); ++seen) {
      if (const int rule = table.match(mode, seen); rule != no_rule) fires_in[rule] |= bit(mode);
    }
  }
  for (int index = 0; index < algorithm.rule_count(); ++index) {
    const Rule& rule = algorithm.rules[index];
    const ModeSet may_fire = fires_in[index] | (rule.modes() & comparing);
    if ((may_fire & ~modes_with(first_color) & ~modes_with(rule.paint)) != 0) return index;
  }
  return std::nullopt;
}

RuleAnalysis analyze_rules(const Algorithm& algorithm, const Limits& limits) {
  const RuleTable table(without_effects(algorithm));
  const DecisionDiagram diagram = DecisionDiagram::of_presence(table, true);
  RuleAnalysis analysis{.degree_tried = table.needs_counts() ? affordable_degree(algorithm) : max_degree};
  std::vector<ColorSet> applies_on(algorithm.rules.size());
  for (const int mode : Members(algorithm.modes())) {
    std::vector<std::string> gaps;
    if (table.needs_counts(mode)) {
      for (int degree = 0; degree <= analysis.degree_tried; ++degree) {
        limits.poll();
        for_each_observation(algorithm.color_count(), degree, degree, [&](const ColorCounts& seen) {
          if (const int rule = algorithm.match(mode, seen); rule != no_rule) {
            applies_on[rule] |= bit(color_in(mode));
          } else if (gaps.size() <= most_gaps_per_color) {
            gaps.push_back(exactly(algorithm, seen));
          }
        });
      }
    } else {
      for (ColorSet seen = 0; seen < bit(algorithm.color_count()); ++seen) {
        if (const int rule = table.match(mode, seen); rule != no_rule)
          applies_on[rule] |= bit(color_in(mode));
      }
      collect_gaps(algorithm, diagram, diagram.root(mode), {}, gaps);
    }
    for (std::size_t i = 0; i < gaps.size(); ++i) {
      analysis.no_rule.push_back(algorithm.mode_name(mode) + (i == most_gaps_per_color ? " in further cases"
                                                              : gaps[i].empty()        ? ""
                                                                                       : " if " + gaps[i]));
    }
  }
  for (int rule = 0; rule < algorithm.rule_count(); ++rule) {
    if (algorithm.rules[rule].paint == first_color && (applies_on[rule] & ~bit(first_color)) != 0)
      analysis.repaint_first.push_back(rule);
  }
  // Large tables that do not count are known exactly here, though not by `idle_rules`.
  for (IdleRule& idle : idle_rules(algorithm, affordable_parts, limits)) {
    if (applies_on[idle.rule] == 0) analysis.idle.push_back(std::move(idle));
  }
  return analysis;
}

}  // namespace crayon
