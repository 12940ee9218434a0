// Says how far a proof has come, and what stands in its way.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "checker/prove/prove.hpp"

namespace crayon {

/// "every execution ends".
std::string goal_text(prover::Goal goal);
/// "the time limit was reached".
std::string cutoff_text(const prover::Cutoff& cutoff);
/// The limit, and the goal and rules that the prover could not handle.
std::string undecided_reason(const Algorithm& algorithm, const prover::ProveResult& result);
/// A table of the goals and the stated lemmas, with the verdict on each.
std::string standing_text(const Algorithm& algorithm, const prover::Standing& standing);
/// Adds `goals` and `stated_lemmas`.
void add_standing(nlohmann::ordered_json& report, const Algorithm& algorithm,
                  const prover::Standing& standing);

}  // namespace crayon
