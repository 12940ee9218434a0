// The question which action to propose where no rule matches.
#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/prospects.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/search/search.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/membership.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// How promising a table is on these graphs; the higher the better. Nothing if no further rule can save it.
std::optional<std::pair<int, int>> promise_of(const Algorithm& algorithm, const std::vector<Graph>& graphs,
                                              const Limits& limits) {
  const RuleTable table(algorithm);
  std::pair<int, int> promise;
  for (const Graph& graph : graphs) {
    for (int start = 0; start < graph.size(); ++start) {
      limits.poll();
      const Prospects::Summary summary = Prospects(table, graph, limits).summary(start);
      if (summary.is_doomed) return std::nullopt;
      promise.first += summary.lacks_rule ? 0 : 1;
      promise.second += summary.most_visited;
    }
  }
  return promise;
}

/// The parts after the arrow of each action for what the agent sees at the end. Moves come first.
std::vector<std::vector<std::string>> actions_after(const Execution& execution) {
  const Algorithm& algorithm = execution.algorithm;
  const ColorCounts seen = observe(execution.named.graph, execution.current.configuration);
  std::vector<std::vector<std::string>> actions;
  for (int target = 0; target <= target_stop; ++target) {
    if (target < max_colors && seen[target] == 0) continue;
    // The first color last, since painting it seldom makes progress.
    for (int paint = 1; paint <= algorithm.color_count(); ++paint) {
      for (int state = 0; state < algorithm.state_count(); ++state) {
        actions.push_back({algorithm.colors[paint % algorithm.color_count()], algorithm.target_name(target)});
        if (algorithm.has_memory()) actions.back().push_back(algorithm.states[state]);
      }
    }
  }
  return actions;
}

/// The rules with one more, whose action has these parts.
struct Proposal {
  std::vector<std::string> parts;
  Algorithm algorithm;
  std::pair<int, int> promise;
};

struct Proposals {
  std::vector<Proposal> harmless;  ///< they lead to no failure but a missing rule; the most promising first
  /// Every other action fails here or on a graph with up to so many nodes. Nothing if a limit left some
  /// untried.
  std::optional<int> others_fail_by;
};

Proposals proposals_for(const Reply& reply, const Game& game) {
  constexpr int few_nodes = 4;
  const RuleTable table(game.algorithm);
  const Execution execution = play(game, table);
  if (execution.failure != Failure::no_rule) throw InputError("this execution lacks no rule");
  const std::string beginning = game.algorithm.text + "\n" + missing_rule(execution, table) + " -> ";
  const Limits limits = reply.within(2);
  std::vector<Proposal> proposals;
  std::optional<int> others_fail_by;
  // If the table is doomed on small graphs whatever is added here, only this graph can tell actions apart.
  for (const int most_nodes : {few_nodes, 0}) {
    std::vector<Graph> graphs = graphs_up_to(game.algorithm.graph_class, most_nodes);
    graphs.push_back(game.named.graph);
    others_fail_by = attempt(reply, [&] {
      for (const std::vector<std::string>& parts : actions_after(execution)) {
        const Algorithm algorithm = algorithm_from_text(beginning + join(parts, ", "));
        if (const auto promise = promise_of(algorithm, graphs, limits))
          proposals.push_back({parts, algorithm, *promise});
      }
      return most_nodes;
    });
    if (!proposals.empty()) break;
  }
  if (proposals.empty() && !others_fail_by)
    throw LimitReached("a limit was reached before any action was judged harmless");
  std::ranges::stable_sort(proposals, std::greater(), &Proposal::promise);
  return {proposals, others_fail_by};
}

/// Whether further rules of the kind that the page offers can make the table hold on these graphs.
SearchResult::Kind search_for_rest(Algorithm algorithm, const std::vector<Graph>& graphs,
                                   const Limits& limits) {
  algorithm.lemmas.clear();  // a search cannot heed them
  const bool counts =
      std::ranges::any_of(algorithm.rules, [](const Rule& rule) { return rule.guard.has_comparison(); });
  const SearchSpec spec{.family = {.colors = algorithm.color_count(),
                                   .most_counted = counts ? max_degree : 1,
                                   .sketch = sketch_from_text(write_rule_file(algorithm))},
                        .graph_class = algorithm.graph_class};
  return search_algorithm(graphs, spec, {.limits = limits}).kind;
}

/// The first proposal that can be completed on the most graphs.
struct Choice {
  std::size_t index = 0;
  int completed_nodes = 0;  ///< it can be on all graphs with up to so many
  int hopeless_nodes = 0;   ///< if not 0, none can be on those with up to so many
};

/// A proposal that cannot be completed on some graphs cannot be on more, so each is given up at most once.
Choice choose_among(const std::vector<Proposal>& proposals, const Reply& reply, const Game& game) {
  constexpr std::uint64_t most_graphs = 300;
  constexpr int most_nodes = 10;
  const Limits limits = reply.within(2);
  const GraphClass graph_class = game.algorithm.graph_class;
  Choice choice;
  std::size_t index = 0;
  for (int nodes = 1; nodes <= most_nodes && estimated_count(graph_class, nodes) <= most_graphs;) {
    if (index == proposals.size()) return {choice.index, choice.completed_nodes, nodes};
    std::vector<Graph> graphs = graphs_up_to(graph_class, nodes);
    if (belongs(graph_class, game.named.graph)) graphs.push_back(game.named.graph);
    const SearchResult::Kind kind = search_for_rest(proposals[index].algorithm, graphs, limits);
    if (kind == SearchResult::Kind::undecided) break;
    if (kind == SearchResult::Kind::found) {
      choice = {index, nodes++};
    } else {
      ++index;
    }
  }
  // One that may yet be completed is better than one that cannot be.
  return index == choice.index ? choice : Choice{index};
}

}  // namespace

Work ask_suggestion(const Json& request) {
  return [game = game_in(request)](const Reply& reply) {
    const auto [proposals, others_fail_by] = proposals_for(reply, game);
    if (proposals.empty()) return reply.send("suggestion", Json());
    // The search adds no rules by observation to a table with memory.
    const bool can_search = !game.algorithm.has_memory() && game.named.graph.size() <= max_search_nodes;
    const Choice choice = can_search ? choose_among(proposals, reply, game) : Choice();
    const bool is_hopeless = choice.hopeless_nodes > 0 && others_fail_by;
    reply.limits.poll();
    reply.send("suggestion",
               {{"parts", proposals[choice.index].parts},
                {"completedNodes", choice.completed_nodes},
                {"hopelessNodes", is_hopeless ? std::max(choice.hopeless_nodes, *others_fail_by) : 0}});
  };
}

}  // namespace crayon
