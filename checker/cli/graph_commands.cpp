#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/render/classification.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {

ExitCode graphs_command(const Arguments& arguments) {
  if (arguments.max_nodes.has_value() == arguments.nodes.has_value())
    throw InputError("give exactly one of --max-nodes and --nodes");
  const GraphChoice graphs(arguments, GraphClass::connected);
  if (!arguments.count) {
    graphs.for_each([](const NamedGraph& named) { print(to_graph6(named.graph) + "\n"); });
    return exit_yes;
  }
  if (const auto refusal = too_many_graphs(graphs.graph_class, graphs.most_nodes)) throw InputError(*refusal);
  std::uint64_t count = 0;
  for (int nodes = graphs.fewest_nodes; nodes <= graphs.most_nodes; ++nodes)
    count += count_graphs(graphs.graph_class, nodes);
  print(std::to_string(count) + "\n");
  return exit_yes;
}

ExitCode classify_command(const Arguments& arguments) {
  if (arguments.graph_class && !arguments.max_nodes && !arguments.nodes)
    throw InputError("with classify, --class only chooses what to enumerate");
  GraphChoice(arguments, GraphClass::connected).for_each([&](const NamedGraph& named) {
    print(arguments.json ? classification_json(named) : classification_text(named));
  });
  return exit_yes;
}

}  // namespace crayon
