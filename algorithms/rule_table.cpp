#include "algorithms/rule_table.hpp"

#include <algorithm>
#include <utility>

namespace crayon {

RuleTable::RuleTable(Algorithm algorithm)
    : algorithm_(std::move(algorithm)),
      colors_(algorithm_.color_count()),
      first_match_(static_cast<std::size_t>(colors_) << colors_, no_rule) {
  for (const Rule& rule : algorithm_.rules) {
    if (rule.guard.needs_counts())
      counting_colors_ |= rule.own == any_color ? first_bits(colors_) : bit(rule.own);
    may_paint_first_color_ |= rule.paint == first_color;
  }
  for (const int own : Members(first_bits(colors_) & ~counting_colors_)) tabulate(own);
}

// 64 sets of colors at a time, which keeps 16 colors (a million entries) within milliseconds.
void RuleTable::tabulate(int own) {
  const ColorSet sets = bit(colors_);
  const int width = static_cast<int>(std::min<ColorSet>(sets, 64));
  for (ColorSet base = 0; base < sets; base += 64) {
    std::array<std::uint64_t, max_colors> presence{};
    for (int i = 0; i < width; ++i) {
      for (const int color : Members(base + i)) presence[color] |= bit(i);
    }
    std::uint64_t unmatched = first_bits(width);
    for (int index = 0; index < algorithm_.rule_count() && unmatched != 0; ++index) {
      const Rule& rule = algorithm_.rules[index];
      if (!rule.applies_to(own)) continue;
      const std::uint64_t matched = unmatched & rule.guard.holds_in_bits(presence);
      for (const int i : Members(matched))
        first_match_[own * sets + base + i] = static_cast<std::int16_t>(index);
      unmatched &= ~matched;
    }
  }
}

}  // namespace crayon
