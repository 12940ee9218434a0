#include "algorithms/rule_label.hpp"
#include "checker/report/proof_sentences.hpp"

namespace crayon::proof_wording {

std::vector<std::string> rule_names(const Algorithm& algorithm, const std::set<int>& rules,
                                    const NameStyle& style) {
  const auto has_all = [&](const auto& is_alike) {
    for (int other = 0; other < algorithm.rule_count(); ++other) {
      if (!rules.contains(other) && is_alike(algorithm.rules[other])) return false;
    }
    return true;
  };
  std::vector<std::string> names;
  for (const int index : rules) {
    const Rule& rule = algorithm.rules[index];
    const std::string label = bare_label(rule);
    std::string name = style(label);
    if (!has_all([&](const Rule& other) { return bare_label(other) == label; })) {
      const bool color_tells =
          has_all([&](const Rule& other) { return bare_label(other) == label && other.own == rule.own; });
      const bool paint_tells =
          has_all([&](const Rule& other) { return bare_label(other) == label && other.paint == rule.paint; });
      name += color_tells   ? " for " + style(algorithm.own_name(rule))
              : paint_tells ? " with the paint " + style(algorithm.colors[rule.paint])
                            : " (" + style(write_rule(algorithm, rule)) + ")";
    }
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return names;
}

std::string rules_text(const Algorithm& algorithm, const std::vector<int>& rules, const NameStyle& style) {
  const std::vector<std::string> names = rule_names(algorithm, {rules.begin(), rules.end()}, style);
  return (names.size() == 1 ? "rule " : "rules ") + listed(names);
}

}  // namespace crayon::proof_wording
