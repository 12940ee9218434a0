// Compiles an algorithm for quick look-up.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "support/bits.hpp"

namespace crayon {

/// An algorithm compiled for speed: the first matching rule for every mode and set of colors seen.
class RuleTable {
 public:
  explicit RuleTable(Algorithm algorithm);

  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  /// Whether a rule for this mode counts neighbors. Those take the `match` with counts.
  [[nodiscard]] bool needs_counts(int mode) const { return contains(counting_modes_, mode); }
  [[nodiscard]] bool needs_counts() const { return counting_modes_ != 0; }
  [[nodiscard]] int match(int mode, ColorSet seen) const {
    return first_match_[static_cast<std::size_t>(mode) << colors_ | seen];
  }
  [[nodiscard]] int match(int mode, const ColorCounts& counts) const;
  /// If not, a node in the first color is one that the agent never stood on.
  [[nodiscard]] bool may_paint_first_color() const { return may_paint_first_color_; }
  /// Whether an engine should look for an interrupt before this action. Long guards that count make it often.
  [[nodiscard]] bool is_time_to_poll(std::size_t actions) const { return (actions & poll_mask_) == 0; }

 private:
  Algorithm algorithm_;
  int colors_;
  std::uint64_t serial_ = 0;  ///< tells tables apart in what threads remember
  ModeSet counting_modes_ = 0;
  bool may_paint_first_color_ = false;
  std::size_t poll_mask_ = 4095;
  std::vector<std::int16_t> first_match_;
};

}  // namespace crayon
