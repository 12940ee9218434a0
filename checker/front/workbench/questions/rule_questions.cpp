// Questions on the text of the rules.
#include <nlohmann/json.hpp>

#include "algorithms/bundled.hpp"
#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_analysis.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/report/pictures/scene.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// The name of the bundled table with just this text; empty if there is none.
std::string bundled_name_of(const std::string& text) {
  for (const EmbeddedFile& bundled : bundled_rule_files()) {
    if (bundled.text == text) return std::string(bundled.name);
  }
  return "";
}

Json problem_json(const InputError& error) {
  const std::string message = error.what();
  return {{"line", error.line}, {"column", error.column}, {"text", message.substr(message.find(": ") + 2)}};
}

}  // namespace

Work ask_outline(const Json& request, const std::string& argument) {
  const std::string text = text_field(request, "rules");
  const std::string bundled = argument.empty() ? bundled_name_of(text) : "";
  // Where no file is served, the page names the one that Save would download.
  const std::string file = !argument.empty()              ? argument
                           : request.contains("fileName") ? shell_path(text_field(request, "fileName"))
                                                          : "my.rules";
  return [text, bundled, file](const Reply& reply) {
    Sketch sketch;
    try {
      sketch = sketch_from_text(text, "rules");
    } catch (const InputError& error) {
      return reply.send("problem", problem_json(error));
    }
    const Algorithm& outline = sketch.outline;
    Json lemma_lines = Json::array();
    for (const logic::StatedLemma& stated : outline.lemmas) lemma_lines.push_back(stated.line);
    reply.send("outline", {{"name", outline.name},
                           {"graphClass", name_of(outline.graph_class)},
                           {"classLine", sketch.class_line},
                           {"colors", colors_json(outline)},
                           {"isSketch", is_sketch(outline)},
                           {"hasRules", !outline.rules.empty()},
                           {"hasMemory", outline.has_memory()},
                           {"lemmaLines", lemma_lines},
                           {"wording", write_rule_file(outline) + lemma_lines.dump()},
                           {"meaning", join(outline.colors, " ") + "\n" + join(outline.states, " ") + "\n" +
                                           meaning_of(outline)},
                           {"isBundled", !bundled.empty()},
                           {"argument", bundled.empty() ? file : bundled}});
    for (const Doubt& doubt : outline.doubts)
      reply.send("doubt", {{"line", doubt.line}, {"text", doubt.text}});
    Json idle = Json::array();
    if (!outline.rules.empty()) {
      for (const IdleRule& one : analyze_rules(outline, reply.limits).idle)
        idle.push_back({{"lines", {outline.rules[one.rule].line}}, {"why", describe(one, outline)}});
    }
    reply.send("shadowed", idle);
  };
}

Work ask_presets() {
  return [](const Reply& reply) {
    Json presets;
    for (const EmbeddedFile& bundled : bundled_rule_files()) {
      const std::string name(bundled.name);
      const Algorithm algorithm = algorithm_from_text(std::string(bundled.text), name);
      presets.push_back({{"key", name},
                         {"title", algorithm.name + ": " + name_of(algorithm.graph_class)},
                         {"text", algorithm.text}});
    }
    reply.send("presets", presets);
  };
}

}  // namespace crayon
