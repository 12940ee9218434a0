#include <fmt/core.h>

#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/model/load_algorithm.hpp"
#include "checker/render/sweep_report.hpp"
#include "checker/sweep/merge.hpp"
#include "checker/sweep/sweep.hpp"
#include "checker/trace/trace_json.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace crayon {
namespace {

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  const auto index = whole_number(text.substr(0, slash));
  const auto count = slash == std::string::npos ? std::nullopt : whole_number(text.substr(slash + 1));
  if (index && count && *index < *count && *count <= max_shards) return {*index, *count};
  throw InputError("--shard needs I/M with I from 0 to M-1 and M at most " + with_commas(max_shards) +
                   ", not " + in_quotes(text));
}

Strategy strategy_from(const Arguments& arguments) {
  Strategy strategy;
  std::vector<std::string> engines = {"auto", "one-graph"};
  engines.insert(engines.end(), instruction_set_names.begin(), instruction_set_names.end());
  const std::size_t engine = parse_choice("--engine", arguments.engine, engines);
  strategy.lanes = engine != 1;
  if (engine >= 2) strategy.instructions = static_cast<InstructionSet>(engine - 2);
  if (!is_supported(strategy.instructions)) throw InputError("this processor has no " + engines[engine]);

  Reductions& reductions = strategy.reductions;
  const std::array switches = {&reductions.orbits, &reductions.twins, &reductions.detours,
                               &reductions.probes};
  const std::string list = arguments.no_reduction.value_or("");
  for (const std::string_view name : split(list, ",")) {
    const std::size_t index =
        parse_choice("reduction", std::string(name), {"orbits", "twins", "detours", "probes", "all"});
    for (std::size_t i = 0; i < switches.size(); ++i) *switches[i] &= index != i && index != switches.size();
  }
  return strategy;
}

std::function<std::string(double)> describe_progress(const SweepProgress& progress) {
  return [&progress, stage = -1, stage_began = 0.0, last_tick = 0.0](double now) mutable {
    if (stage != progress.stage) stage_began = last_tick;
    stage = progress.stage;
    last_tick = now;
    const std::uint64_t done = progress.graphs;
    const std::uint64_t expected = progress.expected;
    const double rate = static_cast<double>(done) / (now - stage_began);
    std::string line =
        (stage == supplied_stage ? "" : counted(stage, "node") + ": ") + counted(done, "graph");
    if (done == 0) return line + " after " + describe_duration(now - stage_began);
    line += fmt::format(", {}/s", with_commas(static_cast<std::uint64_t>(rate)));
    if (expected > done)
      line += fmt::format(", {}%, about {} left", 100 * done / expected,
                          describe_duration(static_cast<double>(expected - done) / rate));
    return line;
  };
}

void warn_if_long(const SweepSpec& spec) {
  constexpr std::uint64_t long_sweep = 100000000;
  if (!spec.enumerates() || too_many_graphs(spec.graph_class, spec.most_nodes)) return;
  if (const std::uint64_t graphs = estimated_count(spec.graph_class, spec.most_nodes) / spec.shard.count;
      graphs >= long_sweep) {
    note(
        fmt::format("about {} graphs have {} nodes; unless a smaller one fails, this will take hours or more "
                    "(see --journal and --shard)",
                    with_commas(graphs), spec.most_nodes));
  }
}

void protect_inputs(const Arguments& arguments) {
  if (!arguments.trace) return;
  require_writable(*arguments.trace);
  for (const Arguments::Text& input : {arguments.algorithm, arguments.graphs, arguments.journal})
    require_distinct(arguments.trace, input);
  for (const std::string& journal : arguments.journals) require_distinct(arguments.trace, journal);
}

/// `algorithm` is how a command can name it.
ExitCode report(const SweepResult& result, const Arguments& arguments, const Arguments::Text& algorithm) {
  for (const std::string& text : report_notes(result)) note(text);
  const std::set<std::string>& versions = result.findings.checked_by;
  if (!versions.empty() && (!arguments.journals.empty() || versions != std::set{version()}))
    note("the pieces were checked by crayon " + printable(join({versions.begin(), versions.end()}, " and ")));
  print(arguments.json ? report_json(result) : report_text(result));
  if (!result.counterexample) {
    note_if_stale(arguments.trace, "no counterexample");
    if (arguments.json && !result.shortfall.empty()) note("incomplete: " + result.shortfall);
    return result.verdict() == Verdict::holds ? exit_yes : exit_incomplete;
  }
  const Execution& execution = *result.counterexample;
  if (!arguments.json) {
    const std::string word = algorithm ? shell_path(*algorithm) : "RULE_FILE";
    print(fmt::format("\nTo reproduce:\n  crayon check {} --graph {} --start {}\n", word,
                      shell_quote(to_graph6(execution.named.graph)), execution.start));
  }
  if (arguments.trace) print_or_write(arguments.trace, write_trace(execution));
  return exit_no;
}

}  // namespace

ExitCode check_command(const Arguments& arguments) {
  SweepSpec spec{.algorithm = load_algorithm(*arguments.algorithm),
                 .start = arguments.start,
                 .keep_going = arguments.keep_going,
                 .stats = arguments.stats};
  const GraphChoice graphs(arguments, class_named(spec.algorithm.graph_class));
  spec.graph_class = graphs.graph_class;
  spec.fewest_nodes = graphs.fewest_nodes;
  spec.most_nodes = graphs.most_nodes;
  if (arguments.shard) spec.shard = parse_shard(*arguments.shard);
  if (spec.start && valid_utf8(*spec.start) != *spec.start) throw InputError("--start is not UTF-8 text");
  if (arguments.journal == "-") throw InputError("--journal needs a file");
  protect_inputs(arguments);

  const SweepOptions options{strategy_from(arguments), limits_from(arguments), arguments.journal};
  const bool merges = !arguments.journals.empty();
  if (merges && (arguments.shard || arguments.journal))
    throw InputError("--merge goes with neither --shard nor --journal");
  if ((arguments.journal || merges) && !spec.enumerates()) graphs.identify(spec, options.limits.cancelled);
  if (merges)
    return report(merge_journals(arguments.journals, options.limits, spec), arguments, arguments.algorithm);
  warn_if_long(spec);
  const SweepResult result = [&] {
    const ProgressLine line(describe_progress(*options.progress));
    return sweep(spec, options,
                 spec.enumerates() ? GraphStream() : graphs.supplied(options.limits.cancelled));
  }();
  return report(result, arguments, arguments.algorithm);
}

ExitCode merge_command(const Arguments& arguments) {
  protect_inputs(arguments);
  const SweepResult result = merge_journals(arguments.journals, limits_from(arguments));
  Arguments::Text algorithm;
  for (const std::string& name : bundled_names()) {
    if (load_algorithm(name).text == result.spec.algorithm.text) algorithm = name;
  }
  return report(result, arguments, algorithm);
}

}  // namespace crayon
