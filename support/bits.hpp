#pragma once

#include <bit>
#include <cstdint>

namespace crayon {

/// Sets of nodes and of colors are bit masks; these are the set operations that need a name.
constexpr std::uint64_t bit(int index) { return std::uint64_t{1} << index; }
constexpr std::uint64_t first_bits(int count) { return count >= 64 ? ~std::uint64_t{0} : bit(count) - 1; }
constexpr bool contains(std::uint64_t set, int index) { return (set >> index & 1) != 0; }
constexpr int lowest(std::uint64_t set) { return std::countr_zero(set); }
/// Spelt out because std::popcount is a library call on baseline x86-64; compilers know the pattern.
constexpr int size_of(std::uint64_t set) {
  set -= set >> 1 & 0x5555555555555555U;
  set = (set & 0x3333333333333333U) + (set >> 2 & 0x3333333333333333U);
  return static_cast<int>(((set + (set >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}
constexpr std::uint64_t without_lowest(std::uint64_t set) { return set & (set - 1); }

/// `for (int node : Members(set))`, in increasing order.
class Members {
 public:
  constexpr explicit Members(std::uint64_t set) : set_(set) {}
  [[nodiscard]] constexpr Members begin() const { return *this; }
  [[nodiscard]] static constexpr Members end() { return Members(0); }
  constexpr int operator*() const { return lowest(set_); }
  constexpr void operator++() { set_ = without_lowest(set_); }
  constexpr bool operator==(const Members&) const = default;

 private:
  std::uint64_t set_;
};

}  // namespace crayon
