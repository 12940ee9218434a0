// Questions on one execution.
#include <nlohmann/json.hpp>

#include "algorithms/rule_analysis.hpp"
#include "checker/bfs/bfs_checker.hpp"
#include "checker/render/algorithm_views.hpp"
#include "checker/render/pictures.hpp"
#include "checker/render/scene.hpp"
#include "checker/trace/trace_json.hpp"
#include "checker/workbench/game.hpp"
#include "checker/workbench/questions.hpp"
#include "checker/workbench/request.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// For searches that nobody pressed a button for.
constexpr double seconds_to_look_ahead = 10;

Game game_in(const Json& request) {
  Game game{algorithm_in(request), connected_graph_in(request)};
  game.start = static_cast<int>(index_field(request, "start", game.named.graph.size()));
  for (const Json& choice : list_field(request, "choices", max_actions))
    game.choices.push_back(static_cast<int>(index_in(choice, "choices", max_nodes)));
  return game;
}

/// "LABEL: OWN if GUARD" for what the agent sees at the end.
std::string missing_rule(const Execution& execution, const RuleTable& table) {
  const std::vector<Rule>& rules = execution.algorithm.rules;
  std::size_t label = whole_number(rules.back().label).value_or(rules.size()) + 1;
  while (std::ranges::count(rules, std::to_string(label), &Rule::label) > 0) ++label;
  const Configuration& last = execution.current.configuration;
  return std::to_string(label) + ": " +
         describe_observation(table, last.mode(), observe(execution.named.graph, last));
}

/// Nothing if a limit was reached.
template <class Search>
auto attempt(const Reply& reply, const Search& search) -> std::optional<decltype(search())> {
  try {
    return search();
  } catch (const LimitReached&) {
    return std::nullopt;
  } catch (const Cancelled&) {
    reply.limits.poll();
    return std::nullopt;
  }
}

}  // namespace

Work ask_play(const Json& request) {
  return [game = game_in(request)](const Reply& reply) {
    const RuleTable table(game.algorithm);
    const auto send = [&](const Execution& execution) {
      reply.send("game", {{"play", play_json(execution)},
                          {"missingRule",
                           execution.failure == Failure::no_rule ? missing_rule(execution, table) : ""}});
    };
    constexpr double unnoticed_seconds = 0.15;
    if (const auto worst =
            attempt(reply, [&] { return play(game, table, reply.limits.within(unnoticed_seconds)); }))
      return send(*worst);
    // On a large graph the user need not wait for the search, and it is in vain if the start holds.
    send(play(game, table));
    const Limits limits = reply.limits.within(seconds_to_look_ahead);
    ReducedRulesCache reduced(table, {});
    if (attempt(reply, [&] {
          return !BfsChecker(table, limits, &reduced).failing_start(game.named.graph, bit(game.start));
        }) == true)
      return;
    if (const auto worst = attempt(reply, [&] { return play(game, table, limits); }); worst && worst->failure)
      send(*worst);
  };
}

Work ask_risks(const Json& request) {
  return [game = game_in(request), index = index_field(request, "step", max_actions)](const Reply& reply) {
    const RuleTable table(game.algorithm);
    const Execution execution = play(game, table);
    if (index >= execution.steps.size())
      throw InputError("the execution has no step " + std::to_string(index + 1));
    const Step& step = execution.steps[index];
    const Limits limits = reply.limits.within(seconds_to_look_ahead);
    for (const int next : Members(step.action.next)) {
      const std::optional<bool> can_fail =
          execution.failure && step.next == next
              ? true
              : attempt(reply, [&] { return can_force_failure(execution, table, step, next, limits); });
      reply.send("risk", {{"node", next},
                          {"verdict", !can_fail   ? "incomplete"
                                      : *can_fail ? "violated"
                                                  : "holds"}});
    }
  };
}

Work ask_export(const Json& request) {
  const std::string format = text_field(request, "format");
  if (format == "latex")
    return [algorithm = algorithm_in(request)](const Reply& reply) {
      reply.send("text", algorithm_latex(algorithm));
    };
  using Renderer = std::function<std::string(const Execution&, const Layout&)>;
  const std::map<std::string, Renderer> renderers = {
      {"html", render_html},
      {"svg", render_svg},
      {"tikz", render_tikz},
      {"trace", [](const Execution& execution, const Layout&) { return write_trace(execution); }}};
  if (!renderers.contains(format)) throw InputError("there is no format " + in_quotes(format));
  return [game = game_in(request), layout = layout_in(request),
          render = renderers.at(format)](const Reply& reply) {
    reply.send("text", render(play(game, RuleTable(game.algorithm)), layout));
  };
}

}  // namespace crayon
