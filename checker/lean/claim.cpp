#include "checker/lean/claim.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algorithms/rule_label.hpp"
#include "checker/lean/modules.hpp"
#include "checker/lean/ranks.hpp"
#include "support/text.hpp"

namespace crayon::lean {
namespace {

/// To the end of the line. No text of the user's can pass for the end of the statement.
std::string comment(const std::string& text) {
  std::string shown = printable(text);
  for (std::size_t at = 0; (at = shown.find("--", at)) != std::string::npos;) shown.insert(at + 1, " ");
  return "-- " + shown;
}

struct Entry {
  std::string text, remark;
};

/// So many to a line, and each line with their remarks.
std::string lines_of(const std::vector<Entry>& entries, const std::string& separator, std::size_t to_a_line) {
  std::string text;
  std::vector<std::string> remarks;
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const bool is_last = index + 1 == entries.size();
    text += (remarks.empty() ? "    " : " ") + entries[index].text + (is_last ? "" : separator);
    remarks.push_back(entries[index].remark);
    if (is_last || remarks.size() == to_a_line)
      text += "  " + comment(join(std::exchange(remarks, {}), "; ")) + "\n";
  }
  return text;
}

std::string bound_text(const proof_checker::Polynomial& bound) {
  std::vector<std::string> terms;
  for (auto entry = bound.rbegin(); entry != bound.rend(); ++entry) {
    std::vector<std::string> factors;
    if (entry->second > 1 || entry->first == std::pair(0, 0))
      factors.push_back(std::to_string(entry->second));
    for (const auto& [letter, power] :
         {std::pair("n", entry->first.first), std::pair("Δ", entry->first.second)}) {
      if (power > 0) factors.push_back(power == 1 ? letter : fmt::format("{} ^ {}", letter, power));
    }
    terms.push_back(join(factors, " * "));
  }
  return join(terms, " + ");
}

bool has_degree(const proof_checker::Polynomial& bound) {
  return std::ranges::any_of(bound, [](const auto& entry) { return entry.first.second > 0; });
}

}  // namespace

Claim::Claim(const Algorithm& algorithm, std::optional<int> most_neighbors, proof_checker::Polynomial bound)
    : algorithm(algorithm), table(algorithm), bound(std::move(bound)) {
  for (const ClassPart& part : algorithm.graph_class.parts()) parts.push_back(in_lean(part));
  if (most_neighbors) parts.push_back(in_lean(degree_part(*most_neighbors)));
}

std::vector<std::string> Claim::modules() const {
  std::vector<std::string> names = {"Argument", "Example"};
  for (const PartInLean& part : parts) names.push_back(part.module);
  return names;
}

std::string Claim::statement() const {
  std::string head =
      comment("A theorem on " + algorithm.name +
              ", written by crayon " CRAYON_VERSION ". To check it, run `lean` 4.33 on this file.") +
      "\n-- Read it up to the end of the statement. The rest proves `theorem main : Claim`.\n"
      "set_option maxRecDepth 100000\nset_option linter.unusedVariables false\n\n" +
      text_of(Folder::statement, modules());
  for (int color = 0; color < algorithm.color_count(); ++color)
    head += fmt::format("def {} : Color := {}\n", color_constant(algorithm, color), color);
  for (int state = 0; state < std::ssize(algorithm.states); ++state)
    head += fmt::format("def {} : Memory := {}\n", state_constant(algorithm, state), state);
  std::vector<Entry> rules, conditions;
  for (int rule = 0; rule < algorithm.rule_count(); ++rule)
    rules.push_back({table.rules[rule], "rule " + bare_label(algorithm.rules[rule])});
  for (const PartInLean& part : parts)
    conditions.push_back({parts.size() == 1 ? part.definition : "(" + part.definition + ")", part.name});
  const std::string tail =
      fmt::format(has_degree(bound)
                      ? fmt::runtime("def bound (n Δ : Nat) : Nat := {}\ndef Claim : Prop := ∀ G Δ, InClass "
                                     "G → (∀ v, G.degree v ≤ Δ) → Explores table G (bound G.size Δ)\n")
                      : fmt::runtime("def bound (n : Nat) : Nat := {}\ndef Claim : Prop := ∀ G, InClass G → "
                                     "Explores table G (bound G.size)\n"),
                  bound_text(bound));
  for (std::size_t to_a_line = 1;; ++to_a_line) {
    std::string text = fmt::format(
        "{}def table : Algorithm where\n  absent := {}\n  rules own memory M := [\n{}  ]\n"
        "def InClass (G : Graph) : Prop :=\n{}{}{}",
        head, table.absent, lines_of(rules, ",", to_a_line), lines_of(conditions, " ∧", to_a_line), tail,
        end_of_statement);
    if (std::ranges::count(text, '\n') <= most_statement_lines) return text;
    if (to_a_line > rules.size() + conditions.size())
      throw std::logic_error("the definitions leave no room for a table");
  }
}

std::string Claim::conclusion() const {
  std::string excludes;
  std::string rest = "inClass";
  std::vector<std::string> examples;
  int example_nodes = 3;
  for (const PartInLean& part : parts) {
    const std::string own = fmt::format("({} {}{})", part.excludes, rest, &part == &parts.back() ? "" : ".1");
    excludes = excludes.empty() ? own : fmt::format("(Graph.Excludes.append {} {})", excludes, own);
    rest += ".2";
    examples.push_back(part.example);
    example_nodes = std::min(example_nodes, part.example_nodes);
  }
  return fmt::format(
      "theorem same_table : table = argument.table.algorithm := rfl\n"
      "theorem same_bound (n Δ : Nat) : bound n{0} = argument.bound.value n Δ := by\n"
      "  rw [show argument.bound = {1} from rfl, Polynomial.value_ofTerms]\n  simp [bound, Nat.add_assoc]\n"
      "theorem class_excludes {{G : Graph}} (inClass : InClass G) : G.Excludes argument.ofClass :=\n  {2}\n\n"
      "theorem main : Claim := by\n  intro G{0} inClass{3}\n  rw [same_table, same_bound G.size {4}]\n"
      "  exact Argument.IsValid.explores ⟨by decide +kernel, opening.refutes, steps.refutes⟩ (class_excludes "
      "inClass) {5}\n\n"
      "/-- The class is not empty. -/\ntheorem example_in_class : InClass (Graph.path {6}) := by\n  unfold "
      "InClass\n  exact {7}\n\n#print axioms main\n",
      has_degree(bound) ? " Δ" : "", polynomial_text(bound), excludes, has_degree(bound) ? " degrees" : "",
      has_degree(bound) ? "Δ" : "G.size", has_degree(bound) ? "degrees" : "G.degree_le_size",
      example_nodes - 1, examples.size() == 1 ? examples[0] : "⟨" + join(examples, ", ") + "⟩");
}

}  // namespace crayon::lean
