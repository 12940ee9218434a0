// Questions on the text of the rules, and on the file that holds it.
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

/// What stands for these rules in a command.
std::string rules_argument(const Algorithm& algorithm, const RuleFile& file) {
  if (file.path()) return valid_utf8(shell_path(*file.path()));
  for (const EmbeddedFile& bundled : bundled_rule_files()) {
    if (bundled.text == algorithm.text) return std::string(bundled.name);
  }
  return "my.rules";
}

/// The same for rule files that differ only in comments, spacing, notation, labels and the name.
std::string meaning_of(Algorithm algorithm) {
  algorithm.name.clear();
  for (Rule& rule : algorithm.rules) rule.label.clear();
  return write_rule_file(algorithm);
}

Json problem_json(const InputError& error) {
  const std::string message = error.what();
  return {{"line", error.line}, {"column", error.column}, {"text", message.substr(message.find(": ") + 2)}};
}

Json file_json(const RuleFile& file) {
  const RuleFile::Contents contents = file.read();
  return {{"path", printable(valid_utf8(*file.path()))},
          {"text", contents.text},
          {"version", contents.version},
          {"hasLostBytes", contents.has_lost_bytes}};
}

}  // namespace

Work ask_outline(const Json& request, RuleFile& file) {
  return [text = text_field(request, "rules"), &file](const Reply& reply) {
    Algorithm outline;
    try {
      outline = sketch_from_text(text, "rules").outline;
    } catch (const InputError& error) {
      return reply.send("problem", problem_json(error));
    }
    reply.send("outline", {{"name", outline.name},
                           {"graphClass", name_of(outline.graph_class)},
                           {"colors", colors_json(outline)},
                           {"isSketch", is_sketch(outline)},
                           {"hasRules", !outline.rules.empty()},
                           {"hasMemory", outline.has_memory()},
                           {"wording", write_rule_file(outline)},
                           {"meaning", meaning_of(outline)},
                           {"argument", rules_argument(outline, file)}});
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
    for (const std::string& name : bundled_names()) {
      const Algorithm algorithm = load_algorithm(name);
      presets.push_back({{"key", name},
                         {"title", algorithm.name + ": " + name_of(algorithm.graph_class)},
                         {"text", algorithm.text}});
    }
    reply.send("presets", presets);
  };
}

Work ask_file(RuleFile& file) {
  return [&file](const Reply& reply) {
    if (file.path()) return reply.send("file", file_json(file));
    if (!file.bundled().empty()) reply.send("bundled", file.bundled());
  };
}

Work ask_save(const Json& request, RuleFile& file) {
  return [text = text_field(request, "rules"), version = text_field(request, "version"),
          &file](const Reply& reply) {
    if (const std::optional<std::string> saved = file.save(text, version)) return reply.send("saved", *saved);
    reply.send("changed", file_json(file));
  };
}

}  // namespace crayon
