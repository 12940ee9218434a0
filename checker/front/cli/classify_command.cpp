#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/report/pictures/classification.hpp"
#include "checker/report/sweep_report.hpp"

namespace crayon {
namespace {

struct ClassifyJob {
  GraphChoice graphs;
  bool json = false;

  void declare(OptionList& options) {
    graphs.declare(options);
    options.flag("--json", "Print JSON", json);
  }

  ExitCode run() {
    graphs.settle(GraphClass::connected);
    const GraphClass asked = graphs.family.graph_class;
    Findings left_out;
    graphs.for_each([&](const NamedGraph& named) {
      if (named.graph.largest_degree() > graphs.family.most_neighbors) {
        ++left_out.filtered;
        return;
      }
      print(json ? classification_json(named, asked) : classification_text(named, asked));
    });
    for (const std::string& text :
         left_out_notes(left_out, {GraphClass::connected, graphs.family.most_neighbors}))
      note(text);
    return exit_yes;
  }
};

}  // namespace

Command classify_command() {
  return command_of<ClassifyJob>(
      "classify", "Tell which classes a graph is in, and why not",
      {"crayon classify --graph 'DE{'", "crayon classify --graph 'DE{' --class 'planar and no C4'"});
}

}  // namespace crayon
