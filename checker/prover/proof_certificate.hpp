// Writes a proof in the format of docs/proofs.md.
#pragma once

#include "checker/prover/proof.hpp"

namespace crayon::prover {

std::string write_certificate(const Proof& proof);
/// "is(x, path), not same(x, s)".
std::string write_conditions(const Algorithm& algorithm, const std::vector<Literal>& literals);

}  // namespace crayon::prover
