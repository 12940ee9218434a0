// The lines of `prove --verbose`.
#pragma once

#include "checker/prove/events.hpp"

namespace crayon {

std::string describe_event(const Algorithm& algorithm, int attempt, const prover::Event& event);

}  // namespace crayon
