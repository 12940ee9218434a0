// Evaluates guards on thousands of observations at once, a bit for each.
#pragma once

#include <span>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "support/limits.hpp"

namespace crayon {

/// The first matching rule, or no_rule, at `own * observations.size() + index`, for the own colors in `owns`.
std::vector<std::int16_t> first_matches(const Algorithm& algorithm, std::span<const ColorCounts> observations,
                                        ColorSet owns, const Limits& limits = {});

}  // namespace crayon
