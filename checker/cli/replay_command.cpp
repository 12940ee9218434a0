#include "checker/cli/commands.hpp"
#include "checker/render/narration.hpp"
#include "checker/render/pictures.hpp"
#include "checker/trace/trace_json.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

Arguments::Text format_by_extension(const std::string& path) {
  for (const auto& [extension, format] :
       {std::pair{".html", "html"}, {".dot", "dot"}, {".gv", "dot"}, {".tex", "tikz"}, {".svg", "svg"}}) {
    if (lower_case(path).ends_with(extension)) return format;
  }
  if (lower_case(path).ends_with(".pdf") || lower_case(path).ends_with(".png")) {
    throw InputError(
        "replay writes neither PDF nor PNG; write .tex for pdflatex, .dot for Graphviz, or .svg");
  }
  return std::nullopt;
}

}  // namespace

ExitCode replay_command(const Arguments& arguments) {
  constexpr std::array renderers = {render_text, render_html, render_dot, render_tikz, render_svg};
  const Arguments::Text format =
      arguments.format ? arguments.format : format_by_extension(arguments.output.value_or(""));
  const auto render = renderers[parse_choice("--format", format, {"text", "html", "dot", "tikz", "svg"})];
  require_distinct(arguments.output, arguments.input);
  const std::string source = source_name(*arguments.input);
  const Execution execution = replay_trace(
      LineReader(file_source(*arguments.input), source, max_trace_bytes).rest(max_trace_bytes), source);
  print_or_write(arguments.output, render(execution));
  return execution.failure ? exit_no : exit_yes;
}

}  // namespace crayon
