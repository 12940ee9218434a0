#include "generators/formats/foreign_formats.hpp"

#include <set>

#include "generators/formats/words.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

bool is_gml(const Document& document) {
  const auto words = split(std::string_view(document.text).substr(0, 1000), " \t\n");
  for (std::size_t at = 0; at + 2 < words.size() && is_among(words[0], "graph graph[ creator version");
       ++at) {
    if ((words[at] == "graph" && words[at + 1] == "[") ||
        (words[at] == "graph[" && is_among(words[at + 1], "node directed id comment label name")))
      return true;
  }
  return false;
}

/// Nodes, each once with a label, then a lone #, then edges between those nodes.
bool is_tgf(const Document& document) {
  std::set<std::string_view> ids;
  bool in_edges = false;
  bool has_edge = false;
  for (const std::string_view line : document.lines()) {
    const auto words = split(line);
    if (words.empty()) continue;
    if (trim(line) == "#" && !in_edges) {
      in_edges = true;
    } else if (in_edges ? words.size() < 2 || !ids.contains(words[0]) || !ids.contains(words[1])
                        : !ids.insert(words[0]).second) {
      return false;
    } else {
      has_edge = in_edges;
    }
  }
  return has_edge;
}

void refuse_binary_code(std::string_view head, const std::string& source) {
  for (const std::string_view kind : {"planar", "edge", "multi", "embed"}) {
    if (head.starts_with(">>" + std::string(kind) + "_code")) {
      throw InputError(source, 1,
                       "this is " + std::string(kind) +
                           " code, a binary format that crayon does not read; give graph6, which plantri "
                           "writes with -g");
    }
  }
}

}  // namespace

ByteSource refusing_binary_codes(ByteSource bytes, const std::string& source) {
  return [bytes = std::move(bytes), source, head = std::string()]() mutable {
    constexpr std::size_t header_bytes = 16;
    const std::string_view more = bytes();
    if (head.size() < header_bytes) {
      head += more.substr(0, header_bytes);
      refuse_binary_code(head, source);
    }
    return more;
  };
}

void refuse_foreign_formats(const Document& document) {
  const auto refuse = [&](const std::string& format) {
    throw document.error(0,
                         "this looks like " + format +
                             ", which crayon does not read; networkx and igraph can convert it to GraphML, "
                             "and --input-format overrides this guess");
  };
  const auto first_words = split(document.lines().front());
  const std::string_view first = first_words.empty() ? "" : first_words[0];
  if (is_gml(document)) refuse("GML");
  if (is_tgf(document)) refuse("the Trivial Graph Format (TGF)");
  if (is_among(first, "*vertices *network")) refuse("Pajek's format");
  if (first == "LEDA.GRAPH") refuse("LEDA's format");
  if (first.starts_with("nodedef>")) refuse("GDF");
}

}  // namespace crayon
