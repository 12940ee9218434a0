// Questions on one execution.
#include <nlohmann/json.hpp>

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/front/workbench/questions/game.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/algorithm_views.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "checker/report/pictures/scene.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// For checks that nobody pressed a button for.
constexpr double seconds_to_look_ahead = 10;

}  // namespace

Work ask_play(const Json& request) {
  return [game = game_in(request)](const Reply& reply) {
    const RuleTable table(game.algorithm);
    const auto send = [&](const Execution& execution) {
      reply.send("game", {{"play", play_json(execution)},
                          {"table", step_table(execution)},
                          {"missingRule",
                           execution.failure == Failure::no_rule ? missing_rule(execution, table) : ""}});
    };
    constexpr double unnoticed_seconds = 0.15;
    if (const auto worst = attempt(reply, [&] { return play(game, table, reply.within(unnoticed_seconds)); }))
      return send(*worst);
    // On a large graph the user need not wait for the BFS, and it is in vain if the start holds.
    send(play(game, table));
    const Limits limits = reply.within(seconds_to_look_ahead);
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
    const Limits limits = reply.within(seconds_to_look_ahead);
    for (const int next : Members(step.action.next)) {
      const std::optional<bool> can_fail =
          execution.failure && step.next == next
              ? true
              : attempt(reply, [&] { return can_force_failure(execution, table, index, next, limits); });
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
