// Holds what a proof says of executions against the executions themselves.
#pragma once

#include "checker/prove/proof.hpp"

namespace crayon::test {

/// Its bound and its successions, on all graphs of its family up to that size. Returns the first fault, or
/// "".
std::string false_claim(const prover::Proof& proof, int most_nodes);

}  // namespace crayon::test
