#include <fmt/core.h>

#include <chrono>

#include "checker/certificate/certify.hpp"
#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/model/load_algorithm.hpp"
#include "checker/sweep/sweep.hpp"
#include "checker/synthesis/synthesis.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

Limits within(const Limits& limits, double seconds) {
  const auto begin = std::chrono::steady_clock::now();
  return {limits.memory, [=] {
            return limits.is_cancelled() ||
                   std::chrono::steady_clock::now() - begin > std::chrono::duration<double>(seconds);
          }};
}

std::string describe_sight(bool sees_counts) {
  return sees_counts ? "observing counts, the paper's model"
                     : "observing presence only, which is weaker than the paper's model";
}

std::string no_algorithm(int colors, bool sees_counts, const std::vector<std::string>& graph6) {
  return fmt::format(
      "No algorithm with {} colors ({}) explores {}:\n  {}\n{}", colors, describe_sight(sees_counts),
      graph6.size() == 1 ? "this graph" : fmt::format("all of these {} graphs", graph6.size()),
      join(graph6, " "),
      sees_counts ? "" : "This is no lower bound for the paper's model, in which the agent sees counts.\n");
}

/// Where the algorithm first fails in the class, as far as a few seconds tell.
std::string look_further(const Algorithm& algorithm, GraphClass graph_class, int most_nodes,
                         const Limits& limits) {
  const SweepResult result =
      sweep(all_graphs(algorithm, graph_class, std::min(most_nodes + 3, largest_size(graph_class))),
            {.limits = within(limits, 3)});
  if (const auto& failure = result.findings.first_failure) {
    return fmt::format("Among {} graphs it first fails at {}, on {}", name_of(graph_class),
                       counted(failure->named.graph.size(), "node"), to_graph6(failure->named.graph));
  }
  if (result.finished_stages.empty()) return "There was no look at other graphs.";
  return fmt::format("A quick look found no failure on {} graphs with up to {}.", name_of(graph_class),
                     counted(*result.finished_stages.rbegin(), "node"));
}

SolverOptions solver_options(const Arguments& arguments, int colors) {
  SolverOptions options{.sight = static_cast<Sight>(parse_choice("--observe", arguments.observe,
                                                                 {sight_names.begin(), sight_names.end()})),
                        .wants_certificate = arguments.certificate.has_value()};
  if (arguments.certificate == "-") throw InputError("--certificate needs a file");
  if (arguments.hint) {
    options.guides.push_back(load_algorithm(*arguments.hint));
    if (options.guides.back().color_count() > colors)
      throw InputError("--hint has more colors than --colors allows");
  }
  for (const Arguments::Text& output : {arguments.output, arguments.certificate}) {
    if (output) require_writable(*output);
    for (const Arguments::Text& input : {arguments.graphs, arguments.hint}) require_distinct(output, input);
  }
  return options;
}

}  // namespace

ExitCode search_command(const Arguments& arguments) {
  constexpr std::size_t most_graphs = 2000000;
  const auto colors = static_cast<int>(parse_number("--colors", *arguments.colors, 2, max_colors));
  SolverOptions options = solver_options(arguments, colors);
  const auto seconds = arguments.time_limit ? positive_decimal(*arguments.time_limit)
                                            : std::numeric_limits<double>::infinity();
  if (!seconds)
    throw InputError("--time-limit needs a positive number of seconds, not " +
                     in_quotes(*arguments.time_limit));
  const GraphChoice choice(arguments, GraphClass::connected);
  std::vector<Graph> graphs;
  for (NamedGraph& named : choice.collect(most_graphs, "search keeps them all in memory"))
    graphs.push_back(std::move(named.graph));
  const int most_nodes = std::ranges::max(graphs, {}, &Graph::size).size();
  if (most_nodes > max_search_nodes)
    throw InputError("search takes graphs of at most " + counted(max_search_nodes, "node"));
  const std::string scope =
      choice.most_nodes == 0
          ? "the " + counted(graphs.size(), "supplied graph")
          : fmt::format("the {} with {}{}", counted(graphs.size(), name_of(choice.graph_class) + " graph"),
                        choice.fewest_nodes == most_nodes ? "" : "up to ", counted(most_nodes, "node"));
  const Limits limits = limits_from(arguments);
  options.limits = within(limits, *seconds);

  const SynthesisResult result = [&] {
    const ProgressLine line([&progress = *options.progress](double elapsed) {
      return fmt::format("{}: {} in play, {}, {:.1f}% refuted", describe_duration(elapsed),
                         counted(progress.graphs_in_play, "graph"), counted(progress.splits, "split"),
                         100 * progress.refuted_share);
    });
    return synthesize(std::move(graphs), colors, choice.graph_class, options);
  }();
  if (result.kind != SynthesisResult::Kind::found) note_if_stale(arguments.output, "no algorithm");
  if (result.kind != SynthesisResult::Kind::none) note_if_stale(arguments.certificate, "no proof");
  const bool sees_counts = options.sight == Sight::counts;
  if (result.kind == SynthesisResult::Kind::undecided) {
    const bool timed_out = options.limits.is_cancelled() && !limits.is_cancelled();
    print(fmt::format("undecided: {} colors ({}) on {}: {}.\n", colors, describe_sight(sees_counts), scope,
                      timed_out ? "the time limit was reached" : result.shortfall));
    return exit_incomplete;
  }
  if (result.kind == SynthesisResult::Kind::none) {
    std::vector<std::string> graph6;
    for (const Graph& graph : result.in_play) graph6.push_back(to_graph6(graph));
    print(fmt::format("none: {} colors are too few for {}.\n{}", colors, scope,
                      no_algorithm(colors, sees_counts, graph6)));
    if (arguments.certificate) write_file(*arguments.certificate, result.certificate);
    print(arguments.certificate
              ? "To check the proof:\n  crayon certify " + shell_path(*arguments.certificate) + "\n"
              : "Add --certificate FILE for a proof that can be checked.\n");
    return exit_no;
  }
  // As comments, so that standard output is a rule file too.
  const std::string heading =
      fmt::format("# found: an algorithm with {} colors ({}).\n# It is verified on {} only.\n# {}\n", colors,
                  describe_sight(sees_counts), scope,
                  look_further(result.algorithm, choice.graph_class, most_nodes, limits));
  print(heading + result.algorithm.text);
  if (arguments.output && *arguments.output != "-")
    write_file(*arguments.output, heading + result.algorithm.text);
  return exit_yes;
}

ExitCode certify_command(const Arguments& arguments) {
  const std::string source = source_name(*arguments.input);
  std::string text;
  const ByteSource bytes = file_source(*arguments.input);
  // Some other file may be huge, so stop as soon as that shows.
  for (std::string_view chunk = bytes(); !chunk.empty() && (text.size() < 64 || text.find("crayon") < 64);
       chunk = bytes())
    text += chunk;
  if (text.starts_with("\uFEFF")) text.erase(0, 3);
  try {
    const certificate::Theorem theorem = certificate::certify(text);
    print(fmt::format("valid: all {} fail.\n{}", counted(theorem.cases, "case"),
                      no_algorithm(theorem.colors, theorem.sees_counts, theorem.graphs)));
    return exit_yes;
  } catch (const certificate::Unreadable& error) {
    throw InputError(source + ": " + error.what());
  } catch (const certificate::Wrong& error) {
    print("wrong: " + source + ": " + printable(error.what()) + ".\n");
    return exit_no;
  }
}

}  // namespace crayon
