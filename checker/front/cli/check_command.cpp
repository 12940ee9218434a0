#include "checker/check/sweep/merge.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/failing_output.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/front/cli/verdict_output.hpp"
#include "checker/report/sweep_report.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

const std::vector<std::string> engine_names = {"auto", "bfs", "narrow", "portable", "avx2", "avx512"};

void choose_engine(Strategy& strategy, const std::string& name) {
  // "one-graph" is the name under which the BFS was released.
  const std::size_t engine =
      parse_choice("--engine", lower_case(name) == "one-graph" ? "bfs" : name, engine_names);
  strategy.lanes = engine != 1;
  if (engine >= 2) strategy.instructions = static_cast<InstructionSet>(engine - 2);
  if (engine >= 2 && !is_supported(*strategy.instructions))
    throw InputError("this processor has no " + engine_names[engine]);
}

const std::vector<std::string> reduction_names = {"orbits",    "twins", "detours", "probes",
                                                  "induction", "marks", "states",  "all"};

void switch_off(Reductions& reductions, const std::string& list) {
  const std::array switches = {&reductions.orbits, &reductions.twins,     &reductions.detours,
                               &reductions.probes, &reductions.induction, &reductions.marks,
                               &reductions.states};
  for (const std::string_view name : split(list, ",")) {
    const std::size_t index = parse_choice("reduction", std::string(name), reduction_names);
    for (std::size_t i = 0; i < switches.size(); ++i) *switches[i] &= index != i && index != switches.size();
  }
}

struct CheckJob {
  Text algorithm;
  GraphChoice graphs;
  SweepSpec spec;
  SweepOptions sweeping;
  std::vector<std::string> to_merge;
  VerdictOutput output;
  FailingOutput failing;
  Resources resources;

  void declare(OptionList& options) {
    options.algorithm(algorithm);
    graphs.declare(options);
    options.text("--start", "V", "Start only from this node", spec.start);
    options.flag("--keep-going", "Count every failing graph", spec.keep_going);
    failing.declare(options, "Write every failing graph in graph6; implies --keep-going");
    options.flag("--stats", "Longest executions, configurations and unused rules (slower)", spec.stats);
    output.declare(options);
    resources.declare_threads(options);
    resources.declare_memory(options);
    options.parsed("--shard", "I/M", "Do one of M parts, from 0/M to M-1/M",
                   [this](const std::string& text) { spec.shard = parse_shard(text); });
    options.text("--journal", "FILE", "Record finished work, and resume from it", sweeping.journal);
    options.texts("--merge", "JOURNAL", "Check nothing: merge these journals, if they are of this very sweep",
                  to_merge);
    OptionList::offering(
        engine_names,
        options.parsed("--engine", "", "The BFS, or lanes with these instructions",
                       [this](const std::string& name) { choose_engine(sweeping.strategy, name); }));
    OptionList::offering(
        reduction_names,
        options.parsed("--no-reduction", "", "Switch these off; separate several by commas",
                       [this](const std::string& list) { switch_off(sweeping.strategy.reductions, list); }));
  }

  ExitCode run() {
    spec.algorithm = read_algorithm(*algorithm);
    constexpr int quick_size = 8;
    graphs.default_to(quick_size);
    graphs.settle(spec.algorithm.graph_class);
    spec.family = graphs.family;
    spec.fewest_nodes = graphs.fewest_nodes;
    spec.most_nodes = graphs.most_nodes;
    const bool merges = !to_merge.empty();
    if (spec.start && valid_utf8(*spec.start) != *spec.start) throw InputError("--start is not UTF-8 text");
    if (sweeping.journal == "-") throw InputError("--journal needs a file");
    if (merges && (spec.shard.count > 1 || sweeping.journal))
      throw InputError("--merge goes with neither --shard nor --journal");
    prepare_output(output.trace, FileKind::other, {algorithm, graphs.file, sweeping.journal});
    prepare_output(output.trace, FileKind::other, {to_merge.begin(), to_merge.end()});
    std::vector<Text> files = {algorithm, graphs.file, sweeping.journal, output.trace};
    files.insert(files.end(), to_merge.begin(), to_merge.end());
    sweeping.failing = failing.prepare(files);
    spec.lists_failing = failing.path.has_value();
    spec.keep_going |= spec.lists_failing;

    const Limits& limits = sweeping.limits = resources.limits();
    if ((sweeping.journal || merges) && !spec.enumerates()) graphs.identify(spec, limits.cancelled);
    const SweepResult result = [&] {
      if (merges) return merge_journals(to_merge, limits, spec, sweeping.failing);
      graphs.warn_if_many(spec.shard.count,
                          "unless a smaller one fails, this will take long (see --journal and --shard)");
      const ProgressLine line(progress_describer(sweeping.progress));
      return sweep(spec, sweeping, spec.enumerates() ? GraphStream() : graphs.supplied(limits.cancelled));
    }();
    failing.write(result);
    return output.report(result, algorithm, merges);
  }
};

}  // namespace

Command check_command() {
  return command_of<CheckJob>(
      "check", "Decide whether an algorithm explores the graphs",
      {"crayon check gen6 --max-nodes 8", "crayon check pf5 --class connected --max-nodes 6 --trace pf5.json",
       "nauty-geng -c 9 | crayon check my.rules --graphs -"});
}

}  // namespace crayon
