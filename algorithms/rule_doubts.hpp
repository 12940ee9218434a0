// Finds text that the grammar takes, but in another sense than its author is likely to have meant.
#pragma once

#include <string_view>
#include <vector>

#include "algorithms/algorithm.hpp"

namespace crayon {

/// Whether the text begins as a comment does in some other language.
bool begins_foreign_comment(std::string_view text);

struct PlacedWord {
  std::size_t line = 0, column = 0;
  std::string text;
};

/// Where those parts of a rule file stand that an Algorithm keeps no place for.
struct RuleFilePlaces {
  std::size_t name_line = 0, colors_line = 0, memory_line = 0;
  std::vector<std::size_t> color_columns;
  /// Each M after "in" that is also the name of a state, in the guard of a rule for all states.
  std::vector<PlacedWord> states_in_guards;
};

/// In the order of their lines. In a sketch, holes may use the colors that no rule names.
std::vector<Doubt> doubts_about(const Algorithm& algorithm, const RuleFilePlaces& places);

}  // namespace crayon
