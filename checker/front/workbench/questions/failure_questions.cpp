// Questions on failures: whether old ones remain, where one was decided, and what might mend one.
#include <nlohmann/json.hpp>
#include <random>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/bfs/walks.hpp"
#include "checker/front/workbench/questions/prospects.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/report/pictures/scene.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Decides one graph for the present rules, and tries first the execution that failed there before.
class Recheck {
 public:
  Recheck(const Reply& reply, const Algorithm& algorithm) : reply_(reply), table_(algorithm) {}

  /// Sends the verdict, and returns whether it is final.
  bool decide(std::size_t index, const Game& game, double seconds) {
    const Limits limits = reply_.within(seconds);
    const Graph& graph = game.named.graph;
    Json answer = {{"index", index}, {"graph6", to_graph6(graph)}, {"verdict", "outside"}};
    if (graph.connected() && belongs(table_.algorithm().graph_class, graph)) {
      answer["verdict"] = "incomplete";
      attempt(reply_, [&] {
        const std::optional<Execution> failing = find_failure(game, limits, answer["verdict"]);
        if (failing) answer["play"] = play_json(*failing);
        return true;
      });
    }
    reply_.send("kept", answer);
    return answer["verdict"] != "incomplete" && (answer["verdict"] != "violated" || answer.contains("play"));
  }

 private:
  /// Sets the verdict as soon as it is known, which may be before a limit ends the BFS for an execution.
  std::optional<Execution> find_failure(const Game& game, const Limits& limits, Json& verdict) {
    std::minstd_rand random;
    const Adversary by_chance = [&](const Execution& so_far, const Action& action) {
      require_showable(so_far);
      return action.pick(random());
    };
    const Graph& graph = game.named.graph;
    Execution execution = play(game, table_);
    for (int start = 0; !execution.failure && start < graph.size(); ++start) {
      limits.poll();
      execution = perform(table_, game.named, start, by_chance);
    }
    if (!execution.failure) {
      const std::optional<int> start =
          BfsChecker(table_, limits, &reduced_).failing_start(graph, graph.nodes());
      verdict = start ? "violated" : "holds";
      if (!start) return std::nullopt;
      execution =
          perform(table_, game.named, *start, shortest_failure(table_, graph, *start, limits).value());
    }
    verdict = "violated";
    require_showable(execution);
    return execution;
  }

  const Reply& reply_;
  const RuleTable table_;
  ReducedRulesCache reduced_{table_, {}};
};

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

}  // namespace

Json counterexample_json(const Execution& execution) {
  require_showable(execution);
  return {{"figure", figure_json(execution.named, lay_out(execution.named.graph))},
          {"graph6", to_graph6(execution.named.graph)},
          {"play", play_json(execution)}};
}

Work ask_recheck(const Json& request) {
  constexpr std::size_t most_graphs = 100;
  const Algorithm algorithm = algorithm_in(request);
  std::vector<Game> games;
  for (const Json& game : list_field(request, "games", most_graphs)) games.push_back(game_in(game, {}));
  return [algorithm, games](const Reply& reply) {
    // A glance at each comes first, since the page shows no "holds" until then.
    constexpr double glance = 0.05;
    constexpr double long_look = 5;
    Recheck recheck(reply, algorithm);
    std::vector<std::size_t> open;
    for (std::size_t index = 0; index < games.size(); ++index) {
      if (!recheck.decide(index, games[index], glance)) open.push_back(index);
    }
    reply.send("screened", true);
    for (const std::size_t index : open) recheck.decide(index, games[index], long_look);
  };
}

Work ask_decisive(const Json& request) {
  return [game = game_in(request)](const Reply& reply) {
    const RuleTable table(game.algorithm);
    const Execution execution = play(game, table);
    const Limits limits = reply.within(10);
    const auto answer = attempt(reply, [&]() -> Json {
      Prospects prospects(table, game.named.graph, limits);
      for (std::size_t index = execution.steps.size(); index-- > 0;) {
        const Step& step = execution.steps[index];
        for (const int next : Members(step.action.next)) {
          if (next != step.next && prospects.can_succeed(execution.state_after(index, step.action.mode, next),
                                                         step.before.visited | bit(next)))
            return {{"step", index}, {"node", next}};
        }
      }
      return {};
    });
    if (!answer) throw LimitReached("the graph is too large to tell");
    reply.send("decisive", *answer);
  };
}

Work ask_suggestion(const Json& request) {
  return [game = game_in(request)](const Reply& reply) {
    constexpr int few_nodes = 4;
    const RuleTable table(game.algorithm);
    const Execution execution = play(game, table);
    if (execution.failure != Failure::no_rule) throw InputError("this execution lacks no rule");
    std::vector<Graph> graphs = {game.named.graph};
    const std::string beginning = game.algorithm.text + "\n" + missing_rule(execution, table) + " -> ";
    const Limits limits = reply.within(2);
    std::optional<std::pair<int, int>> best;
    Json suggestion;
    // If the table is doomed on small graphs whatever is added here, only this graph can tell actions apart.
    for (const int most_nodes : {few_nodes, 0}) {
      graphs.resize(1, graphs[0]);
      for (int nodes = 1; nodes <= most_nodes; ++nodes)
        for_each_graph(game.algorithm.graph_class, nodes, [&](Adjacency rows) { graphs.emplace_back(rows); });
      attempt(reply, [&] {
        for (const std::vector<std::string>& parts : actions_after(execution)) {
          const auto promise = promise_of(algorithm_from_text(beginning + join(parts, ", ")), graphs, limits);
          if (promise > best) std::tie(best, suggestion) = std::pair(promise, parts);
        }
        return true;
      });
      if (best) break;
    }
    reply.send("suggestion", suggestion);
  };
}

}  // namespace crayon
