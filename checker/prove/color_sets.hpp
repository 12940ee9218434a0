#pragma once

#include "algorithms/algorithm.hpp"

namespace crayon::prover {

/// The sets of colors that a table treats as one, the likeliest first.
std::vector<ColorSet> color_sets_of(const Algorithm& algorithm);

}  // namespace crayon::prover
