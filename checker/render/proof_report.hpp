#pragma once

#include "checker/prover/prove.hpp"
#include "checker/prover/sentences.hpp"

namespace crayon {

std::string describe_progress(const prover::ProofProgress& progress, double seconds);
/// "Gen6 holds on every connected graph, of any size."
std::string theorem_sentence(const std::string& name, GraphFamily family);
/// The proof, the counterexample, or what stands in the way.
std::string prove_text(const Algorithm& algorithm, const prover::ProveOptions& options,
                       const prover::ProveResult& result);
std::string prove_json(const Algorithm& algorithm, const prover::ProveOptions& options,
                       const prover::ProveResult& result);
/// A section for an appendix; needs amsmath.
std::string proof_latex(const prover::Proof& proof);
/// What the lemmas give.
std::string conclusion_of(const prover::Proof& proof, const prover::NameStyle& style = std::identity());

}  // namespace crayon
