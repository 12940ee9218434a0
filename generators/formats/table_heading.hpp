// Finds the title rows and the header of an edge table, and the two columns that hold the nodes.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "generators/formats/rows.hpp"

namespace crayon {

struct EdgeTable {
  std::optional<Row> header;
  std::array<std::size_t, 2> columns = {0, 1};
  bool columns_are_named = false;  ///< their titles say that they hold nodes
  bool has_further_node_titles = false;
  Rows rows;  ///< below the header; at least one
};

/// Notes each row that it takes for a title or a header.
EdgeTable take_heading(const Document& document, Rows rows);

bool share_a_name(std::span<const Row> rows, std::size_t one, std::size_t two);
/// Such as "Source", "to" or "node_1".
bool is_node_title(std::string_view title);
/// Such as "weight" or "label".
bool is_attribute_title(std::string_view title);
/// Such as "neighbors" or "adj 2".
bool is_neighbor_title(std::string_view title);

}  // namespace crayon
