#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include "generators/formats/markup.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

void refuse_deep_nesting(const Document& document) {
  // Closing braces are not subtracted, as they might stand in strings.
  constexpr std::ptrdiff_t most_braces = std::ptrdiff_t{10} * max_markup_depth;
  const auto lines = document.lines();
  std::ptrdiff_t braces = 0;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    braces += std::ranges::count(lines[index], '{');
    if (braces > most_braces) throw document.error(index, "more than " + counted(most_braces, "subgraph"));
  }
}

MarkupGraph parse_dot(const std::string& text) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                        boost::property<boost::vertex_name_t, std::string>>
      graph;
  boost::dynamic_properties properties(boost::ignore_other_properties);
  properties.property("node_id", boost::get(boost::vertex_name, graph));
  boost::read_graphviz(text, graph, properties);
  MarkupGraph found;
  for (const auto node : boost::make_iterator_range(boost::vertices(graph)))
    found.names.push_back(boost::get(boost::vertex_name, graph, node));
  for (const auto edge : boost::make_iterator_range(boost::edges(graph)))
    found.edges.emplace_back(boost::source(edge, graph), boost::target(edge, graph));
  return found;
}

/// Boost names the token, as in: (token is "<identifier> 'x'").
std::size_t line_of_syntax_error(const Document& document, std::string_view message) {
  const std::size_t open = message.rfind("> '");
  const std::size_t close = message.rfind('\'');
  if (open == std::string_view::npos || close <= open + 3) return document.lines().size() - 1;
  return line_mentioning(document, message.substr(open + 3, close - open - 3));
}

}  // namespace

NamedGraph read_dot(const Document& document) {
  refuse_deep_nesting(document);
  MarkupGraph found;
  try {
    // Boost skips a strict graph's loops silently; without the keyword they are seen and refused.
    const std::string_view text = trim(document.text);
    found = parse_dot(std::string(text.substr(lower_case(text.substr(0, 7)) == "strict " ? 7 : 0)) + "\n");
  } catch (const boost::directed_graph_error&) {
    throw document.error(line_mentioning(document, "digraph"), "a directed graph: graphs must be undirected");
  } catch (const std::exception& error) {
    throw document.error(line_of_syntax_error(document, error.what()),
                         "not valid DOT: " + printable(std::string_view(error.what()).substr(0, 200)));
  }
  return build_markup_graph(document, found);
}

}  // namespace crayon
