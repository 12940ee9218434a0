#pragma once

#include <string>

#include "checker/check/hunt/hunt.hpp"

namespace crayon {

std::string describe_progress(const HuntProgress& progress, double seconds);
/// What was tried, and that it failed or else the rules that never fired.
std::string hunt_summary(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result);
/// The same, with any counterexample.
std::string hunt_text(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result);
std::string hunt_json(const Algorithm& algorithm, const HuntOptions& options, const HuntResult& result);

}  // namespace crayon
