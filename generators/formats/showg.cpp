// What nauty's showg and listg print: a heading for each graph, then its lists, its matrix or its edges.
#include <algorithm>

#include "generators/formats/readers.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// The 5 of "Graph 1, order 5."
std::optional<std::uint64_t> order_in(std::string_view line) {
  const auto words = split(line, " \t,.");
  const bool is_heading =
      words.size() == 4 && words[0] == "Graph" && whole_number(words[1]) && words[2] == "order";
  return is_heading ? whole_number(words[3]) : std::nullopt;
}

/// The numbers of nodes and edges, then the ends of all edges.
NamedGraph read_counted_edges(const Document& body) {
  const auto words = split(body.text, " \t\n");
  if (words.size() < 2 ||
      !std::ranges::all_of(words, [](std::string_view word) { return whole_number(word).has_value(); }) ||
      words.size() % 2 != 0 || whole_number(words[1]) != words.size() / 2 - 1) {
    throw body.error(0, "expected the numbers of nodes and edges, and then that many edges");
  }
  GraphBuilder builder(body);
  const bool from_one = std::find(words.begin() + 2, words.end(), words[0]) != words.end();
  builder.add_numbered_nodes(0, from_one ? 1 : 0, *whole_number(words[0]));
  builder.close_nodes();
  for (std::size_t at = 2; at < words.size(); at += 2) builder.add_edge(0, words[at], words[at + 1]);
  return builder.build(0);
}

Graphs read_body(Document body, std::uint64_t order) {
  if (body.text.find(':') == std::string::npos) {
    const auto words = split(body.text, " \t\n");
    if (!words.empty() && words[0] == std::to_string(order) && !words[0].starts_with('0') &&
        words.size() != order)
      return {read_counted_edges(body)};
    const bool is_binary = body.text.find_first_not_of("01 \t\n") == std::string::npos;
    return is_binary ? read_matrix(body, rows_of(body)) : Graphs{read_counted_edges(body)};
  }
  // A long list goes on over lines, up to its semicolon.
  std::string text;
  std::size_t joined = 0;
  for (const std::string_view line : body.lines()) {
    text.append(line);
    ++joined;
    if (trim(line).ends_with(';') || (joined == 1 && trim(line).empty()))
      text.append(std::exchange(joined, 0), '\n');
    else
      text += ' ';
  }
  if (joined > 0) throw body.error(body.lines().size() - 1, "the last list lacks its semicolon");
  body.text = text;
  return read_adjacency_list(body);
}

}  // namespace

bool resembles_showg(const Document& document) { return order_in(document.lines().front()).has_value(); }

Graphs read_showg(const Document& document) {
  const auto lines = document.lines();
  Graphs graphs;
  for (std::size_t heading = 0, end = 1; heading < lines.size(); heading = end++) {
    Document body{document.source, document.first_line + heading + 1, "", document.options};
    for (; end < lines.size() && !order_in(lines[end]); ++end) body.text.append(lines[end]) += '\n';
    const std::uint64_t order = order_in(lines[heading]).value_or(0);
    const Graphs found = read_body(body, order);
    if (found.size() != 1 || static_cast<std::uint64_t>(found[0].graph.size()) != order)
      throw document.error(heading, "one graph with " + counted(order, "node") + " must follow this heading");
    graphs.push_back(found[0]);
  }
  return graphs;
}

}  // namespace crayon
