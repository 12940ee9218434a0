#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "checker/render/escape.hpp"
#include "checker/render/narration.hpp"
#include "checker/render/pictures.hpp"
#include "generators/formats/graph6.hpp"
#include "support/embedded_file.hpp"

namespace crayon {

/// page/style.css and page/player.js, in this order.
std::span<const EmbeddedFile> page_files();

namespace {

using Json = nlohmann::ordered_json;

/// The Replay type of page/player.js.
std::string replay_data(const Execution& execution, const Layout& layout) {
  Json data = {{"start", execution.start},
               {"loopFrom", execution.loop_from ? Json(*execution.loop_from) : Json()},
               {"outcome", outcome_sentence(execution)}};
  for (int color = 0; color < execution.algorithm.color_count(); ++color) {
    data["colors"].push_back({{"name", execution.algorithm.colors[color]},
                              {"fill", swatch_of(color).fill},
                              {"ink", swatch_of(color).ink}});
  }
  for (const Point& place : layout.nodes)
    data["places"].push_back({std::lround(svg_unit * place.x), std::lround(svg_unit * place.y)});
  for (const Step& step : execution.steps) {
    Json choices = Json::array();
    for (const int node : Members(step.is_choice() ? step.action.next : 0)) choices.push_back(node);
    data["steps"].push_back({{"at", step.at()},
                             {"rule", step.action.rule},
                             {"paint", step.action.paint},
                             {"next", step.next.value_or(step.at())},
                             {"choices", choices},
                             {"text", step_sentence(execution, step)}});
  }
  // Inside a script element only "<" can end the data early.
  std::string safe;
  for (const char letter : data.dump())
    safe += letter == '<' ? std::string("\\u003c") : std::string(1, letter);
  return safe;
}

std::string rule_rows(const Algorithm& algorithm) {
  std::string rows;
  for (const Rule& rule : algorithm.rules) {
    rows += fmt::format(
        "<tr><th>{}</th><td>{}</td><td>{}</td><td>→ {}, {}</td></tr>\n", escape_xml(rule.label),
        escape_xml(algorithm.own_name(rule)),
        rule.guard.always() ? ""
                            : "if " + escape_xml(write_guard(rule.guard, rule_file_syntax(algorithm.colors))),
        escape_xml(algorithm.colors[rule.paint]), escape_xml(algorithm.target_name(rule.target)));
  }
  return rows;
}

constexpr std::string_view page = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>{style}</style></head>
<body>
<header><h1>{title}</h1><p>{outcome}</p><p class="note">{precondition}</p></header>
<main>
<section id="stage">
<svg id="graph" viewBox="-90 -62 {width:.0f} {height:.0f}" role="img" aria-label="The graph">{definitions}{frame}</svg>
<div id="controls">
<button id="back" aria-label="Previous step">Back</button><button id="play">Play</button><button id="forward" aria-label="Next step">Next</button>
<input id="slider" type="range" min="0" max="{steps}" value="0" aria-label="Step"><span id="counter"></span><span id="loop" hidden></span>
</div>
<p id="action" aria-live="polite"></p>
<p class="note">{legend}<br>Keys: ← → step, Home and End jump, Space plays.</p>
</section>
<section id="rules"><table><caption>The first rule that matches applies</caption>
{rules}</table></section>
</main>
<script id="replay" type="application/json">{data}</script>
<script>{player}</script>
</body></html>
)";

}  // namespace

std::string render_html(const Execution& execution) {
  const Layout layout = lay_out(execution.named.graph);
  const std::string title =
      fmt::format("{} on {}: {}", execution.algorithm.name, to_graph6(execution.named.graph),
                  frame_at(execution, execution.steps.size()).caption);
  return fmt::format(
      page, fmt::arg("title", escape_xml(title)), fmt::arg("style", page_files()[0].text),
      fmt::arg("outcome", escape_xml(outcome_sentence(execution))),
      fmt::arg("precondition", escape_xml(precondition_sentence(execution))),
      fmt::arg("width", svg_unit * layout.width + 180), fmt::arg("height", svg_unit * layout.height + 124),
      fmt::arg("definitions", svg_definitions()),
      fmt::arg("frame", svg_frame(execution, layout, frame_at(execution, 0))),
      fmt::arg("steps", execution.steps.size()), fmt::arg("legend", escape_xml(frame_legend)),
      fmt::arg("rules", rule_rows(execution.algorithm)), fmt::arg("data", replay_data(execution, layout)),
      fmt::arg("player", page_files()[1].text));
}

}  // namespace crayon
