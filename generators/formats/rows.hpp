// Cuts a document into rows of cells, for the formats that are tables: CSV, TSV and columns of plain text.
#pragma once

#include <string>
#include <vector>

#include "generators/formats/document.hpp"

namespace crayon {

struct Cell {
  std::string text;
  bool quoted = false;
};

struct Row {
  std::size_t index = 0;    ///< of its first line
  std::vector<Cell> cells;  ///< the last is not empty
  std::vector<Cell> words;  ///< the same text, cut at every separator and space
  char separator = ' ';
  bool after_blank = false;
  std::string comment;  ///< at the end of the line

  /// Empty beyond the last cell.
  [[nodiscard]] const std::string& operator[](std::size_t column) const;
};
using Rows = std::vector<Row>;

/// Tabs, semicolons or commas separate cells, whichever most rows have; spaces do where a row has none of
/// them. Nothing is cut inside double quotes or brackets. Comments and empty rows give no row.
Rows rows_of(const Document& document);

}  // namespace crayon
