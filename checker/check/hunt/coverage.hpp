#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "support/bits.hpp"

namespace crayon {

/// What executions have shown of a table, so that a hunt can keep to the graphs that show something new.
class Coverage {
 public:
  explicit Coverage(int rules) : firings_(rules), smallest_(std::size_t{1} << feature_bits, unseen) {}

  /// Whether the rule is rare, or has not yet fired with a like observation on so small a graph.
  bool note(int rule, const ColorCounts& counts, int nodes) {
    constexpr std::uint64_t rare = 20;
    bool is_new = ++firings_[rule] <= rare;
    // Whole observations are too many to tell apart; the count of one color, or of two, is a feature.
    std::uint64_t present = 0;
    for (int color = 0; color < max_colors; ++color) present |= counts[color] > 0 ? bit(color) : 0;
    is_new |= note_feature(rule, present << 32, nodes);
    for (const int one : Members(present)) {
      for (const int two : Members(present & ~first_bits(one)))
        is_new |= note_feature(
            rule, (one << 8 | counts[one]) << 12 | two << 8 | std::min(counts[two], most_paired), nodes);
    }
    return is_new;
  }

  [[nodiscard]] std::uint64_t firings(int rule) const { return firings_[rule]; }

 private:
  static constexpr int feature_bits = 20;
  static constexpr std::uint8_t unseen = 255;
  static constexpr std::uint8_t most_paired = 12;

  /// Features that share a slot hide each other, which only makes the hunt less keen.
  bool note_feature(int rule, std::uint64_t feature, int nodes) {
    std::uint8_t& smallest =
        smallest_[(feature ^ static_cast<std::uint64_t>(rule) << 48) * 0x9E3779B97F4A7C15U >>
                  (64 - feature_bits)];
    if (smallest <= nodes) return false;
    smallest = static_cast<std::uint8_t>(nodes);
    return true;
  }

  std::vector<std::uint64_t> firings_;
  std::vector<std::uint8_t> smallest_;
};

}  // namespace crayon
