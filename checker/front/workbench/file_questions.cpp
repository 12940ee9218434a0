#include "checker/front/workbench/file_questions.hpp"

#include <nlohmann/json.hpp>

#include "support/text.hpp"

namespace crayon {
namespace {

Json file_json(const RuleFile& file) {
  const RuleFile::Contents contents = file.read();
  return {{"path", printable(valid_utf8(*file.path()))},
          {"place", valid_utf8(file.place())},
          {"text", contents.text},
          {"version", contents.version},
          {"hasLostBytes", contents.has_lost_bytes}};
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

}  // namespace

Work prepare_answer_with_file(const std::string& question, const Json& request, RuleFile& file) {
  if (question == "file") return ask_file(file);
  if (question == "save") return ask_save(request, file);
  return prepare_answer(question, request, file.path() ? valid_utf8(shell_path(*file.path())) : "");
}

}  // namespace crayon
