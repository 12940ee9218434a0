#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include "generators/formats/markup.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// The length of the comment, string, word or other character at the front.
std::size_t token_length(std::string_view text) {
  const auto through = [&](std::string_view closing, std::size_t from) {
    return std::min(text.find(closing, from), text.size()) + closing.size();
  };
  const auto in_word = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '.' ||
           (letter & 0x80) != 0;
  };
  if (text.starts_with("/*")) return through("*/", 2);
  if (text.starts_with("//") || text.starts_with('#')) return through("\n", 1);
  std::size_t length = 1;
  if (text.starts_with('"')) {
    while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2 : 1;
    return length + 1;
  }
  for (int open = text.starts_with('<') ? 1 : 0; open > 0 && length < text.size(); ++length)
    open += text[length] == '<' ? 1 : text[length] == '>' ? -1 : 0;
  while (in_word(text[0]) && length < text.size() && in_word(text[length])) ++length;
  return length;
}

bool needs_quotes(std::string_view token) {
  return token.starts_with('<') || (!token.starts_with('"') && count_characters(token) != token.size());
}

std::string in_dot_quotes(std::string_view token) {
  if (token.starts_with('<') && token.ends_with('>')) token = token.substr(1, token.size() - 2);
  std::string text = "\"";
  for (const char letter : token) text.append(letter == '"' || letter == '\\' ? "\\" : "") += letter;
  return text + '"';
}

/// Boost 1.74 takes no subgraph without the keyword, no unquoted name beyond ASCII and few HTML labels, and
/// it drops the loops of a strict graph silently. This says the same graph in the words that it reads well.
std::string for_boost(const Document& document) {
  std::string text;
  std::array<std::string, 2> last_words;
  int depth = 0;
  for (std::string_view rest = document.text; !rest.empty();) {
    const std::string_view token = rest.substr(0, token_length(rest));
    rest.remove_prefix(token.size());
    if (trim(token).empty() || is_comment(token) || token.starts_with("/*") ||
        (depth == 0 && lower_case(token) == "strict")) {
      text.append(std::ranges::count(token, '\n'), '\n') += ' ';
      continue;
    }
    if (depth == 0 && last_words[0] == "}")
      throw document.error(std::ranges::count(text, '\n'),
                           "text after the graph: a DOT file holds one graph");
    if (token == "{" && depth++ > 0 && last_words[0] != "subgraph" &&
        (last_words[1] != "subgraph" || last_words[0] == "{"))
      text += " subgraph ";
    if (token == "}") depth = std::max(0, depth - 1);
    if (depth > max_markup_depth)
      throw document.error(std::ranges::count(text, '\n'),
                           "subgraphs are nested more than " + std::to_string(max_markup_depth) + " deep");
    text += needs_quotes(token) ? in_dot_quotes(token) : std::string(token);
    last_words = {lower_case(token), last_words[0]};
  }
  return text;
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
  const std::string text = for_boost(document);
  MarkupGraph found;
  try {
    found = parse_dot(text);
  } catch (const boost::directed_graph_error&) {
    throw document.error(line_mentioning(document, "digraph"), "a directed graph: graphs must be undirected");
  } catch (const std::exception& error) {
    throw document.error(line_of_syntax_error(document, error.what()),
                         "not valid DOT: " + printable(std::string_view(error.what()).substr(0, 200)));
  }
  return build_markup_graph(document, found);
}

}  // namespace crayon
