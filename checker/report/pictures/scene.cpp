#include "checker/report/pictures/scene.hpp"

#include <nlohmann/json.hpp>

#include "checker/report/narration.hpp"
#include "checker/report/pictures/frames.hpp"

namespace crayon {

Json nodes_json(NodeSet nodes) {
  Json list = Json::array();
  for (const int node : Members(nodes)) list.push_back(node);
  return list;
}

Json colors_json(const Algorithm& algorithm) {
  Json colors;
  for (int color = 0; const std::string& name : algorithm.colors) {
    const Swatch swatch = swatch_of(color++);
    colors.push_back(
        {{"name", name}, {"fill", "#" + std::string(swatch.fill)}, {"ink", "#" + std::string(swatch.ink)}});
  }
  return colors;
}

Json figure_json(const NamedGraph& named, const Layout& layout) {
  Json figure = {{"edges", named.graph.edges()}};
  for (const int node : Members(named.graph.nodes())) {
    figure["names"].push_back(named.name(node));
    figure["places"].push_back({layout.nodes[node].x, layout.nodes[node].y});
  }
  return figure;
}

Json play_json(const Execution& execution) {
  Json steps = Json::array();
  for (const Step& step : execution.steps) {
    const int rule = step.action.rule;
    steps.push_back({{"at", step.at()},
                     {"line", rule == no_rule ? 0 : execution.algorithm.rules[rule].line},
                     {"paint", step.action.paint()},
                     {"state", state_in(step.action.mode)},
                     {"next", step.next.value_or(step.at())},
                     {"choices", nodes_json(step.is_choice() ? step.action.next : 0)},
                     {"text", step_sentence(execution, step)}});
  }
  Json broken;
  if (execution.breach) {
    broken = {{"index", execution.breach->lemma},
              {"line", execution.algorithm.lemmas[execution.breach->lemma].line}};
    for (const int node : Members(execution.named.graph.nodes()))
      broken["terms"].push_back(terms_for(execution, node));
  }
  return {{"start", execution.start},
          {"brokenLemma", std::move(broken)},
          {"loopFrom", execution.loop_from ? Json(*execution.loop_from) : Json()},
          {"failure", execution.failure ? name_of(*execution.failure) : ""},
          {"outcome", outcome_sentence(execution)},
          {"colors", colors_json(execution.algorithm)},
          {"states", execution.algorithm.states},
          {"steps", std::move(steps)}};
}

}  // namespace crayon
