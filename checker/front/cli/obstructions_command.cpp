#include <cmath>

#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/report/obstruction_report.hpp"
#include "checker/report/pictures/sheet.hpp"
#include "checker/report/proof_report.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct ObstructionsJob {
  Text name, output;
  GraphChoice graphs;
  bool is_induced = false, json = false;
  double seconds = std::numeric_limits<double>::infinity();
  Resources resources;

  void declare(OptionList& options) {
    options.algorithm(name);
    options.number("--max-nodes", "N", "Look at every graph of the class with 1 to N nodes", graphs.up_to, 1,
                   max_nodes);
    graphs.declare_family(options, "The class to look in; default: connected, whatever the rules say");
    options.flag("--induced", "A graph contains another only as an induced subgraph", is_induced);
    options.flag("--json", "Print JSON", json);
    options.text("-o,--output", "FILE",
                 "Write them as graph6, or by its ending as a sheet: .svg, .html or .tex", output);
    options.seconds("--time-limit",
                    "For the sweep and the proof together; default: none, and 10 for the proof", seconds);
    resources.declare_threads(options);
    resources.declare_memory(options);
  }

  [[nodiscard]] bool output_ends_with(std::string_view ending) const {
    return lower_case(output.value_or("")).ends_with(ending);
  }

  [[nodiscard]] std::string file_of(const Obstructions& obstructions) const {
    if (output_ends_with(".svg")) return sheet_svg(obstructions);
    if (output_ends_with(".html")) return sheet_html(obstructions);
    if (output_ends_with(".tex")) return sheet_tikz(obstructions);
    std::string lines;
    for (const Execution& execution : obstructions.found) lines += to_graph6(execution.named.graph) + "\n";
    return lines;
  }

  void print_beyond(const Obstructions& obstructions, const Beyond& beyond) const {
    const bool is_proved = beyond && beyond->proof;
    print("\n" + (is_proved ? proved_text(*beyond->proof) : paragraph(beyond_text(obstructions, beyond))));
    if (!beyond || beyond->counterexample) return;
    const GraphFamily family = obstructions.remainder().value();
    print(std::string(is_proved ? "For the proof" : "For a longer try") + ":\n  crayon prove " +
          shell_path(name.value()) + " --class " + shell_quote(name_of(family.graph_class)) +
          (family.is_bounded() ? " --max-degree " + std::to_string(family.most_neighbors) : "") + "\n");
  }

  ExitCode run() {
    if (output == "-") throw InputError("-o needs a file");
    if (output_ends_with(".pdf") || output_ends_with(".png"))
      throw InputError("obstructions writes neither PDF nor PNG; write .tex for pdflatex, or .svg");
    const Algorithm algorithm = read_algorithm(*name);
    constexpr int quick_size = 7;
    graphs.default_to(quick_size);
    graphs.settle(GraphClass::connected);
    prepare_output(output, FileKind::other, {name});
    graphs.warn_if_many(1, "this will take long (see --time-limit)");

    const Limits untimed = resources.limits();
    const SweepOptions sweeping{.limits = untimed.within(seconds)};
    Obstructions obstructions = [&] {
      const ProgressLine line(progress_describer(sweeping.progress));
      return find_obstructions({algorithm, graphs.family, graphs.most_nodes, is_induced}, sweeping);
    }();
    if (!obstructions.shortfall.empty() && sweeping.limits.is_cancelled() && !untimed.is_cancelled())
      obstructions.shortfall = "the time limit was reached";
    if (obstructions.shortfall.empty() && output) write_file(*output, file_of(obstructions));
    if (!obstructions.shortfall.empty()) note_unfinished(output);
    if (!json)
      print(obstructions_table(obstructions) + (obstructions.found.empty() ? "" : "\n") +
            paragraph(obstructions_summary(obstructions)));
    flush_output();

    const Beyond beyond = [&] {
      const prover::ProveOptions proving{.seconds = std::isinf(seconds) ? seconds_to_prove_beyond : seconds,
                                         .limits = sweeping.limits};
      const ProgressLine line([&](double elapsed) { return describe_progress(*proving.progress, elapsed); });
      return prove_beyond(obstructions, proving);
    }();
    if (json) print(obstructions_json(obstructions, beyond));
    if (!json) print_beyond(obstructions, beyond);
    if (!obstructions.shortfall.empty() || untimed.is_cancelled()) return exit_incomplete;
    return obstructions.found.empty() ? exit_yes : exit_no;
  }
};

}  // namespace

Command obstructions_command() {
  return command_of<ObstructionsJob>(
      "obstructions", "Find the minimal graphs on which an algorithm fails",
      {"crayon obstructions tf5 --max-nodes 7", "crayon obstructions pf5 --max-nodes 7 -o pf5.svg"});
}

}  // namespace crayon
