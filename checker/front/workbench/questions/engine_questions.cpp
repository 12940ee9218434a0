// Questions that do what `check`, `hunt`, `obstructions` and `search` do.
#include <nlohmann/json.hpp>

#include "checker/front/workbench/questions/game.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/report/hunt_report.hpp"
#include "checker/report/obstruction_report.hpp"
#include "checker/report/pictures/scene.hpp"
#include "checker/report/pictures/sheet.hpp"
#include "checker/report/search_text.hpp"
#include "checker/report/sweep_report.hpp"
#include "checker/search/examiner.hpp"
#include "checker/search/search.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

void send_counterexample(const Reply& reply, const std::optional<Execution>& execution) {
  if (execution) reply.send("counterexample", counterexample_json(*execution));
}

/// The fast engines do not tell which rules fire, so this takes the slow one, for as long as some rule has
/// not.
void send_unfired(const Reply& reply, Algorithm algorithm, int most_nodes) {
  constexpr double seconds = 1.5;
  algorithm.lemmas.clear();  // they would only take time
  const Limits limits = reply.within(seconds);
  std::set<int> fired;
  int covered = 0;
  for (int nodes = 1; nodes <= most_nodes && std::ssize(fired) < algorithm.rule_count(); ++nodes) {
    SweepResult result = sweep({.algorithm = algorithm,
                                .family = algorithm.graph_class,
                                .fewest_nodes = nodes,
                                .most_nodes = nodes,
                                .keep_going = true,
                                .stats = true},
                               {.limits = limits});
    fired.merge(result.findings.fired_rules);
    if (!result.finished(nodes)) break;
    covered = nodes;
  }
  if (covered == 0) return;
  Json lines = Json::array();
  for (int index = 0; const Rule& rule : algorithm.rules) {
    if (!fired.contains(index++)) lines.push_back(rule.line);
  }
  reply.send("unfired", {{"lines", lines}, {"why", "never fires up to " + counted(covered, "node")}});
}

std::vector<Graph> graphs_to_search(GraphFamily family, int most_nodes, const Limits& limits,
                                    MemoryLease& lease) {
  std::vector<Graph> graphs;
  for (int nodes = 1; nodes <= most_nodes; ++nodes) {
    for_each_graph(family, nodes, [&](Adjacency rows) {
      limits.poll();
      lease.grow_by(2 * sizeof(Graph) + rows.size_bytes());
      graphs.emplace_back(rows);
    });
  }
  return graphs;
}

void show_progress_of(const SweepOptions& options, const Reply& reply) {
  reply.show_progress([progress = options.progress,
                       describe = progress_describer(options.progress)](double seconds) {
    const auto expected = static_cast<double>(progress->expected);
    return Progress{describe(seconds), expected > 0 ? static_cast<double>(progress->graphs) / expected : 0};
  });
}

int nodes_field(const Json& request, GraphFamily family) {
  const int nodes = count_field(request, "nodes", max_nodes);
  if (const std::optional<std::string> refusal = too_many_graphs(family, nodes)) throw InputError(*refusal);
  return nodes;
}

}  // namespace

Work ask_check(const Json& request) {
  const Algorithm algorithm = algorithm_in(request);
  return [spec = all_graphs(algorithm, algorithm.graph_class, nodes_field(request, algorithm.graph_class))](
             const Reply& reply) {
    SweepOptions options{.limits = reply.limits};
    options.size_done = [&](int nodes, const SizeTally& size) {
      if (size.failing == 0) reply.send("size", {{"nodes", nodes}, {"graphs", size.graphs}});
    };
    show_progress_of(options, reply);
    const SweepResult result = sweep(spec, options);
    reply.show_progress(nullptr);
    reply.limits.poll();
    reply.send("verdict",
               {{"verdict", name_of(result.verdict())},
                {"text", verdict_text(result)},
                {"failingNodes", result.counterexample ? result.counterexample->named.graph.size() : 0}});
    send_counterexample(reply, result.counterexample);
    send_unfired(reply, spec.algorithm, spec.most_nodes);
  };
}

Work ask_hunt(const Json& request) {
  constexpr int a_day = 86400;
  return [algorithm = algorithm_in(request),
          seconds = count_field(request, "seconds", a_day)](const Reply& reply) {
    HuntOptions options{.family = algorithm.graph_class};
    options.allow(seconds, reply.limits);
    reply.show_progress([progress = options.progress, seconds](double elapsed) {
      return Progress{describe_progress(*progress, elapsed), elapsed / seconds};
    });
    const HuntResult result = hunt(algorithm, options);
    reply.show_progress(nullptr);
    reply.send("verdict",
               {{"verdict", name_of(result.counterexample ? Verdict::violated : Verdict::incomplete)},
                {"text", hunt_summary(algorithm, options, result)},
                {"failingNodes", result.counterexample ? result.counterexample->named.graph.size() : 0}});
    send_counterexample(reply, result.counterexample);
  };
}

Work ask_obstructions(const Json& request) {
  const ObstructionSpec spec{algorithm_in(request), GraphClass::connected,
                             nodes_field(request, GraphClass::connected), flag_field(request, "induced")};
  return [spec](const Reply& reply) {
    const SweepOptions options{.limits = reply.limits};
    show_progress_of(options, reply);
    const Obstructions obstructions = find_obstructions(spec, options);
    reply.show_progress(nullptr);
    reply.limits.poll();
    Json graphs = Json::array();
    for (const Execution& execution : obstructions.found) {
      reply.limits.poll();
      graphs.push_back({{"name", usual_name_of(execution.named.graph)},
                        {"counterexample", counterexample_json(execution)}});
    }
    const std::optional<GraphFamily> remainder = obstructions.remainder();
    reply.send("obstructions", {{"text", obstructions_summary(obstructions)},
                                {"graphs", graphs},
                                {"graphClass", remainder ? Json(name_of(remainder->graph_class)) : Json()},
                                {"svg", sheet_svg(obstructions)},
                                {"tikz", sheet_tikz(obstructions)}});
    reply.send("beyond",
               beyond_text(obstructions, prove_beyond(obstructions, {.seconds = seconds_to_prove_beyond,
                                                                     .limits = reply.limits})));
  };
}

Work ask_fill(const Json& request) {
  const Sketch sketch = sketch_in(request);
  const auto new_rules = static_cast<int>(index_field(request, "newRules", max_new_rules + 1));
  const SearchSpec asked{
      .family = {.colors = sketch.outline.color_count(),
                 .most_counted = flag_field(request, "presence") ? 1 : max_degree,
                 .dead_color = flag_field(request, "deadColor"),
                 .no_repaint = flag_field(request, "noRepaint"),
                 .sketch = sketch,
                 .per_rule = flag_field(request, "perRule") || new_rules > 0 || sketch.outline.has_memory(),
                 .new_rules = new_rules},
      .graph_class = sketch.outline.graph_class,
      .outdated_comments = search_comments_in(sketch)};
  return [asked, nodes = nodes_field(request, asked.graph_class)](const Reply& reply) {
    MemoryLease lease(reply.limits);
    std::vector<Graph> graphs = graphs_to_search(asked.graph_class, nodes, reply.limits, lease);
    SearchSpec spec = asked;
    spec.scope = enumerated_scope(graphs.size(), spec.graph_class, 1, nodes);
    const SearchOptions options{.limits = reply.limits};
    reply.show_progress([progress = options.progress](double seconds) {
      return Progress{describe_progress(*progress, seconds), progress->refuted_share};
    });
    const SearchResult result = search_algorithm(std::move(graphs), spec, options);
    reply.show_progress(nullptr);
    if (result.kind == SearchResult::Kind::undecided)
      return reply.send("undecided", search_text(spec, result, ""));
    if (result.kind == SearchResult::Kind::none) {
      Json graphs_used = Json::array();
      for (const Graph& graph : result.in_play)
        graphs_used.push_back(
            {{"graph6", to_graph6(graph)}, {"figure", figure_json({graph}, lay_out(graph))}});
      return reply.send("none", {{"text", search_text(spec, result, "")}, {"graphs", graphs_used}});
    }
    // What is known of the table stays out of its text, which the user will go on to edit.
    const Outlook outlook = look_further(result.algorithm, spec.graph_class, reply.limits);
    reply.send("found", {{"text", join(found_sentences(spec, describe(outlook, spec.graph_class)), " ")},
                         {"rules", result.algorithm.text}});
  };
}

}  // namespace crayon
