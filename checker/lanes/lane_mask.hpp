#pragma once

#include "checker/lanes/kernel_prelude.hpp"

namespace crayon {

/// A LaneSet in the registers of one instruction set. `Vectors` names their `Type` and tests for `any` bit.
template <class Vectors>
struct alignas(64) LaneMask {
  using Vector = typename Vectors::Type;
  static constexpr int parts = sizeof(LaneSet) / sizeof(Vector);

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
  static LaneMask of(const LaneSet& set) {
    LaneMask mask;
    std::memcpy(mask.part, set.words.data(), sizeof(mask));
    return mask;
  }
  void store(LaneSet& set) const { std::memcpy(set.words.data(), part, sizeof(set)); }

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
