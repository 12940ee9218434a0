#include <fmt/core.h>

#include "algorithms/load_algorithm.hpp"
#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/render/search_report.hpp"
#include "checker/search/search.hpp"
#include "checker/sweep/sweep.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Where the algorithm first fails in the class, as far as a few seconds tell.
std::string look_further(const Algorithm& algorithm, GraphFamily family, int most_nodes,
                         const Limits& limits) {
  const SweepResult result =
      sweep(all_graphs(algorithm, family,
                       std::min(most_nodes + 3, std::min(largest_size(family), family.most_nodes()))),
            {.limits = limits.within(3)});
  if (const auto& failure = result.findings.first_failure) {
    return fmt::format("Among {} graphs{} it first fails at {}, on {}", name_of(family.graph_class),
                       family.bound_text(), counted(failure->named.graph.size(), "node"),
                       to_graph6(failure->named.graph));
  }
  if (result.finished_stages.empty()) return "There was no look at other graphs.";
  return fmt::format("A quick look found no failure on {} graphs{} with up to {}.",
                     name_of(family.graph_class), family.bound_text(),
                     counted(*result.finished_stages.rbegin(), "node"));
}

struct SearchJob {
  int colors = 0;
  GraphChoice choice;
  SolverOptions solving;
  double seconds = std::numeric_limits<double>::infinity();
  Text output, certificate, hint;
  Resources resources;

  void declare(OptionList& options) {
    options.number("--colors", "K", "The number of colors, the first included", colors, 2, max_colors)
        .required = true;
    choice.declare(options);
    options.choice("--observe", "What the agent sees; default: counts, as in the paper", solving.sight,
                   {sight_names.begin(), sight_names.end()});
    options.seconds("--time-limit", "End undecided after this time", seconds);
    options.text("-o,--output", "FILE", "Write the rule file, if one is found", output);
    options.text("--certificate", "FILE", "Write the proof, if none exists", certificate);
    options.text("--hint", "ALGO", "Try this algorithm's actions first", hint).completions = bundled_names();
    resources.declare_threads(options);
    resources.declare_memory(options);
  }

  ExitCode run() {
    constexpr std::size_t most_graphs = 2000000;
    solving.wants_certificate = certificate.has_value();
    if (certificate == "-") throw InputError("--certificate needs a file");
    if (hint && solving.guides.emplace_back(load_algorithm(*hint)).color_count() > colors)
      throw InputError("--hint has more colors than --colors allows");
    for (const Text& path : {output, certificate}) prepare_output(path, {choice.file, hint});
    choice.settle(GraphClass::connected);
    std::vector<Graph> graphs;
    for (NamedGraph& named : choice.collect(most_graphs, "search keeps them all in memory"))
      graphs.push_back(std::move(named.graph));
    const int most_nodes = std::ranges::max(graphs, {}, &Graph::size).size();
    if (most_nodes > max_search_nodes)
      throw InputError("search takes graphs of at most " + counted(max_search_nodes, "node"));
    const std::string scope =
        choice.most_nodes == 0
            ? "the " + counted(graphs.size(), "supplied graph")
            : fmt::format("the {} with {}{}",
                          counted(graphs.size(), name_of(choice.family.graph_class) + " graph") +
                              choice.family.bound_text(),
                          choice.fewest_nodes == most_nodes ? "" : "up to ", counted(most_nodes, "node"));
    const Limits limits = resources.limits();
    solving.limits = limits.within(seconds);

    const SearchResult result = [&] {
      const ProgressLine line([&progress = *solving.progress](double elapsed) {
        return fmt::format("{}: {} in play, {}, {:.1f}% refuted", describe_duration(elapsed),
                           counted(progress.graphs_in_play, "graph"), counted(progress.splits, "split"),
                           100 * progress.refuted_share);
      });
      return search_algorithm(std::move(graphs), colors, choice.family.graph_class, solving);
    }();
    if (result.kind != SearchResult::Kind::found) note_if_stale(output, "no algorithm");
    if (result.kind != SearchResult::Kind::none) note_if_stale(certificate, "no proof");
    const bool sees_counts = solving.sight == Sight::counts;
    if (result.kind == SearchResult::Kind::undecided) {
      const bool timed_out = solving.limits.is_cancelled() && !limits.is_cancelled();
      print(fmt::format("undecided: {} colors ({}) on {}: {}.\n", colors, describe_sight(sees_counts), scope,
                        timed_out ? "the time limit was reached" : result.shortfall));
      return exit_incomplete;
    }
    if (result.kind == SearchResult::Kind::none) {
      std::vector<std::string> graph6;
      for (const Graph& graph : result.in_play) graph6.push_back(to_graph6(graph));
      print(fmt::format("none: {} colors are too few for {}.\n{}", colors, scope,
                        no_algorithm(colors, sees_counts, graph6)));
      if (certificate) write_file(*certificate, result.certificate);
      print(certificate ? "To check the proof:\n  crayon certify " + shell_path(*certificate) + "\n"
                        : "Add --certificate FILE for a proof that can be checked.\n");
      return exit_no;
    }
    // As comments, so that standard output is a rule file too.
    const std::string heading =
        fmt::format("# found: an algorithm with {} colors ({}).\n# It is verified on {} only.\n# {}\n",
                    colors, describe_sight(sees_counts), scope,
                    look_further(result.algorithm, choice.family, most_nodes, limits));
    print(heading + result.algorithm.text);
    if (output && *output != "-") write_file(*output, heading + result.algorithm.text);
    return exit_yes;
  }
};

}  // namespace

Command search_command() {
  return command_of<SearchJob>("search", "Find an algorithm with K colors, or prove that there is none",
                               {"crayon search --colors 3 --class tree-or-cycle --max-nodes 7 -o three.rules",
                                "crayon search --colors 2 --max-nodes 5 --certificate two.cert"});
}

}  // namespace crayon
