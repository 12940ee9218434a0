#pragma once

#include <string>

#include "checker/hunt/hunt.hpp"

namespace crayon {

/// What was tried, and the counterexample or the rules that never fired.
std::string hunt_text(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result);
std::string hunt_json(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result);

}  // namespace crayon
