#include "algorithms/rule_table.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "algorithms/observation_block.hpp"

namespace crayon {

RuleTable::RuleTable(Algorithm algorithm)
    : algorithm_(std::move(algorithm)), colors_(algorithm_.color_count()) {
  static std::atomic<std::uint64_t> tables = 0;
  serial_ = ++tables;
  for (const Rule& rule : algorithm_.rules) {
    if (rule.guard.needs_counts()) counting_modes_ |= rule.modes() & algorithm_.modes();
    may_paint_first_color_ |= rule.paint == first_color;
  }
  constexpr std::size_t parts_between_polls = 1 << 18;
  if (counting_modes_ != 0)
    poll_mask_ =
        std::bit_floor(std::clamp<std::size_t>(parts_between_polls / algorithm_.size(), 1, 4096)) - 1;
  std::vector<ColorCounts> observations(bit(colors_));
  for (ColorSet seen = 0; seen < observations.size(); ++seen) {
    for (const int color : Members(seen)) observations[seen][color] = 1;
  }
  first_match_ = first_matches(algorithm_, observations, algorithm_.modes() & ~counting_modes_);
}

int RuleTable::match(int mode, const ColorCounts& counts) const {
  struct Remembered {
    std::array<std::uint64_t, 2> counts{};
    std::uint64_t table_and_mode = 0;
    int rule = no_rule;
  };
  // Few observations occur, again and again. The hash only picks the slot.
  thread_local std::vector<Remembered> recent(1 << 12);
  const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(counts);
  const std::uint64_t owner = serial_ * max_modes + mode;
  Remembered& slot =
      recent[((words[0] * 0x9E3779B97F4A7C15U) + (words[1] * 31 + owner) * 0xC2B2AE3D27D4EB4FU) >> 52];
  if (slot.table_and_mode != owner || slot.counts[0] != words[0] || slot.counts[1] != words[1])
    slot = {words, owner, algorithm_.match(mode, counts)};
  return slot.rule;
}

}  // namespace crayon
