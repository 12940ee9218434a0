#include "checker/cli/graph_choice.hpp"

#include <filesystem>

#include "checker/cli/terminal.hpp"
#include "checker/sweep/journal.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

int options_given(const Arguments& arguments) {
  int given = 0;
  for (const auto* option :
       {&arguments.max_nodes, &arguments.nodes, &arguments.graph, &arguments.edges, &arguments.graphs})
    given += option->has_value() ? 1 : 0;
  return given;
}

}  // namespace

bool GraphChoice::is_given(const Arguments& arguments) {
  return options_given(arguments) > 0 || arguments.input_format || arguments.undirected;
}

GraphChoice::GraphChoice(const Arguments& arguments, GraphClass own_class)
    : graph_class(GraphClass::connected), arguments_(arguments) {
  if (options_given(arguments) != 1)
    throw InputError(
        "choose the graphs with exactly one of --max-nodes, --nodes, --graph, --edges and --graphs");
  if (arguments.max_nodes || arguments.nodes) {
    most_nodes =
        static_cast<int>(arguments.nodes ? parse_number("--nodes", *arguments.nodes, 1, max_nodes)
                                         : parse_number("--max-nodes", *arguments.max_nodes, 1, max_nodes));
    fewest_nodes = arguments.nodes ? most_nodes : 1;
    graph_class = own_class;
  }
  if (arguments.input_format && !arguments.graphs) throw InputError("--input-format goes with --graphs");
  if (arguments.undirected && !arguments.graphs && !arguments.edges)
    throw InputError("--undirected goes with --graphs or --edges");
  reading_ = {.undirected = arguments.undirected, .note = note};
  if (arguments.input_format) {
    reading_.format = static_cast<InputFormat>(parse_choice(
        "--input-format", arguments.input_format, {input_format_names.begin(), input_format_names.end()}));
  }
  if (arguments.graph_class) graph_class = class_named(*arguments.graph_class);
}

GraphStream GraphChoice::supplied(const std::function<bool()>& cancelled) const {
  if (arguments_.graphs)
    return read_graphs(file_source(*arguments_.graphs, cancelled), source_name(*arguments_.graphs), reading_);
  const std::string& text = arguments_.graph ? *arguments_.graph : *arguments_.edges;
  try {
    return stream_of(
        {arguments_.graph ? NamedGraph{parse_graph6(trim(text))} : parse_edges(text, reading_.undirected)});
  } catch (const InputError& error) {
    throw InputError((arguments_.graph ? "--graph " : "--edges ") + in_quotes(text) + ": " + error.what());
  }
}

void GraphChoice::identify(SweepSpec& spec, const std::function<bool()>& cancelled) const {
  if (!arguments_.graphs) {
    spec.input_digest = digest_of(memory_source(arguments_.graph ? *arguments_.graph : *arguments_.edges));
    spec.first_release_may_misread = arguments_.edges.has_value();
    return;
  }
  if (std::error_code ignored;
      *arguments_.graphs == "-" || std::filesystem::is_other(*arguments_.graphs, ignored)) {
    throw InputError("--journal needs the graphs in a regular file: it could not tell one pipe from another");
  }
  spec.input_digest = digest_of(file_source(*arguments_.graphs, cancelled));
  // In another format, the same bytes may be another graph.
  if (reading_.format)
    spec.input_digest += " as " + std::string(input_format_names[static_cast<int>(*reading_.format)]);
  if (reading_.undirected) spec.input_digest += " undirected";
  spec.first_release_may_misread =
      !is_graph6_file(file_source(*arguments_.graphs, cancelled), source_name(*arguments_.graphs), reading_);
}

void GraphChoice::for_each(const std::function<void(const NamedGraph&)>& visit) const {
  if (most_nodes == 0) {
    const GraphStream stream = supplied();
    while (const auto graph = stream()) visit(*graph);
    return;
  }
  if (const auto refusal = too_many_graphs(graph_class, most_nodes)) throw InputError(*refusal);
  for (int nodes = fewest_nodes; nodes <= most_nodes; ++nodes)
    for_each_graph(graph_class, nodes, [&](Adjacency rows) { visit({Graph(rows)}); });
}

std::vector<NamedGraph> GraphChoice::collect(std::size_t most, const std::string& why_not_more) const {
  std::vector<NamedGraph> graphs;
  std::uint64_t disconnected = 0;
  std::uint64_t filtered = 0;
  for_each([&](const NamedGraph& named) {
    if (!named.graph.connected()) {
      ++disconnected;
    } else if (!belongs(graph_class, named.graph)) {
      ++filtered;
    } else {
      if (graphs.size() == most)
        throw InputError("more than " + counted(most, "graph") + ": " + why_not_more);
      graphs.push_back(named);
    }
  });
  if (disconnected > 0) note("skipped " + counted(disconnected, "disconnected graph"));
  if (filtered > 0)
    note("left out " + counted(filtered, "graph") + " outside the class " + name_of(graph_class));
  if (graphs.empty()) throw InputError("not one of the supplied graphs can be used");
  return graphs;
}

}  // namespace crayon
