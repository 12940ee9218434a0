#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/render/classification.hpp"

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
    if (graphs.named_class && !graphs.up_to && !graphs.exactly)
      throw InputError("with classify, --class only chooses what to enumerate");
    graphs.settle(GraphClass::connected);
    graphs.for_each([&](const NamedGraph& named) {
      print(json ? classification_json(named) : classification_text(named));
    });
    return exit_yes;
  }
};

}  // namespace

Command classify_command() {
  return command_of<ClassifyJob>("classify", "Tell which classes a graph is in, and why not",
                                 {"crayon classify --graph 'DE{'"});
}

}  // namespace crayon
