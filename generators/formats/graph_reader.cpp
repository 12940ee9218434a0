#include "generators/formats/graph_reader.hpp"

#include <memory>

#include "generators/formats/document.hpp"
#include "generators/formats/graph6.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::size_t max_document_bytes = std::size_t{1} << 22;

/// The next line with content, trimmed.
std::optional<std::string_view> next_content(LineReader& lines) {
  while (const auto line = lines.next()) {
    const std::string_view text = trim(*line);
    if (!text.empty() && !is_comment(text) && text != ">>graph6<<" && text != ">>sparse6<<") return text;
  }
  return std::nullopt;
}

GraphStream stream_graph6(const std::shared_ptr<LineReader>& lines) {
  return [lines, previous = std::optional<Graph>()]() mutable -> std::optional<NamedGraph> {
    const auto text = next_content(*lines);
    if (!text) return std::nullopt;
    try {
      previous = parse_graph6(*text, previous ? &*previous : nullptr);
    } catch (const InputError& error) {
      throw lines->error(error.what());
    }
    return NamedGraph{*previous, {}, lines->line_number()};
  };
}

/// "graph{" is also a string of graph6 characters, though of the wrong length for its 40 nodes.
bool opens_dot(std::string_view line) {
  const auto words = split(line, " \t{\"");
  const std::string first = words.empty() ? "" : lower_case(words.front());
  return line.starts_with("/*") || first == "graph" || first == "digraph" || first == "strict";
}

std::vector<NamedGraph> read_document(const Document& document, const NoteSink& note) {
  const std::string_view first = trim(document.lines().front());
  if (first.starts_with('<') && first.size() > 1) return read_graphml(document);
  if (opens_dot(first)) return {read_dot(document)};
  return {is_dimacs(document) ? read_dimacs(document) : read_edge_list(document, note)};
}

}  // namespace

GraphStream read_graphs(ByteSource bytes, const std::string& source, const NoteSink& note) {
  const auto lines = std::make_shared<LineReader>(std::move(bytes), source);
  // Nothing is read before the first graph is asked for, so that waiting on a pipe is part of the sweep.
  return [lines, note, stream = GraphStream()]() mutable {
    if (stream) return stream();
    const auto first = next_content(*lines);
    if (!first)
      throw InputError(lines->name(), std::max<std::size_t>(lines->line_number(), 1),
                       "the file has no graph");
    lines->unread();
    if (looks_like_graph6(*first) && *first != "c" && !opens_dot(*first)) {
      stream = stream_graph6(lines);
    } else {
      const std::size_t first_line = lines->line_number();
      stream = stream_of(read_document(
          {lines->name(), first_line, lines->rest(max_document_bytes)},
          note ? note : [](const std::string&) {}));
    }
    return stream();
  };
}

GraphStream stream_of(std::vector<NamedGraph> graphs) {
  return [graphs = std::move(graphs), next = std::size_t{0}]() mutable {
    return next < graphs.size() ? std::optional(graphs[next++]) : std::nullopt;
  };
}

}  // namespace crayon
