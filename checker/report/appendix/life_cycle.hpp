// The life cycle of the colors, and the brief attempt at a proof by which `show` knows what never happens.
#pragma once

#include "checker/prove/proof.hpp"
#include "checker/report/pictures/diagram.hpp"
#include "support/limits.hpp"

namespace crayon {

/// On the table's own class, within two rounds and ten seconds.
std::optional<prover::Proof> quick_proof(const Algorithm& algorithm, const Limits& limits);

/// An arrow for each repainting that is seen in an execution, and a dashed one for each other that is not
/// ruled out.
Diagram life_cycle(const Algorithm& algorithm, const Limits& limits);

}  // namespace crayon
