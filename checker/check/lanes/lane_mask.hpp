#pragma once

#include "checker/check/lanes/kernel_prelude.hpp"

namespace crayon {

/// A slice of a LaneSet in the registers of one instruction set. `Vectors` names their `Type`, tests for
/// `any` bit, and says how many `words` a slice has.
template <class Vectors>
struct alignas(std::min(8 * Vectors::words, 64)) LaneMask {
  using Vector = typename Vectors::Type;
  static constexpr int parts = 8 * Vectors::words / sizeof(Vector);

  // Not a std::array: a template argument would lose the vector attribute.
  Vector part[parts];  // NOLINT(modernize-avoid-c-arrays)

  LaneMask() = default;
  // Not defaulted, so that masks cross calls in memory. Under a target pragma, GCC 12 returns a struct of one
  // vector in a register and then clears all but its lowest 128 bits with vzeroupper. That hits AVX2 as well
  // as AVX-512.
  LaneMask(const LaneMask& other) {  // NOLINT(modernize-use-equals-default)
    for (int i = 0; i < parts; ++i) part[i] = other.part[i];
  }
  LaneMask& operator=(const LaneMask&) = default;

  static LaneMask none() {
    LaneMask mask;
    for (int i = 0; i < parts; ++i) mask.part[i] = Vector{};
    return mask;
  }
  static LaneMask of(const LaneSet& set, int first_word) {
    LaneMask mask;
    std::memcpy(mask.part, &set.words[first_word], sizeof(mask.part));
    return mask;
  }
  void store(LaneSet& set, int first_word) const { std::memcpy(&set.words[first_word], part, sizeof(part)); }

  LaneMask operator&(const LaneMask& other) const {
    LaneMask result;
    for (int i = 0; i < parts; ++i) result.part[i] = part[i] & other.part[i];
    return result;
  }
  LaneMask operator|(const LaneMask& other) const {
    LaneMask result;
    for (int i = 0; i < parts; ++i) result.part[i] = part[i] | other.part[i];
    return result;
  }
  LaneMask operator~() const {
    LaneMask result;
    for (int i = 0; i < parts; ++i) result.part[i] = ~part[i];
    return result;
  }
  void operator&=(const LaneMask& other) { *this = *this & other; }
  void operator|=(const LaneMask& other) { *this = *this | other; }

  [[nodiscard]] bool any() const {
    Vector merged = part[0];
    for (int i = 1; i < parts; ++i) merged |= part[i];
    return Vectors::any(merged);
  }
};

}  // namespace crayon
