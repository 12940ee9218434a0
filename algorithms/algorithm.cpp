#include "algorithms/algorithm.hpp"

#include "support/bits.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string condition(const Algorithm& algorithm, const Rule& rule) {
  return rule.guard.always() ? "" : "if " + write_guard(rule.guard, rule_file_syntax(algorithm.colors));
}

}  // namespace

std::size_t Algorithm::size() const {
  std::size_t total = 0;
  for (const Rule& rule : rules) total += rule.guard.size();
  return total;
}

ModeSet Algorithm::modes() const {
  return first_bits(color_count()) * modes_with(0) & first_bits(mode_of(0, state_count()));
}

int Algorithm::match(int mode, const ColorCounts& counts) const {
  for (int index = 0; index < rule_count(); ++index) {
    if (rules[index].applies_to(mode) && rules[index].guard.holds(counts)) return index;
  }
  return no_rule;
}

std::string Algorithm::target_name(int target) const {
  if (target == hole) return "*";
  if (target == target_stay) return "stay";
  return target == target_stop ? "stop" : colors[target];
}

std::string Algorithm::mode_name(int mode) const {
  return colors[color_in(mode)] + (has_memory() ? " in " + states[state_in(mode)] : "");
}

std::string Algorithm::subject_of(const Rule& rule) const {
  return own_name(rule) + (rule.in_state == any_state ? "" : " in " + states[rule.in_state]);
}

std::string Algorithm::effect_of(const Rule& rule) const {
  const std::string pair = target_name(rule.paint) + ", " + target_name(rule.target);
  return rule.next_state == same_state
             ? pair
             : pair + ", " + (rule.next_state == hole ? "*" : states[rule.next_state]);
}

std::string write_rule(const Algorithm& algorithm, const Rule& rule) {
  return algorithm.subject_of(rule) + " " + condition(algorithm, rule) + (rule.guard.always() ? "" : " ") +
         "-> " + algorithm.effect_of(rule);
}

std::string write_rule_lines(const Algorithm& algorithm, const std::string& remark) {
  Table table("lllll");
  for (const Rule& rule : algorithm.rules)
    table.add({rule.label + ":", algorithm.subject_of(rule), condition(algorithm, rule),
               "-> " + algorithm.effect_of(rule), remark});
  return table.text();
}

std::string write_lemma(const Algorithm& algorithm, const logic::Lemma& lemma) {
  return "never " + write_conditions(lemma, algorithm.colors, algorithm.states);
}

std::string write_rule_file(const Algorithm& algorithm) {
  std::string lemmas = algorithm.lemmas.empty() ? "" : "\n";
  for (const logic::StatedLemma& stated : algorithm.lemmas)
    lemmas += write_lemma(algorithm, stated.lemma) + "\n";
  return "algorithm " + algorithm.name + "\ncolors " + join(algorithm.colors, " ") +
         (algorithm.has_memory() ? "\nmemory " + join(algorithm.states, " ") : "") + "\nclass " +
         name_of(algorithm.graph_class) + "\nabsent " +
         std::string(absent_mode_names[static_cast<int>(algorithm.absent)]) + "\n\n" +
         write_rule_lines(algorithm) + lemmas;
}

std::string meaning_of(Algorithm algorithm) {
  algorithm.name.clear();
  for (Rule& rule : algorithm.rules) rule.label.clear();
  for (int number = 0; std::string & color : algorithm.colors) color = "c" + std::to_string(number++);
  for (int number = 0; std::string & state : algorithm.states) state = "q" + std::to_string(number++);
  return write_rule_file(algorithm);
}

}  // namespace crayon
