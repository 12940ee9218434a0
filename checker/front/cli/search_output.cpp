#include "checker/front/cli/search_output.hpp"

#include "checker/front/cli/outputs.hpp"
#include "checker/report/search_text.hpp"
#include "generators/formats/graph6.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {

void SearchOutput::declare(OptionList& options) {
  options.text("-o,--output", "FILE", "Write the rule file, if a search finds one", rules);
  options.text("--certificate", "FILE", "Write the refutation, if a search ends in none", certificate);
}

void SearchOutput::prepare(std::vector<Text> inputs) const {
  if (certificate == "-") throw InputError("--certificate needs a file");
  prepare_output(rules, FileKind::rules, inputs);
  inputs.push_back(rules);
  prepare_output(certificate, FileKind::search_certificate, inputs);
}

ExitCode SearchOutput::report(const SearchSpec& spec, const SearchResult& result, const std::string& remark,
                              bool json) const {
  using Kind = SearchResult::Kind;
  std::string text = search_text(spec, result, remark);
  if (result.kind == Kind::none) {
    text += certificate ? "To check the refutation:\n  crayon certify " + shell_path(*certificate) + "\n"
                        : "Add --certificate FILE for a refutation that can be checked.\n";
  }
  const bool has_table = result.kind == Kind::found || result.outlook;
  if (!has_table) note_if_stale(rules, "no algorithm");
  if (result.kind != Kind::none) note_if_stale(certificate, "no refutation");
  const std::array<std::string, 3> verdicts = {"found", "none", "undecided"};
  print(json ? search_json(terms_of(spec.family), verdicts[static_cast<int>(result.kind)],
                           result.refuted_share, to_graph6(result.in_play), has_table ? text : "")
             : text);
  if (has_table && rules && *rules != "-") write_file(*rules, text);
  return result.kind == Kind::found ? exit_yes : result.kind == Kind::none ? exit_no : exit_incomplete;
}

}  // namespace crayon
