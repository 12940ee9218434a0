#include <algorithm>

#include "generators/formats/readers.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Words = std::vector<std::string_view>;

bool is_ignored(const Words& words) { return words.empty() || words[0] == "c" || is_comment(words[0]); }

Words without_comment(Words words) {
  words.erase(std::ranges::find_if(words, is_comment), words.end());
  return words;
}

}  // namespace

bool resembles_dimacs(const Document& document) {
  for (const std::string_view line : document.lines()) {
    if (const Words words = split(line); !is_ignored(words))
      return words.size() >= 4 && words[0] == "p" && is_number(words[2]);
  }
  return false;
}

Graphs read_dimacs(const Document& document) {
  const auto lines = document.lines();
  std::size_t index = 0;
  while (index + 1 < lines.size() && is_ignored(split(lines[index]))) ++index;
  const std::size_t problem_index = index;
  const auto number = [&](std::string_view word) {
    if (!whole_number(word)) throw document.error(index, "expected a whole number, found " + in_quotes(word));
    return *whole_number(word);
  };
  const Words problem = without_comment(split(lines[index]));
  if (problem.size() != 4 || problem[0] != "p")
    throw document.error(index, "expected a line such as 'p edge 5 6'");
  const std::uint64_t nodes = number(problem[2]);
  const std::uint64_t promised = number(problem[3]);
  // Other problems, such as cnf, have lines of two numbers that are no edges.
  const bool is_pace = is_among(problem[1], "tw td tdp tww ds vc cep edge");
  const auto node = [&](std::string_view word) {
    if (number(word) < 1 || number(word) > nodes)
      throw document.error(index,
                           "node " + std::string(word) + " is not among 1 to " + std::to_string(nodes));
    return std::to_string(number(word));
  };
  GraphBuilder builder(document);
  builder.add_numbered_nodes(index, 1, nodes);

  std::uint64_t edge_lines = 0;
  for (++index; index < lines.size(); ++index) {
    Words words = without_comment(split(lines[index]));
    if (is_ignored(words) || (words[0] == "n" && words.size() >= 3 && !node(words[1]).empty())) continue;
    if (words[0] == "a") document.drop_direction(index, "a directed arc");
    if (is_pace && words.size() == 2) words.insert(words.begin(), "e");
    if (!is_among(words[0], "e a") || (words.size() != 3 && !(words.size() == 4 && is_number(words[3]))))
      throw document.error(index,
                           std::string("expected an edge such as 'e 1 2'") + (is_pace ? " or '1 2'" : ""));
    const std::string first = node(words[1]);
    builder.add_edge(index, first, node(words[2]));
    ++edge_lines;
  }
  NamedGraph named = builder.build(problem_index);
  // Files that list both directions count either the lines or the edges.
  if (promised != edge_lines && promised != named.graph.edges().size()) {
    throw document.error(problem_index, "the file promises " + counted(promised, "edge") + " but has " +
                                            with_commas(edge_lines));
  }
  return {named};
}

}  // namespace crayon
