// Questions on failures: whether old ones remain, and where one was decided.
#include <nlohmann/json.hpp>
#include <random>

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/bfs/prospects.hpp"
#include "checker/check/bfs/walks.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/report/pictures/scene.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"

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
    const auto answer = attempt(reply, [&] {
      const std::optional<DecisiveChoice> choice = decisive_choice(execution, table, reply.within(10));
      return choice ? Json{{"step", choice->step}, {"node", choice->node}} : Json();
    });
    if (!answer) throw LimitReached("the graph is too large to tell");
    reply.send("decisive", *answer);
  };
}

}  // namespace crayon
