#pragma once

#include "checker/check/obstructions/obstructions.hpp"
#include "checker/prove/prove.hpp"

namespace crayon {

/// What `prove` said on the graphs without the obstructions. Nothing if it was not asked.
using Beyond = std::optional<prover::ProveResult>;

/// Unless the user gives a time.
constexpr double seconds_to_prove_beyond = 10;
/// Asks it, if the obstructions are complete and a class can exclude them.
Beyond prove_beyond(const Obstructions& obstructions, prover::ProveOptions options);

/// "PF5 has 4 obstructions among ...", and whether they explain all failures.
std::string obstructions_summary(const Obstructions& obstructions);
std::string obstructions_table(const Obstructions& obstructions);
/// One or two sentences.
std::string beyond_text(const Obstructions& obstructions, const Beyond& beyond);
std::string obstructions_json(const Obstructions& obstructions, const Beyond& beyond);

}  // namespace crayon
