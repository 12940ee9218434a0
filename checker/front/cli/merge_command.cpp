#include <algorithm>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/merge.hpp"
#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/failing_output.hpp"
#include "checker/front/cli/search_output.hpp"
#include "checker/front/cli/verdict_output.hpp"
#include "checker/search/output/search_journal.hpp"
#include "checker/search/output/search_merge.hpp"

namespace crayon {
namespace {

struct MergeJob {
  std::vector<std::string> journals;
  VerdictOutput output;
  FailingOutput failing;
  SearchOutput search_output;
  Resources resources;

  void declare(OptionList& options) {
    options.texts("JOURNAL", "", "One for each shard", journals).required = true;
    output.declare(options);
    failing.declare(options, "Write every failing graph in graph6, if the shards had --failing");
    search_output.declare(options);
    resources.declare_memory(options);
  }

  ExitCode merge_search() {
    if (output.trace || failing.path)
      throw InputError(std::string(output.trace ? "--trace" : "--failing") +
                       " goes with the journals of a sweep, and these are of a search");
    const MergedSearch merged = merge_searches(journals, search_output.certificate, resources.limits());
    if (merged.spec.family.sketch) note_doubts(merged.spec.family.sketch->outline, "the journal's sketch");
    return search_output.report(merged.spec, merged.result, "", output.json);
  }

  ExitCode run() {
    prepare_output(output.trace, FileKind::other, {journals.begin(), journals.end()});
    search_output.prepare({journals.begin(), journals.end()});
    if (std::ranges::any_of(journals, is_search_journal)) return merge_search();
    std::vector<Text> files(journals.begin(), journals.end());
    files.push_back(output.trace);
    const SweepResult result =
        merge_journals(journals, resources.limits(), std::nullopt, failing.prepare(files));
    if (search_output.rules || search_output.certificate)
      throw InputError("-o and --certificate go with the journals of a search");
    failing.write(result);
    note_doubts(result.spec.algorithm, "the journal's rules");
    Text algorithm;
    for (const std::string& name : bundled_names()) {
      if (load_algorithm(name).text == result.spec.algorithm.text) algorithm = name;
    }
    return output.report(result, algorithm, true);
  }
};

}  // namespace

Command merge_command() {
  return command_of<MergeJob>("merge",
                              "Give the verdict of a sweep or a search from the journals of its shards",
                              {"crayon merge shard-*.journal"});
}

}  // namespace crayon
