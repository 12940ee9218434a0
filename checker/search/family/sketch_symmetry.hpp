#pragma once

#include "checker/search/family/table_family.hpp"
#include "support/limits.hpp"

namespace crayon {

/// An exchange of colors that maps the tables of a `per_rule` family to tables of the family. It fixes the
/// first color, so the image of a table is correct exactly if the table is.
struct SketchSymmetry {
  std::vector<int> colors;  ///< the image of each
  std::vector<int> lines;   ///< likewise; no_rule for a line that never fires

  [[nodiscard]] Value image_of(Value value) const {
    if (Move* move = std::get_if<Move>(&value)) {
      move->paint = colors[move->paint];
      if (move->target < max_colors) move->target = colors[move->target];
    }
    return value;
  }
  [[nodiscard]] bool fixes(const Variable& line) const {
    const int number = std::get<TableLine>(line).number;
    return lines[number] == number;
  }
};

/// All but the identity. None with new lines, whose places depend on the order of the sketch's, or where the
/// lines cannot be told by trying all sets of colors. Throws Cancelled.
std::vector<SketchSymmetry> symmetries_of(const TableFamily& family, const Limits& limits);

}  // namespace crayon
