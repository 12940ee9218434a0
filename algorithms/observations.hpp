// Lists what an agent can see.
#pragma once

#include <algorithm>

#include "algorithms/guard.hpp"

namespace crayon {

inline double binomial(int all, int chosen) {
  double ways = 1;
  for (int i = 1; i <= chosen; ++i) ways = ways * (all - chosen + i) / i;
  return ways;
}

/// Calls `visit` with every way to give `degree` neighbors these colors, with no color more than `most`
/// times.
template <class Visit>
void for_each_observation(int colors, int degree, int most, const Visit& visit) {
  ColorCounts counts{};
  const auto fill = [&](const auto& self, int color, int left) -> void {
    if (color == colors) return visit(counts);
    for (int count = std::max(0, left - (colors - color - 1) * most); count <= std::min(left, most);
         ++count) {
      counts[color] = static_cast<std::uint8_t>(count);
      self(self, color + 1, left - count);
    }
  };
  fill(fill, 0, degree);
}

}  // namespace crayon
