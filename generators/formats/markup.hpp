#pragma once

#include <utility>

#include "generators/formats/document.hpp"

namespace crayon {

/// What one of Boost's readers found: the names of the nodes, and edges between their indices.
struct MarkupGraph {
  std::vector<std::string> names;
  std::vector<std::pair<std::size_t, std::size_t>> edges;
};

/// Boost's parsers recurse, so deeper nesting is refused before they see it.
constexpr int max_markup_depth = 100;

/// Boost keeps no positions, so errors point to the first line that mentions the nodes at fault.
NamedGraph build_markup_graph(const Document& document, const MarkupGraph& found);
/// The index of the first line that has `word` as a whole word so many times, or 0.
std::size_t line_mentioning(const Document& document, std::string_view word, int times = 1);

}  // namespace crayon
