#include "generators/formats/markup.hpp"

#include <cctype>

#include "generators/formats/graph_builder.hpp"

namespace crayon {

std::size_t line_mentioning(const Document& document, std::string_view word, int times) {
  const auto lines = document.lines();
  for (std::size_t index = 0; index < lines.size() && !word.empty(); ++index) {
    const std::string_view line = lines[index];
    const auto is_letter = [&](std::size_t at) {
      return at < line.size() && std::isalnum(static_cast<unsigned char>(line[at])) != 0;
    };
    int found = 0;
    for (std::size_t at = line.find(word); at != std::string_view::npos;
         at = line.find(word, at + word.size())) {
      if (!is_letter(at - 1) && !is_letter(at + word.size())) ++found;
    }
    if (found >= times) return index;
  }
  return 0;
}

NamedGraph build_markup_graph(const Document& document, const MarkupGraph& found) {
  GraphBuilder builder;
  std::string_view culprit;
  int mentions = 1;
  try {
    for (const std::string& name : found.names) builder.add_node(culprit = name);
    mentions = 2;
    for (const auto& [a, b] : found.edges) builder.add_edge(culprit = found.names[a], found.names[b]);
    return builder.build(document.first_line);
  } catch (const InputError& error) {
    throw document.error(line_mentioning(document, culprit, mentions), error.what());
  }
}

}  // namespace crayon
