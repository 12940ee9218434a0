#include "checker/front/cli/verdict_output.hpp"

#include <fmt/format.h>

#include "checker/model/trace_json.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace crayon {

void VerdictOutput::declare(OptionList& options) {
  options.flag("--json", "Print JSON", json);
  options.text("--trace", "FILE", "Write the counterexample as a trace", trace);
}

ExitCode VerdictOutput::report(const SweepResult& result, const Text& algorithm, bool merged) const {
  for (const std::string& text : report_notes(result)) note(text);
  const std::set<std::string>& versions = result.findings.checked_by;
  if (!versions.empty() && (merged || versions != std::set{version()}))
    note("the pieces were checked by crayon " + printable(join({versions.begin(), versions.end()}, " and ")));
  print(json ? report_json(result) : report_text(result));
  hand_over(result.counterexample, algorithm);
  if (result.counterexample) return exit_no;
  if (json && !result.shortfall.empty()) note("incomplete: " + result.shortfall);
  return result.verdict() == Verdict::holds ? exit_yes : exit_incomplete;
}

void VerdictOutput::hand_over(const std::optional<Execution>& counterexample, const Text& algorithm) const {
  if (!counterexample) return note_if_stale(trace, "no counterexample");
  if (!json) {
    print(fmt::format("\nTo reproduce:\n  crayon check {} --graph {} --start {}\n",
                      algorithm ? shell_path(*algorithm) : "RULE_FILE",
                      shell_quote(to_graph6(counterexample->named.graph)), counterexample->start));
  }
  if (trace) print_or_write(trace, write_trace(*counterexample));
}

}  // namespace crayon
