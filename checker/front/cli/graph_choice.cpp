#include "checker/front/cli/graph_choice.hpp"

#include <algorithm>
#include <filesystem>

#include "checker/front/cli/terminal.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/journal_file.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

int choices_in(const GraphChoice& choice) {
  const std::array given = {choice.up_to.has_value(), choice.exactly.has_value(), choice.graph6.has_value(),
                            choice.edges.has_value(), choice.file.has_value()};
  return static_cast<int>(std::ranges::count(given, true));
}

}  // namespace

void GraphChoice::declare_family(OptionList& options, const std::string& class_help) {
  options
      .parsed("--class", "C", class_help + "; such as 'planar and no C4'",
              [this](const std::string& name) { named_class = class_named(name); })
      .completions = class_names();
  options.number("--max-degree", "D", "Only graphs in which no node has more neighbors",
                 family.most_neighbors, 0, max_degree);
}

void GraphChoice::declare_sizes(OptionList& options) {
  options.number("--max-nodes", "N", "Every graph of the class with 1 to N nodes", up_to, 1, max_nodes);
  options.number("--nodes", "N", "Every graph of the class with N nodes", exactly, 1, max_nodes);
  declare_family(options);
}

void GraphChoice::declare(OptionList& options) {
  declare_sizes(options);
  options.text("--graph", "G6", "One graph in graph6 or sparse6", graph6);
  options.text("--edges", "LIST", "One graph as edges: \"0-1 1-2\"", edges);
  options.text("--graphs", "FILE", "The graphs of a file; - is standard input", file);
  options.choice("--input-format", "The file's format; default: recognised by the content", reading.format,
                 {input_format_names.begin(), input_format_names.end()});
  options.flag("--undirected", "Take directed edges as plain ones", reading.undirected);
}

bool GraphChoice::is_given() const { return chooses_graphs() || named_class || family.is_bounded(); }

bool GraphChoice::chooses_graphs() const {
  return choices_in(*this) > 0 || reading.format || reading.undirected;
}

void GraphChoice::default_to(int nodes) {
  if (chooses_graphs()) return;
  up_to = nodes;
  note("no graphs were chosen, so this takes --max-nodes " + std::to_string(nodes) +
       ", as the workbench does");
}

void GraphChoice::settle(GraphClass own_class) {
  if (choices_in(*this) != 1)
    throw InputError(
        "choose the graphs with exactly one of --max-nodes, --nodes, --graph, --edges and --graphs");
  if (reading.format && !file) throw InputError("--input-format goes with --graphs");
  if (reading.undirected && !file && !edges) throw InputError("--undirected goes with --graphs or --edges");
  reading.note = note;
  most_nodes = exactly.value_or(up_to.value_or(0));
  fewest_nodes = up_to ? 1 : most_nodes;
  family.graph_class = named_class.value_or(most_nodes > 0 ? own_class : GraphClass());
  if (fewest_nodes > family.most_nodes())
    throw InputError("no " + family.members(false) + " has " + counted(fewest_nodes, "node"));
  most_nodes = std::min(most_nodes, family.most_nodes());
}

void GraphChoice::warn_if_many(std::uint64_t shards, const std::string& outlook) const {
  constexpr std::uint64_t many = 100000000;
  if (most_nodes == 0 || too_many_graphs(family, most_nodes)) return;
  if (const std::uint64_t graphs = estimated_count(family, most_nodes) / shards; graphs >= many)
    note("about " + with_commas(graphs) + " graphs have " + counted(most_nodes, "node") + "; " + outlook);
}

GraphStream GraphChoice::supplied(const std::function<bool()>& cancelled) const {
  if (file) return read_graphs(file_source(*file, cancelled), source_name(*file), reading);
  const std::string& text = graph6 ? *graph6 : *edges;
  try {
    return stream_of({graph6 ? NamedGraph{parse_graph6(trim(text))} : parse_edges(text, reading.undirected)});
  } catch (const InputError& error) {
    throw InputError((graph6 ? "--graph " : "--edges ") + in_quotes(text) + ": " + error.what());
  }
}

void GraphChoice::identify(SweepSpec& spec, const std::function<bool()>& cancelled) const {
  if (!file) {
    spec.input_digest = digest_of(memory_source(graph6 ? *graph6 : *edges));
    spec.first_release_may_misread = edges.has_value();
    return;
  }
  if (std::error_code ignored; *file == "-" || std::filesystem::is_other(*file, ignored)) {
    throw InputError("--journal needs the graphs in a regular file: it could not tell one pipe from another");
  }
  spec.input_digest = digest_of(file_source(*file, cancelled));
  // In another format, the same bytes may be another graph.
  if (reading.format)
    spec.input_digest += " as " + std::string(input_format_names[static_cast<int>(*reading.format)]);
  if (reading.undirected) spec.input_digest += " undirected";
  spec.first_release_may_misread =
      !is_graph6_file(file_source(*file, cancelled), source_name(*file), reading);
}

void GraphChoice::for_each(const std::function<void(const NamedGraph&)>& visit,
                           const std::function<bool()>& cancelled) const {
  if (most_nodes == 0) {
    const GraphStream stream = supplied(cancelled);
    while (const auto graph = stream()) visit(*graph);
    return;
  }
  if (const auto refusal = too_many_graphs(family, most_nodes)) throw InputError(*refusal);
  for (int nodes = fewest_nodes; nodes <= most_nodes; ++nodes)
    for_each_graph(family, nodes, [&](Adjacency rows) {
      if (cancelled && cancelled()) throw Cancelled();
      visit({Graph(rows)});
    });
}

std::vector<NamedGraph> GraphChoice::collect(std::size_t most, const std::string& why_not_more,
                                             const std::function<bool()>& cancelled) const {
  std::vector<NamedGraph> graphs;
  Findings left_out;
  for_each(
      [&](const NamedGraph& named) {
        if (!named.graph.connected()) {
          ++left_out.disconnected;
        } else if (!belongs(family, named.graph)) {
          ++left_out.filtered;
        } else {
          if (graphs.size() == most)
            throw InputError("more than " + counted(most, "graph") + ": " + why_not_more);
          graphs.push_back(named);
        }
      },
      cancelled);
  for (const std::string& text : left_out_notes(left_out, family)) note(text);
  if (graphs.empty() && exactly)
    throw InputError("no " + family.members(false) + " has " + counted(*exactly, "node"));
  if (graphs.empty()) throw InputError("not one of the supplied graphs can be used");
  return graphs;
}

}  // namespace crayon
