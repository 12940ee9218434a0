#include <fmt/format.h>

#include <sstream>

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
  Text trace, output, steps;
  std::optional<Format> format;

  void declare(OptionList& options) {
    options.text("TRACE", "", "A trace, or the output of check --json; - is standard input", trace).required =
        true;
    options.choice("--format", "Default: by the extension of -o, else text", format,
                   {"text", "html", "dot", "tikz", "svg"});
    options.text("--steps", "LIST",
                 "For tikz and svg, draw these steps, such as 1,4-6,end; default: key steps", steps);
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

  [[nodiscard]] std::vector<Frame> chosen_frames(const Execution& execution) const {
    constexpr std::size_t most_frames = 40;
    const std::size_t end = execution.steps.size();
    const auto index_of = [&](std::string_view word) {
      if (trim(word) == "end") return end;
      const std::optional<std::uint64_t> number = whole_number(trim(word));
      if (!number || *number == 0 || *number > end)
        throw InputError(fmt::format("--steps: {} is no step; this execution has {}, and then 'end'",
                                     in_quotes(word), counted(end, "step")));
      return static_cast<std::size_t>(*number - 1);
    };
    std::vector<Frame> frames;
    std::istringstream items(*steps + ",");
    for (std::string item; std::getline(items, item, ',');) {
      const std::size_t dash = item.find('-');
      const std::size_t first = index_of(item.substr(0, dash));
      const std::size_t last = dash == std::string::npos ? first : index_of(item.substr(dash + 1));
      if (last < first) throw InputError("--steps: " + in_quotes(item) + " runs backwards");
      if (frames.size() + last - first >= most_frames)
        throw InputError("--steps: a figure has at most " + counted(most_frames, "step"));
      for (std::size_t index = first; index <= last; ++index) frames.push_back(frame_at(execution, index));
    }
    return frames;
  }

  [[nodiscard]] std::string render(const Execution& execution, Format chosen) const {
    if (chosen == text) return render_text(execution);
    if (chosen == dot) return render_dot(execution);
    if (chosen == html) return render_html(execution, lay_out(execution.named.graph));
    const std::vector<Frame> frames = steps ? chosen_frames(execution) : key_frames(execution);
    return (chosen == tikz ? frames_tikz : frames_svg)(execution, lay_out(execution.named.graph), frames);
  }

  ExitCode run() {
    const Format chosen = format ? *format : format_by_extension();
    if (steps && chosen != tikz && chosen != svg) throw InputError("--steps needs --format tikz or svg");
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
                               {"crayon replay pf5.json --format html -o pf5.html",
                                "crayon replay pf5.json --steps 1,4-6,end -o pf5.tex"});
}

}  // namespace crayon
