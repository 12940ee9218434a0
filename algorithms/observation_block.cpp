#include "algorithms/observation_block.hpp"

#include <algorithm>
#include <numeric>

#include "support/bits.hpp"

namespace crayon {
namespace {

struct ObservationBits {
  static constexpr std::size_t size = 4096;
  std::array<std::uint64_t, size / 64> words{};

  void add(std::size_t index) { words[index / 64] |= bit(static_cast<int>(index % 64)); }
  /// Keeps those that are `inside` the others, or else outside.
  void keep(const ObservationBits& others, bool inside) {
    const std::uint64_t flip = inside ? 0 : ~std::uint64_t{0};
    for (std::size_t i = 0; i < words.size(); ++i) words[i] &= others.words[i] ^ flip;
  }
};

class ObservationBlock {
 public:
  ObservationBlock(std::span<const ColorCounts> observations, int colors) : at_least_(colors + 1) {
    for (std::size_t index = 0; index < observations.size(); ++index) {
      all.add(index);
      const ColorCounts& counts = observations[index];
      for (int row = 0; row <= colors; ++row) {
        const std::size_t amount =
            row < colors ? counts[row] : std::accumulate(counts.begin(), counts.end(), 0);
        if (at_least_[row].size() < amount) at_least_[row].resize(amount);
        for (std::size_t k = 0; k < amount; ++k) at_least_[row][k].add(index);
      }
    }
  }

  /// Keeps those of `bits` for which the guard has this `truth`.
  void keep_where(const Guard& guard, bool truth, ObservationBits& bits) const {
    using Kind = Guard::Kind;
    if (guard.kind == Kind::present)
      return bits.keep(at_least({Quantity::Kind::count, static_cast<std::uint64_t>(guard.color)}, 1), truth);
    if (guard.kind == Kind::negation) return keep_where(guard.operands.front(), !truth, bits);
    const Relation relation = guard.relation;
    const bool is_comparison = guard.kind == Kind::comparison;
    // The truth that demands something of every part; the other is its complement.
    const bool demanding = is_comparison ? relation == Relation::equal || relation == Relation::at_most ||
                                               relation == Relation::at_least
                                         : guard.kind == Kind::all_of;
    if (truth != demanding) {
      ObservationBits others = bits;
      keep_where(guard, demanding, others);
      return bits.keep(others, false);
    }
    for (const Guard& operand : guard.operands) keep_where(operand, truth, bits);
    if (!is_comparison) return;
    if (relation != Relation::at_most && relation != Relation::greater)
      keep_at_least(guard.left, guard.right, bits);
    if (relation != Relation::at_least && relation != Relation::less)
      keep_at_least(guard.right, guard.left, bits);
  }

  ObservationBits all;

 private:
  [[nodiscard]] const ObservationBits& at_least(const Quantity& quantity, std::uint64_t amount) const {
    if (quantity.kind == Quantity::Kind::number) return quantity.value >= amount ? all : none_;
    const auto& row = quantity.kind == Quantity::Kind::count ? at_least_[quantity.value] : at_least_.back();
    return amount == 0 ? all : amount <= row.size() ? row[amount - 1] : none_;
  }

  void keep_at_least(const Quantity& larger, const Quantity& smaller, ObservationBits& bits) const {
    if (smaller.kind == Quantity::Kind::number) return bits.keep(at_least(larger, smaller.value), true);
    if (larger.kind == Quantity::Kind::number) return bits.keep(at_least(smaller, larger.value + 1), false);
    for (std::size_t amount = 1; amount <= at_least_.back().size(); ++amount) {
      ObservationBits exceeding = at_least(smaller, amount);
      exceeding.keep(at_least(larger, amount), false);
      bits.keep(exceeding, false);
    }
  }

  std::vector<std::vector<ObservationBits>> at_least_;  ///< by color, then the degree; by amount from 1
  ObservationBits none_;
};

}  // namespace

std::vector<std::int16_t> first_matches(const Algorithm& algorithm, std::span<const ColorCounts> observations,
                                        ModeSet modes, const Limits& limits) {
  const std::size_t size = observations.size();
  const std::size_t rows = std::bit_width(algorithm.modes());
  std::vector<std::int16_t> matches(rows * size, no_rule);
  for (std::size_t base = 0; base < size; base += ObservationBits::size) {
    limits.poll();
    const std::size_t width = std::min(size - base, ObservationBits::size);
    const ObservationBlock block(observations.subspan(base, width), algorithm.color_count());
    std::vector<ObservationBits> unmatched(rows, block.all);
    for (int index = 0; index < algorithm.rule_count(); ++index) {
      const Rule& rule = algorithm.rules[index];
      const ModeSet its_modes = modes & rule.modes();
      if (its_modes == 0) continue;
      ObservationBits holds = block.all;
      block.keep_where(rule.guard, true, holds);
      for (std::size_t word = 0; 64 * word < width; ++word) {
        for (const int mode : Members(holds.words[word] == 0 ? 0 : its_modes)) {
          std::uint64_t& waiting = unmatched[mode].words[word];
          for (const int i : Members(waiting & holds.words[word]))
            matches[mode * size + base + 64 * word + i] = static_cast<std::int16_t>(index);
          waiting &= ~holds.words[word];
        }
      }
    }
  }
  return matches;
}

}  // namespace crayon
