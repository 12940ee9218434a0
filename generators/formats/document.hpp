#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generators/formats/graph_reader.hpp"
#include "support/input_error.hpp"

namespace crayon {

/// A graph file that is read whole, from its first line with content.
struct Document {
  std::string source;
  std::size_t first_line = 1;
  std::string text;  ///< every line ends in '\n'

  [[nodiscard]] std::vector<std::string_view> lines() const {
    std::vector<std::string_view> all;
    for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(all.back().size() + 1))
      all.push_back(rest.substr(0, rest.find('\n')));
    return all;
  }
  /// `index` counts `lines()`.
  [[nodiscard]] InputError error(std::size_t index, const std::string& cause) const {
    return {source, first_line + index, cause};
  }
};

inline bool is_comment(std::string_view text) {
  return text.starts_with('#') || text.starts_with('%') || text.starts_with("//");
}

NamedGraph read_edge_list(const Document& document, const NoteSink& note);
bool is_dimacs(const Document& document);
NamedGraph read_dimacs(const Document& document);
NamedGraph read_dot(const Document& document);
std::vector<NamedGraph> read_graphml(const Document& document);

}  // namespace crayon
