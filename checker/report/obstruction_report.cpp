#include "checker/report/obstruction_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/model/json_fields.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/impasse_report.hpp"
#include "checker/report/theorem.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string spoken_name_of(const Graph& graph) {
  const std::string name = usual_name_of(graph);
  return name == "K3" ? "the triangle, K3" : name == to_graph6(graph) ? name : "the " + name;
}

/// What fails on an obstruction.
std::string culprit_of(const Algorithm& algorithm) {
  return algorithm.name + (algorithm.lemmas.empty() ? "" : " or a lemma of it");
}

std::string exactness_sentence(const Obstructions& obstructions) {
  const Algorithm& algorithm = obstructions.spec.algorithm;
  const std::string contains = fmt::format("contains {}{}", obstructions.found.size() == 1 ? "it" : "one",
                                           obstructions.spec.is_induced ? " as an induced subgraph" : "");
  if (!obstructions.exception)
    return fmt::format("Up to that size, {} fails on each graph that {}, and on no other.",
                       culprit_of(algorithm), contains);
  return fmt::format("Each of the failing graphs {}. But {} still explores some graphs that do, such as {}.",
                     contains, algorithm.name, to_graph6(*obstructions.exception));
}

std::string verdict_of(const Beyond& beyond) {
  if (beyond && beyond->proof) return "proved";
  return name_of(beyond && beyond->counterexample ? Verdict::violated : Verdict::incomplete);
}

}  // namespace

Beyond prove_beyond(const Obstructions& obstructions, prover::ProveOptions options) {
  const std::optional<GraphFamily> remainder = obstructions.remainder();
  if (!obstructions.shortfall.empty() || !remainder) return std::nullopt;
  options.family = *remainder;
  // Its sweeps need not repeat these sizes.
  options.progress->swept_nodes = obstructions.finished_nodes;
  return prover::prove(obstructions.spec.algorithm, options);
}

std::string obstructions_summary(const Obstructions& obstructions) {
  const auto& [algorithm, family, most_nodes, is_induced] = obstructions.spec;
  const std::string gap = obstructions.shortfall.empty()
                              ? ""
                              : fmt::format("The check is incomplete: {}. ", obstructions.shortfall);
  if (obstructions.finished_nodes == 0) return std::string(trim(gap));
  const std::string scope =
      fmt::format("the {} with up to {}{}", family.counted(obstructions.tally.graphs),
                  counted(obstructions.finished_nodes, "node"), absent_proviso(algorithm));
  if (obstructions.found.empty())
    return gap + fmt::format("{} has no obstruction among {}: it holds on each.", algorithm.name, scope);
  const std::string count =
      obstructions.found.size() == 1
          ? "Its only obstruction there is " + spoken_name_of(obstructions.found[0].named.graph)
          : "It has " + counted(obstructions.found.size(), "obstruction") + " there";
  return gap + fmt::format("{} fails on {} of {}. {}. {}", culprit_of(algorithm),
                           with_commas(obstructions.tally.failing), scope, count,
                           exactness_sentence(obstructions));
}

std::string obstructions_table(const Obstructions& obstructions) {
  Table table("lrrlrl");
  table.add({"graph6", "nodes", "edges", "failure", "from", "name"});
  for (const Execution& execution : obstructions.found) {
    const Graph& graph = execution.named.graph;
    const std::string name = usual_name_of(graph);
    table.add({to_graph6(graph), std::to_string(graph.size()), std::to_string(graph.edges().size()),
               name_of(execution.failure.value()), std::to_string(execution.start),
               name == to_graph6(graph) ? "" : name});
  }
  return obstructions.found.empty() ? "" : table.text();
}

std::string beyond_text(const Obstructions& obstructions, const Beyond& beyond) {
  const Algorithm& algorithm = obstructions.spec.algorithm;
  if (!obstructions.shortfall.empty()) return "No proof was tried, since the check is incomplete.";
  if (!beyond && obstructions.found[0].named.graph.size() == 1)
    return "Every graph contains the single node, so none is left.";
  if (!beyond)
    return fmt::format("No proof was tried, since a class can forbid only {} with up to {}.",
                       counted(max_class_parts, "graph"), counted(max_forbidden_nodes, "node"));
  if (beyond->proof) return "Proved: " + TheoremText(algorithm, beyond->proof->family).sentence();
  if (beyond->counterexample) {
    const Graph& graph = beyond->counterexample->named.graph;
    if (obstructions.found.empty())
      return fmt::format("But {} fails on a graph with {}, {}.", culprit_of(algorithm),
                         counted(graph.size(), "node"), to_graph6(graph));
    return fmt::format(
        "There are larger obstructions: {} also fails on a graph with {} that contains none of these, {}.",
        culprit_of(algorithm), counted(graph.size(), "node"), to_graph6(graph));
  }
  return fmt::format("For larger graphs{}, {} is neither proved nor refuted: {}.",
                     obstructions.found.empty() ? "" : " that contain none", algorithm.name,
                     cutoff_text(beyond->cutoff));
}

std::string obstructions_json(const Obstructions& obstructions, const Beyond& beyond) {
  const auto& [algorithm, family, most_nodes, is_induced] = obstructions.spec;
  const bool is_complete = obstructions.shortfall.empty();
  Json report = {{"format", 1},
                 {"algorithm", algorithm.name},
                 {"class", name_of(family.graph_class)},
                 {"induced", is_induced},
                 {"complete", is_complete},
                 {"nodes", obstructions.finished_nodes},
                 {"graphs", obstructions.tally.graphs},
                 {"failing", obstructions.tally.failing},
                 {"obstructions", Json::array()}};
  if (family.is_bounded()) report["max_degree"] = family.most_neighbors;
  if (!is_complete) report["reason"] = obstructions.shortfall;
  for (const Execution& execution : obstructions.found) {
    const Graph& graph = execution.named.graph;
    report["obstructions"].push_back({{"graph6", to_graph6(graph)},
                                      {"name", usual_name_of(graph)},
                                      {"nodes", graph.size()},
                                      {"edges", graph.edges().size()},
                                      {"counterexample", trace_json(execution)}});
  }
  report["exact"] = is_complete || obstructions.exception ? Json(!obstructions.exception) : Json();
  if (obstructions.exception) report["exception"] = to_graph6(*obstructions.exception);
  report["beyond"] = verdict_of(beyond);
  if (beyond) report["beyond_class"] = name_of(obstructions.remainder().value().graph_class);
  if (beyond && !beyond->proof && !beyond->counterexample)
    report["beyond_reason"] = cutoff_text(beyond->cutoff);
  if (beyond && beyond->counterexample) report["beyond_counterexample"] = trace_json(*beyond->counterexample);
  return report.dump() + "\n";
}

}  // namespace crayon
