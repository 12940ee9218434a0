// Finds text that the grammar takes, but in another sense than its author is likely to have meant.
#pragma once

#include <string_view>
#include <vector>

#include "algorithms/algorithm.hpp"

namespace crayon {

/// Whether the text begins as a comment does in some other language.
bool begins_foreign_comment(std::string_view text);

/// Where the parts of a rule file stand that are no rules.
struct HeadingPlaces {
  std::size_t name_line = 0, colors_line = 0, memory_line = 0;
  std::vector<std::size_t> color_columns;
};

/// In the order of their lines. In a sketch, holes may use the colors that no rule names.
std::vector<Doubt> doubts_about(const Algorithm& algorithm, const HeadingPlaces& places);

}  // namespace crayon
