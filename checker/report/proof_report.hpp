#pragma once

#include "checker/prove/prove.hpp"
#include "checker/report/proof_sections.hpp"
#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon {

std::string describe_progress(const prover::ProofProgress& progress, double seconds);
/// The theorem alone, with its setting.
std::string proved_text(const prover::Proof& proof);
/// The table and the theorem, from nothing but what the checker returned.
std::string certified_text(const proof_checker::Theorem& checked);
/// The proof, the counterexample, or what stands in the way.
std::string prove_text(const Algorithm& algorithm, const prover::ProveOptions& options,
                       const prover::ProveResult& result);
std::string prove_json(const Algorithm& algorithm, const prover::ProveOptions& options,
                       const prover::ProveResult& result);

}  // namespace crayon
