// Says what stands in the way of a proof.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "checker/prove/prove.hpp"

namespace crayon {

/// The limit, and the goal and rules that the prover could not handle.
std::string undecided_reason(const Algorithm& algorithm, const prover::ProveResult& result);
std::string obstacle_text(const Algorithm& algorithm, const prover::Obstacle& obstacle);
nlohmann::ordered_json obstacle_json(const Algorithm& algorithm, const prover::Obstacle& obstacle);

}  // namespace crayon
