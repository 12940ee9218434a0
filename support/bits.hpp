#pragma once

#include <bit>
#include <cstdint>

namespace crayon {

/// Sets of nodes and of colors are bit masks; these are the set operations that need a name.
constexpr std::uint64_t bit(int index) { return std::uint64_t{1} << index; }
constexpr std::uint64_t first_bits(int count) { return count >= 64 ? ~std::uint64_t{0} : bit(count) - 1; }
constexpr bool contains(std::uint64_t set, int index) { return (set >> index & 1) != 0; }
constexpr int lowest(std::uint64_t set) { return std::countr_zero(set); }
constexpr int size_of(std::uint64_t set) { return std::popcount(set); }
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
