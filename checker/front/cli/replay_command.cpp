#include "checker/front/cli/commands.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct ReplayJob {
  enum Format { text, html, dot, tikz, svg };
  Text trace, output;
  std::optional<Format> format;

  void declare(OptionList& options) {
    options.text("TRACE", "", "A trace, or the output of check --json; - is standard input", trace).required =
        true;
    options.choice("--format", "Default: by the extension of -o, else text", format,
                   {"text", "html", "dot", "tikz", "svg"});
    options.text("-o,--output", "FILE", "Write to this file", output);
  }

  [[nodiscard]] Format format_by_extension() const {
    const std::string path = lower_case(output.value_or(""));
    for (const auto& [extension, implied] :
         {std::pair{".html", html}, {".dot", dot}, {".gv", dot}, {".tex", tikz}, {".svg", svg}}) {
      if (path.ends_with(extension)) return implied;
    }
    if (path.ends_with(".pdf") || path.ends_with(".png"))
      throw InputError(
          "replay writes neither PDF nor PNG; write .tex for pdflatex, .dot for Graphviz, or .svg");
    return text;
  }

  static std::string render(const Execution& execution, Format chosen) {
    if (chosen == text) return render_text(execution);
    if (chosen == dot) return render_dot(execution);
    return (chosen == html   ? render_html
            : chosen == tikz ? render_tikz
                             : render_svg)(execution, lay_out(execution.named.graph));
  }

  ExitCode run() {
    const Format chosen = format ? *format : format_by_extension();
    prepare_output(output, FileKind::other, {trace});
    const std::string source = source_name(*trace);
    const Execution execution =
        replay_trace(LineReader(file_source(*trace), source, max_trace_bytes).rest(max_trace_bytes), source);
    note_doubts(execution.algorithm, source + ", in its rules");
    print_or_write(output, render(execution, chosen));
    return execution.failure ? exit_no : exit_yes;
  }
};

}  // namespace

Command replay_command() {
  return command_of<ReplayJob>("replay", "Execute a trace again, and show it",
                               {"crayon replay pf5.json --format html -o pf5.html"});
}

}  // namespace crayon
