#pragma once

#include "checker/prove/prove.hpp"
#include "checker/report/proof_sentences.hpp"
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
/// A section for an appendix; needs amsmath.
std::string proof_latex(const prover::Proof& proof);
/// What the lemmas give.
std::string conclusion_of(const prover::Proof& proof,
                          const proof_wording::NameStyle& style = std::identity());

}  // namespace crayon
