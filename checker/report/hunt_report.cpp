#include "checker/report/hunt_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/report/narration.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string untraced_reason(const Graph& graph) {
  return "a limit was reached while tracing the failure on the graph " + to_graph6(graph) +
         "; give that to `crayon check`";
}

}  // namespace

std::string describe_progress(const HuntProgress& progress, double seconds) {
  if (progress.failing_nodes > 0) return "shrinking a failure on " + counted(progress.failing_nodes, "node");
  return fmt::format("{}: {}, {}", describe_duration(seconds), counted(progress.graphs, "graph"),
                     counted(progress.executions, "execution"));
}

std::string hunt_summary(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result) {
  const HuntProgress& tried = *options.progress;
  const std::string text =
      fmt::format("Tried {} on {} with up to {}, and checked {} of them in full from one start.\n",
                  counted(tried.executions, "execution"), options.family.counted(tried.graphs),
                  counted(options.most_nodes, "node"), with_commas(tried.exhausted));
  if (!result.counterexample && result.untraced)
    return text + "\nThe hunt is incomplete: " + untraced_reason(*result.untraced) + ".\n";
  if (!result.counterexample) {
    return text + unfired_text(algorithm, result.fired_rules) +
           fmt::format(
               "\nNo failure of {} was found. That is no verdict: only `crayon check` and `crayon prove` can "
               "say that it "
               "holds.\n",
               algorithm.name);
  }
  const int nodes = result.counterexample->named.graph.size();
  return text +
         fmt::format("\n{} is violated on a graph with {}{}.{}\n", culprit_of(*result.counterexample),
                     counted(nodes, "node"),
                     nodes < result.first_nodes ? ", shrunk from " + std::to_string(result.first_nodes) : "",
                     result.is_shortest ? "" : " A shorter execution may fail too.");
}

std::string hunt_text(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result) {
  return hunt_summary(algorithm, options, result) +
         (result.counterexample ? "\n" + render_text(*result.counterexample) : "");
}

std::string hunt_json(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result) {
  const HuntProgress& tried = *options.progress;
  nlohmann::ordered_json report = {
      {"format", 1},
      {"algorithm", algorithm.name},
      {"class", name_of(options.family.graph_class)},
      {"verdict", name_of(result.counterexample ? Verdict::violated : Verdict::incomplete)},
      {"max_nodes", options.most_nodes},
      {"seed", options.seed},
      {"graphs", tried.graphs.load()},
      {"executions", tried.executions.load()},
      {"exhausted", tried.exhausted.load()}};
  if (options.family.is_bounded()) report["max_degree"] = options.family.most_neighbors;
  if (result.counterexample) {
    report["shortest"] = result.is_shortest;
  } else {
    report["reason"] =
        result.untraced ? untraced_reason(*result.untraced) : "a hunt that finds no failure gives no verdict";
    report["never_fired"] = unfired_json(algorithm, result.fired_rules);
  }
  add_counterexample(report, result.counterexample);
  return report.dump() + "\n";
}

}  // namespace crayon
