#include <fmt/format.h>

#include "algorithms/rule_analysis.hpp"
#include "checker/report/algorithm_views.hpp"

namespace crayon {

std::string algorithm_text(const Algorithm& algorithm) {
  const RuleAnalysis analysis = analyze_rules(algorithm);
  const auto line_for = [&](int index) {
    const Rule& rule = algorithm.rules[index];
    return fmt::format("#   {}: {}  (line {})", rule.label, write_rule(algorithm, rule), rule.line);
  };
  std::string text =
      write_rule_file(algorithm) +
      fmt::format(
          "\n# {} colors{}.\n", algorithm.color_count(),
          algorithm.has_memory() ? fmt::format(", and {} states of memory", algorithm.state_count()) : "");
  text += analysis.repaint_first.empty() ? "# Never repaints to the first color.\n"
                                         : "# Repaints to the first color:\n";
  for (const int rule : analysis.repaint_first) text += line_for(rule) + "\n";
  const std::optional<int> again = rule_painting_again(RuleTable(algorithm));
  text +=
      again
          ? "# May paint a node more than once, as by:\n" + line_for(*again) + "\n"
          : "# Paints each node at most once: no rule that can fire changes a color other than the first.\n";
  text +=
      analysis.idle.empty() ? "# Every rule can apply.\n" : "# Shadowed by earlier rules, or never true:\n";
  for (const IdleRule& idle : analysis.idle)
    text += line_for(idle.rule) + " is " + describe(idle, algorithm) + "\n";
  text += analysis.no_rule.empty() ? "# Every observation has a rule.\n" : "# Observations with no rule:\n";
  for (const std::string& observation : analysis.no_rule) text += "#   " + observation + "\n";
  if (analysis.degree_tried < max_degree)
    text += fmt::format("# Guards with counts were tried up to degree {}.\n", analysis.degree_tried);
  return text;
}

}  // namespace crayon
