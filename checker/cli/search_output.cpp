#include "checker/cli/search_output.hpp"

#include <fmt/core.h>

#include "checker/render/search_report.hpp"
#include "generators/formats/graph6.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

SearchTerms terms_of(const TableFamily& family) {
  SearchTerms terms{family.colors, family.most_counted, family.dead_color, family.no_repaint};
  if (!family.sketch) return terms;
  const Algorithm& outline = family.sketch->outline;
  terms.sketch = {"colors " + join(outline.colors, " "),
                  "absent " + std::string(absent_mode_names[static_cast<int>(outline.absent)])};
  for (const Rule& rule : outline.rules)
    terms.sketch.push_back(rule.label + ": " + write_rule(outline, rule));
  return terms;
}

}  // namespace

void SearchOutput::declare(OptionList& options) {
  options.text("-o,--output", "FILE", "Write the rule file, if a search finds one", rules);
  options.text("--certificate", "FILE", "Write the proof, if a search ends in none", certificate);
}

void SearchOutput::prepare(std::vector<Text> inputs) const {
  if (certificate == "-") throw InputError("--certificate needs a file");
  prepare_output(rules, inputs);
  inputs.push_back(rules);
  prepare_output(certificate, inputs);
}

ExitCode SearchOutput::report(const SearchSpec& spec, const SearchResult& result, const std::string& remark,
                              bool json) const {
  using Kind = SearchResult::Kind;
  const SearchTerms terms = terms_of(spec.family);
  const std::string scope = printable(spec.scope);
  std::vector<std::string> graph6;
  for (const Graph& graph : result.in_play) graph6.push_back(to_graph6(graph));
  std::string text;
  if (result.kind == Kind::found) {
    // As comments, so that standard output is a rule file too.
    text = fmt::format("# found: an algorithm with {} colors ({}).\n# It is verified on {} only.\n{}{}",
                       terms.colors, terms.text(), scope, remark.empty() ? "" : "# " + remark + "\n",
                       result.algorithm.text);
  } else if (result.kind == Kind::none) {
    text = fmt::format(
        "none: {} colors{} are too few for {}.\n{}{}", terms.colors,
        terms.is_restricted() ? " (" + terms.text() + ")" : "", scope, no_algorithm(terms, graph6),
        certificate ? "To check the proof:\n  crayon certify " + shell_path(*certificate) + "\n"
                    : "Add --certificate FILE for a proof that can be checked.\n");
  } else {
    text = fmt::format(
        "undecided: {} colors ({}) on {}: {}.\n{} of the cases are refuted. That is no measure of time.\n",
        terms.colors, terms.text(), scope, result.shortfall, describe_share(result.refuted_share));
  }
  if (result.kind != Kind::found) note_if_stale(rules, "no algorithm");
  if (result.kind != Kind::none) note_if_stale(certificate, "no proof");
  const std::array<std::string, 3> verdicts = {"found", "none", "undecided"};
  print(json ? search_json(terms, verdicts[static_cast<int>(result.kind)], result.refuted_share, graph6,
                           result.kind == Kind::found ? text : "")
             : text);
  if (result.kind == Kind::found && rules && *rules != "-") write_file(*rules, text);
  return result.kind == Kind::found ? exit_yes : result.kind == Kind::none ? exit_no : exit_incomplete;
}

}  // namespace crayon
