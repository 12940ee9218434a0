#include "generators/formats/graph_reader.hpp"

#include <algorithm>
#include <exception>
#include <memory>
#include <utility>

#include "generators/formats/foreign_formats.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/readers.hpp"
#include "generators/formats/recognition.hpp"
#include "support/gzip.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::size_t max_document_bytes = std::size_t{1} << 22;

/// The next line with content, trimmed.
std::optional<std::string_view> next_content(LineReader& lines) {
  while (const auto line = lines.next()) {
    const std::string_view text = trim(*line);
    if (is_matrix_market_banner(text) ||
        (!text.empty() && !is_comment(text) && text != ">>graph6<<" && text != ">>sparse6<<"))
      return text;
  }
  return std::nullopt;
}

std::string describe(const NamedGraph& named) {
  const Graph& graph = named.graph;
  std::string text = counted(graph.size(), "node") + ", " + counted(graph.edges().size(), "edge");
  if (graph.connected()) return text;
  text += ", disconnected into";
  for (NodeSet left = graph.nodes(); left != 0;) {
    const NodeSet component = reachable(graph.rows(), lowest(left), left);
    text += " {" + named.list(component) + "}";
    left &= ~component;
  }
  return text;
}

class GraphFile {
 public:
  GraphFile(ByteSource bytes, const std::string& source, ReadOptions options)
      : lines_(refusing_binary_codes(decompressed(std::move(bytes), source), source), source),
        options_(std::move(options)) {}

  /// Looks at the first line with content, and leaves it unread.
  bool begins_with_graph6() {
    const auto first = next_content(lines_);
    if (!first)
      throw InputError(lines_.name(), std::max<std::size_t>(lines_.line_number(), 1),
                       "the file has no graph");
    lines_.unread();
    if (options_.format) return options_.format == InputFormat::graph6;
    return is_graph6(*first) || (looks_like_graph6(*first) && first->find_first_of(">:&+") == 0);
  }

  std::optional<NamedGraph> next() {
    if (trouble_) std::rethrow_exception(trouble_);
    if (second_) return std::exchange(second_, std::nullopt);
    if (stream_) return stream_();
    const std::string notation = open();
    std::optional<NamedGraph> first = stream_();
    // A fault in the second graph counts only once the first has been dealt with.
    try {
      second_ = stream_();
      if (first && !second_) options_.note(lines_.name() + ": read as " + notation + ": " + describe(*first));
    } catch (...) {
      trouble_ = std::current_exception();
    }
    return first;
  }

 private:
  /// Returns the name of the notation.
  std::string open() {
    if (begins_with_graph6()) {
      const bool is_sparse = lines_.next().value_or("").find(':') != std::string_view::npos;
      lines_.unread();
      stream_ = [this] { return next_graph6(); };
      return is_sparse ? "sparse6" : "graph6";
    }
    Document document{lines_.name(), lines_.line_number(), "", options_};
    const std::string first(trim(lines_.next().value_or("")));
    lines_.unread();
    for (std::size_t contents = 0; const auto line = lines_.next();) {
      document.text.append(*line) += '\n';
      if (document.text.size() > max_document_bytes)
        throw lines_.error("only graph6 and sparse6 files may be larger than " +
                           counted(max_document_bytes, "byte") + ", and this does not begin as one");
      if (!trim(*line).empty() && !is_comment(trim(*line)) && ++contents == 2 && is_graph6(trim(*line)))
        refuse_as_graph6(document, first);
    }
    if (trim(document.text) == first && !first.ends_with('}') && !first.ends_with(']'))
      refuse_as_graph6(document, first);
    Reading reading = read_document(std::move(document));
    if (reading.may_end_anywhere) note_if_cut();
    stream_ = stream_of(std::move(reading.graphs));
    return reading.notation;
  }

  /// A word that is no graph6 is damaged graph6 if it stands alone or above sound graph6, and else a title.
  static void refuse_as_graph6(const Document& document, const std::string& first) {
    try {
      if (!document.options.format && looks_like_graph6(first)) parse_graph6(first);
    } catch (const InputError& error) {
      throw document.error(0, error.what() + std::string(" (--input-format names another format)"));
    }
  }

  void note_if_cut() const {
    if (lines_.ends_in_mid_line())
      options_.note(
          lines_.error("the last line has no line break; if the file was cut off, edges are missing").what());
  }

  std::optional<NamedGraph> next_graph6() {
    const auto text = next_content(lines_);
    if (!text) return std::nullopt;
    try {
      previous_ = parse_graph6(*text, previous_ ? &*previous_ : nullptr);
    } catch (const InputError& error) {
      throw lines_.error(error.what());
    }
    if (text->find_first_of(":;") != std::string_view::npos) note_if_cut();  // graph6 has a known length
    return NamedGraph{*previous_, {}, lines_.line_number()};
  }

  LineReader lines_;
  ReadOptions options_;
  GraphStream stream_;
  std::optional<Graph> previous_;
  std::optional<NamedGraph> second_;
  std::exception_ptr trouble_;
};

}  // namespace

GraphStream read_graphs(ByteSource bytes, const std::string& source, const ReadOptions& options) {
  // Nothing is read before the first graph is asked for, so that waiting on a pipe is part of the sweep.
  return [file = std::make_shared<GraphFile>(std::move(bytes), source, options)] { return file->next(); };
}

bool is_graph6_file(ByteSource bytes, const std::string& source, const ReadOptions& options) {
  return GraphFile(std::move(bytes), source, options).begins_with_graph6();
}

GraphStream stream_of(std::vector<NamedGraph> graphs) {
  return [graphs = std::move(graphs), next = std::size_t{0}]() mutable {
    return next < graphs.size() ? std::optional(graphs[next++]) : std::nullopt;
  };
}

NamedGraph parse_edges(std::string_view text, bool undirected) {
  const Document document{"", 0, std::string(text) + "\n", {.undirected = undirected}};
  GraphBuilder builder(document);
  const auto words = split(text, " \t\r\n,;");
  const auto is_edge = [](std::string_view word) { return split_at_link(word).has_value(); };
  if (words.size() == 1 && whole_number(words[0])) {
    builder.add_node(0, words[0]);
  } else if (resembles_literal(document)) {
    add_pairs(document, parse_literal(document), builder);
  } else if (const auto other = std::ranges::find_if_not(words, is_edge); other != words.end()) {
    throw InputError("expected an edge such as 0-1, found " + in_quotes(*other) +
                     "; graph6 goes with --graph, and a file with --graphs");
  } else {
    for (const std::string_view word : words) builder.add_edge(0, split_at_link(word).value());
  }
  return builder.build(0);
}

}  // namespace crayon
