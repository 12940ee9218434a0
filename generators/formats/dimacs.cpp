#include <algorithm>

#include "generators/formats/document.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_builder.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Words = std::vector<std::string_view>;

bool is_ignored(const Words& words) { return words.empty() || words[0] == "c" || is_comment(words[0]); }

std::uint64_t number_in(std::string_view word) {
  const auto number = whole_number(word);
  if (!number) throw InputError("expected a whole number, found " + in_quotes(word));
  return *number;
}

struct DimacsGraph {
  GraphBuilder builder;
  std::uint64_t nodes = 0;
  std::uint64_t promised_edges = 0;
  std::uint64_t edge_lines = 0;

  void read(const Words& words) {
    if (words[0] == "p" && nodes == 0) {
      nodes = number_in(words[2]);
      promised_edges = number_in(words[3]);
      require_node_count(nodes);
      for (std::uint64_t node = 1; node <= nodes; ++node) builder.add_node(std::to_string(node));
    } else if (words[0] == "e" && (words.size() == 3 || words.size() == 4)) {
      builder.add_edge(node_in(words[1]), node_in(words[2]));
      ++edge_lines;
    } else if (words[0] == "a") {
      throw InputError("a directed arc: graphs must be undirected");
    } else if (words[0] != "n") {
      throw InputError("expected a DIMACS edge such as 'e 1 2'");
    }
  }

  [[nodiscard]] std::string node_in(std::string_view word) const {
    const std::uint64_t node = number_in(word);
    if (node < 1 || node > nodes)
      throw InputError("node " + std::to_string(node) + " is not among 1 to " + std::to_string(nodes));
    return std::to_string(node);
  }
};

}  // namespace

bool is_dimacs(const Document& document) {
  for (const std::string_view line : document.lines()) {
    if (const Words words = split(line); !is_ignored(words)) return words.size() == 4 && words[0] == "p";
  }
  return false;
}

NamedGraph read_dimacs(const Document& document) {
  const auto lines = document.lines();
  DimacsGraph dimacs;
  std::size_t problem_line = 0;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const Words words = split(lines[index]);
    if (is_ignored(words)) continue;
    if (dimacs.nodes == 0) problem_line = index;
    try {
      dimacs.read(words);
    } catch (const InputError& error) {
      throw document.error(index, error.what());
    }
  }
  NamedGraph named = dimacs.builder.build(document.first_line + problem_line);
  // Files that list both directions count either the lines or the edges.
  if (dimacs.promised_edges != dimacs.edge_lines && dimacs.promised_edges != named.graph.edges().size()) {
    throw document.error(problem_line, "the file promises " + counted(dimacs.promised_edges, "edge") +
                                           " but has " + with_commas(dimacs.edge_lines));
  }
  return named;
}

}  // namespace crayon
