#include "checker/front/workbench/questions/questions.hpp"

#include "support/text.hpp"

namespace crayon {

Work prepare_answer(const std::string& question, const Json& request, const std::string& argument) {
  if (question == "outline") return ask_outline(request, argument);
  if (question == "presets") return ask_presets();
  if (question == "read-graph") return ask_read_graph(request);
  if (question == "open") return ask_open(request);
  if (question == "layout") return ask_layout(request);
  if (question == "classes") return ask_classes(request);
  if (question == "starts") return ask_starts(request);
  if (question == "play") return ask_play(request);
  if (question == "risks") return ask_risks(request);
  if (question == "export") return ask_export(request);
  if (question == "recheck") return ask_recheck(request);
  if (question == "decisive") return ask_decisive(request);
  if (question == "suggestion") return ask_suggestion(request);
  if (question == "prove") return ask_prove(request);
  if (question == "check") return ask_check(request);
  if (question == "hunt") return ask_hunt(request);
  if (question == "obstructions") return ask_obstructions(request);
  if (question == "fill") return ask_fill(request);
  throw InputError("there is no question " + in_quotes(question));
}

}  // namespace crayon
