#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/report/escape.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "checker/report/pictures/scene.hpp"
#include "generators/formats/graph6.hpp"
#include "support/embedded_file.hpp"

namespace crayon {

/// From page/, in the order of CMakeLists.txt.
std::span<const EmbeddedFile> player_styles();
std::span<const EmbeddedFile> player_scripts();
/// replay.css and replay.js.
std::span<const EmbeddedFile> replay_files();

namespace {

std::string replay_data(const Execution& execution, const Layout& layout) {
  const Json data = {{"figure", figure_json(execution.named, layout)}, {"play", play_json(execution)}};
  // Inside a script element only "<" can end the data early.
  std::string safe;
  for (const char letter : data.dump())
    safe += letter == '<' ? std::string("\\u003c") : std::string(1, letter);
  return safe;
}

std::string rule_rows(const Algorithm& algorithm) {
  std::string rows;
  for (const Rule& rule : algorithm.rules) {
    rows += fmt::format("<tr data-line=\"{}\"><th>{}</th><td>{}</td><td>{}</td><td>→ {}</td></tr>\n",
                        rule.line, escape_xml(rule.label), escape_xml(algorithm.subject_of(rule)),
                        rule.guard.always()
                            ? ""
                            : "if " + escape_xml(write_guard(rule.guard, rule_file_syntax(algorithm.colors))),
                        escape_xml(algorithm.effect_of(rule)));
  }
  for (const auto& [lemma, line] : algorithm.lemmas) {
    rows += fmt::format("<tr data-line=\"{0}\"><th>line {0}</th><td colspan=\"3\">{1}</td></tr>\n", line,
                        escape_xml(write_lemma(algorithm, lemma)));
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
<svg id="graph" role="img" aria-label="The graph"></svg>
<div id="controls"></div>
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

std::string player_style() { return concatenated(player_styles()); }
std::string player_script() { return concatenated(player_scripts()); }

std::string render_html(const Execution& execution, const Layout& layout) {
  const std::string title =
      fmt::format("{} on {}: {}", execution.algorithm.name, to_graph6(execution.named.graph),
                  frame_at(execution, execution.steps.size()).caption);
  return fmt::format(page, fmt::arg("title", escape_xml(title)),
                     fmt::arg("style", player_style().append(replay_files()[0].text)),
                     fmt::arg("outcome", escape_xml(outcome_sentence(execution))),
                     fmt::arg("precondition", escape_xml(precondition_sentence(execution))),
                     fmt::arg("legend", escape_xml(frame_legend(execution))),
                     fmt::arg("rules", rule_rows(execution.algorithm)),
                     fmt::arg("data", replay_data(execution, layout)),
                     fmt::arg("player", player_script().append(replay_files()[1].text)));
}

}  // namespace crayon
