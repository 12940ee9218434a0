#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generators/formats/read_options.hpp"
#include "support/input_error.hpp"

namespace crayon {

/// A graph file that is read whole, from its first line with content. An `index` counts its `lines()`.
struct Document {
  std::string source;  ///< empty for text that is no file, whose errors then have no place
  std::size_t first_line = 1;
  std::string text;  ///< every line ends in '\n'
  ReadOptions options;

  [[nodiscard]] std::vector<std::string_view> lines() const;
  [[nodiscard]] InputError error(std::size_t index, const std::string& cause) const;
  void note(std::size_t index, const std::string& remark) const { options.note(error(index, remark).what()); }
  /// Refuses `what`, such as "a directed edge", unless the user asked to ignore directions.
  void drop_direction(std::size_t index, const std::string& what) const;
  /// Refuses a file that might as well be something else, unless the user named its format.
  void doubt(std::size_t index, const std::string& cause) const;
};

/// Whether the text begins with #, % or //, and not with a spreadsheet's error value.
bool is_comment(std::string_view text);
/// Whether the text begins with a cell such as #N/A or #REF!.
bool is_error_value(std::string_view text);

}  // namespace crayon
