#include "algorithms/algorithm.hpp"

#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string condition(const Algorithm& algorithm, const Rule& rule) {
  return rule.guard.always() ? "" : "if " + write_guard(rule.guard, rule_file_syntax(algorithm.colors));
}

std::string effect(const Algorithm& algorithm, const Rule& rule) {
  return "-> " + algorithm.target_name(rule.paint) + ", " + algorithm.target_name(rule.target);
}

}  // namespace

std::size_t Algorithm::size() const {
  std::size_t total = 0;
  for (const Rule& rule : rules) total += rule.guard.size();
  return total;
}

int Algorithm::match(int own, const ColorCounts& counts) const {
  for (int index = 0; index < rule_count(); ++index) {
    if (rules[index].applies_to(own) && rules[index].guard.holds(counts)) return index;
  }
  return no_rule;
}

std::string Algorithm::target_name(int target) const {
  if (target == hole) return "*";
  if (target == target_stay) return "stay";
  return target == target_stop ? "stop" : colors[target];
}

std::string write_rule(const Algorithm& algorithm, const Rule& rule) {
  return algorithm.own_name(rule) + " " + condition(algorithm, rule) + (rule.guard.always() ? "" : " ") +
         effect(algorithm, rule);
}

std::string write_rule_lines(const Algorithm& algorithm, const std::string& remark) {
  Table table("lllll");
  for (const Rule& rule : algorithm.rules)
    table.add({rule.label + ":", algorithm.own_name(rule), condition(algorithm, rule),
               effect(algorithm, rule), remark});
  return table.text();
}

std::string write_rule_file(const Algorithm& algorithm) {
  return "algorithm " + algorithm.name + "\ncolors " + join(algorithm.colors, " ") + "\nclass " +
         name_of(algorithm.graph_class) + "\nabsent " +
         std::string(absent_mode_names[static_cast<int>(algorithm.absent)]) + "\n\n" +
         write_rule_lines(algorithm);
}

}  // namespace crayon
