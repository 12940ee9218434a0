// Evaluates guards on thousands of observations at once, a bit for each.
#pragma once

#include <span>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "support/limits.hpp"

namespace crayon {

/// The first matching rule, or no_rule, at `mode * observations.size() + index`, for these modes.
std::vector<std::int16_t> first_matches(const Algorithm& algorithm, std::span<const ColorCounts> observations,
                                        ModeSet modes, const Limits& limits = {});

}  // namespace crayon
