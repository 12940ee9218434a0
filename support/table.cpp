#include "support/table.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

std::size_t shown_width(const std::string& cell) { return count_characters(escape_invisible(cell)); }

}  // namespace

std::string Table::text(const std::string& indent) const {
  // One very long cell must not pad every other row to its width.
  constexpr std::size_t widest = 100;
  std::vector<std::size_t> widths(alignment_.size());
  for (const auto& row : rows_) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], std::min(widest, shown_width(row[i])));
  }
  std::string text;
  for (const auto& row : rows_) {
    std::string line = indent;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - std::min(widths[i], shown_width(row[i])), ' ');
      line.append(alignment_[i] == 'r' ? padding + row[i] : row[i] + padding).append("  ");
    }
    line.erase(line.find_last_not_of(' ') + 1);
    text.append(line) += '\n';
  }
  return text;
}

std::string Table::markdown() const {
  std::string text;
  for (const auto& row : rows_) {
    for (const std::string& cell : row) {
      text += "| ";
      for (const char letter : cell) text.append(letter == '|' ? "\\" : "") += letter;
      text += ' ';
    }
    text += "|\n";
    if (&row != &rows_.front()) continue;
    for (const char side : alignment_) text += side == 'r' ? "|--:" : "|---";
    text += "|\n";
  }
  return text;
}

}  // namespace crayon
