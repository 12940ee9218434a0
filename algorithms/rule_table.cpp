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
  constexpr std::size_t parts_between_polls = 1 << 18;
  if (counting_colors_ != 0)
    poll_mask_ =
        std::bit_floor(std::clamp<std::size_t>(parts_between_polls / algorithm_.size(), 1, 4096)) - 1;
  for (ColorSet base = 0; base < bit(colors_); base += ObservationBits::size) tabulate(base);
}

// A block of observations at a time, and each guard once for all own colors: 16 colors make a million
// entries.
void RuleTable::tabulate(ColorSet base) {
  const std::size_t width = std::min<std::size_t>(bit(colors_), ObservationBits::size);
  Presence presence;
  ObservationBits all;
  for (std::size_t i = 0; i < width; ++i) {
    all.add(i);
    if (base + i != 0) presence.of_any.add(i);
    for (const int color : Members(base + i)) presence.of_color[color].add(i);
  }
  std::vector<ObservationBits> unmatched(colors_, all);
  for (int index = 0; index < algorithm_.rule_count(); ++index) {
    const Rule& rule = algorithm_.rules[index];
    const ColorSet owns = (rule.own == any_color ? first_bits(colors_) : bit(rule.own)) & ~counting_colors_;
    if (owns == 0) continue;
    ObservationBits holds = all;
    rule.guard.keep_where(true, presence, holds);
    for (std::size_t word = 0; 64 * word < width; ++word) {
      for (const int own : Members(holds.words[word] == 0 ? 0 : owns)) {
        std::uint64_t& waiting = unmatched[own].words[word];
        for (const int i : Members(waiting & holds.words[word]))
          first_match_[(static_cast<std::size_t>(own) << colors_) + base + 64 * word + i] =
              static_cast<std::int16_t>(index);
        waiting &= ~holds.words[word];
      }
    }
  }
}

}  // namespace crayon
