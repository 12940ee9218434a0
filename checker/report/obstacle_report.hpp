// Shows the step that the prover could not rule out.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "checker/prove/learner.hpp"

namespace crayon {

std::string obstacle_text(const Algorithm& algorithm, const prover::Obstacle& obstacle);
nlohmann::ordered_json obstacle_json(const Algorithm& algorithm, const prover::Obstacle& obstacle);

}  // namespace crayon
