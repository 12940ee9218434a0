#include "checker/report/rule_notes.hpp"

#include <fmt/format.h>

#include <span>

#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_label.hpp"
#include "algorithms/shadowing.hpp"
#include "checker/prove/proof_writer.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {

std::vector<std::string> doubts_about(const Algorithm& algorithm, const std::string& source,
                                      GraphSizes sizes) {
  constexpr double unnoticed_effort = 1e6;
  constexpr std::size_t most_notes = 10;
  std::vector<Doubt> doubts = algorithm.doubts;
  for (const IdleRule& idle : idle_rules(algorithm, unnoticed_effort)) {
    if (sizes == GraphSizes::any && idle.may_fire_on_larger_graphs) continue;
    const Rule& rule = algorithm.rules[idle.rule];
    // Where few neighbors were tried, most rules of a large table seem idle.
    if (idle.degree_tried == max_degree || (!idle.shadowed_by.empty() && idle.degree_tried >= 6))
      doubts.push_back({rule.line, 1, "rule " + bare_label(rule) + " is " + describe(idle, algorithm)});
  }
  std::vector<std::string> notes;
  for (const Doubt& doubt : std::span(doubts).first(std::min(doubts.size(), most_notes)))
    notes.push_back(fmt::format("{}:{}: {}", source, doubt.line, doubt.text));
  if (doubts.size() > most_notes)
    notes.push_back(source + ": and " + counted(doubts.size() - most_notes, "more such note"));
  return notes;
}

std::vector<std::string> doubts_about(const proof_checker::Theorem& theorem, const std::string& source) {
  const Algorithm algorithm = prover::second_reading(theorem, source);
  std::vector<std::string> notes = doubts_about(algorithm, source, GraphSizes::checkable);
  // A theorem is cited by the table's name, which is the author's to choose.
  for (const std::string& name : bundled_names()) {
    if (loose_form(algorithm.name) != name) continue;
    const Algorithm bundled = load_algorithm(name);
    Algorithm claimed = algorithm;
    claimed.name = bundled.name;
    claimed.graph_class = bundled.graph_class;
    claimed.lemmas = bundled.lemmas;
    if (write_rule_file(claimed) != write_rule_file(bundled))
      notes.push_back(fmt::format("{}: this is not the bundled {}; the table has its name, and other rules",
                                  source, bundled.name));
  }
  return notes;
}

}  // namespace crayon
