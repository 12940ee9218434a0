#pragma once

#include <string>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "checker/check/sweep/findings.hpp"
#include "checker/prove/proof.hpp"

namespace crayon {

/// The table as a rule file, with what `analyze_rules` finds as comments.
std::string algorithm_text(const Algorithm& algorithm);
/// The rule function, in the `cases` form of the paper if that fits a page; needs amsmath.
std::string algorithm_latex(const Algorithm& algorithm);
/// The same without the cases that the proof shows unreachable, and with a sentence that says so.
std::string algorithm_latex(const prover::Proof& proof);
/// One SPIN model of the algorithm on all these graphs. Failures are assertions or acceptance cycles.
std::string algorithm_promela(const Algorithm& algorithm, const std::vector<Instance>& instances);

}  // namespace crayon
