// Finds small weights that meet linear demands.
#pragma once

#include <optional>

#include "checker/prove/proof.hpp"

namespace crayon::prover {

/// For each color, and then for each past set.
using WeightVector = std::array<int, max_colors + past_set_count>;

/// The weights, each times its factor, add up to at most so much.
struct Demand {
  WeightVector factors{};
  int most = 0;
};

/// Of a measure whose heaviest node weighs at most `heaviest`. They are the least in an order that spares the
/// past sets. A search that takes too long gives nothing, which can only cost a proof or make a bound worse.
std::optional<Measure> weights_for(const std::vector<Demand>& demands, int heaviest);

}  // namespace crayon::prover
