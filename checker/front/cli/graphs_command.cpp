#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {
namespace {

struct GraphsJob {
  GraphChoice graphs;
  bool count_only = false;
  Resources resources;

  void declare(OptionList& options) {
    graphs.declare_sizes(options);
    options.flag("--count", "Print only their number", count_only);
    resources.declare_threads(options);
  }

  ExitCode run() {
    if (graphs.up_to.has_value() == graphs.exactly.has_value())
      throw InputError("give exactly one of --max-nodes and --nodes");
    graphs.settle(GraphClass::connected);
    if (!count_only) {
      graphs.for_each([](const NamedGraph& named) { print(to_graph6(named.graph) + "\n"); });
      return exit_yes;
    }
    if (const auto refusal = too_many_graphs(graphs.family, graphs.most_nodes)) throw InputError(*refusal);
    std::uint64_t count = 0;
    for (int nodes = graphs.fewest_nodes; nodes <= graphs.most_nodes; ++nodes)
      count += count_graphs(graphs.family, nodes);
    print(std::to_string(count) + "\n");
    return exit_yes;
  }
};

}  // namespace

Command graphs_command() {
  return command_of<GraphsJob>("graphs", "List the graphs of a class in graph6",
                               {"crayon graphs --class phi-free --nodes 10 --count"});
}

}  // namespace crayon
