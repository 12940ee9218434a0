#include "algorithms/load_algorithm.hpp"
#include "checker/cli/commands.hpp"
#include "checker/cli/verdict_output.hpp"
#include "checker/sweep/merge.hpp"

namespace crayon {
namespace {

struct MergeJob {
  std::vector<std::string> journals;
  VerdictOutput output;
  Resources resources;

  void declare(OptionList& options) {
    options.texts("JOURNAL", "", "One for each shard", journals).required = true;
    output.declare(options);
    resources.declare_memory(options);
  }

  ExitCode run() {
    prepare_output(output.trace, {journals.begin(), journals.end()});
    const SweepResult result = merge_journals(journals, resources.limits());
    Text algorithm;
    for (const std::string& name : bundled_names()) {
      if (load_algorithm(name).text == result.spec.algorithm.text) algorithm = name;
    }
    return output.report(result, algorithm, true);
  }
};

}  // namespace

Command merge_command() {
  return command_of<MergeJob>("merge", "Give the verdict of a sweep from the journals of its shards",
                              {"crayon merge shard-*.journal"});
}

}  // namespace crayon
