#include <fmt/core.h>

#include "algorithms/rule_analysis.hpp"
#include "checker/render/algorithm_views.hpp"

namespace crayon {

std::string algorithm_text(const Algorithm& algorithm) {
  const RuleAnalysis analysis = analyze_rules(algorithm);
  const auto list = [&](const std::vector<int>& rules) {
    std::string lines;
    for (const int index : rules) {
      const Rule& rule = algorithm.rules[index];
      lines += fmt::format("#   {}: {}  (line {})\n", rule.label, write_rule(algorithm, rule), rule.line);
    }
    return lines;
  };
  std::string text = write_rule_file(algorithm) + fmt::format("\n# {} colors.\n", algorithm.color_count());
  text += analysis.repaint_first.empty() ? "# Never repaints to the first color.\n"
                                         : "# Repaints to the first color:\n" + list(analysis.repaint_first);
  text += analysis.shadowed.empty()
              ? "# Every rule can apply.\n"
              : "# Shadowed by earlier rules, or never true:\n" + list(analysis.shadowed);
  text += analysis.no_rule.empty() ? "# Every observation has a rule.\n" : "# Observations with no rule:\n";
  for (const std::string& observation : analysis.no_rule) text += "#   " + observation + "\n";
  if (analysis.degree_tried < max_degree)
    text += fmt::format("# Guards with counts were tried up to degree {}.\n", analysis.degree_tried);
  return text;
}

}  // namespace crayon
