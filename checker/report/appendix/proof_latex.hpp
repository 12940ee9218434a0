// Sets a proof as a section for the appendix of a paper.
#pragma once

#include "checker/prove/proof.hpp"

namespace crayon {

/// What a reader must type to check it.
struct ProofSource {
  std::string table = "table.rules";  ///< a bundled name or a file
  std::string certificate = "table.proof";
  std::uint64_t seed = 0;
};

/// It needs amsmath, and no other package.
std::string proof_latex(const prover::Proof& proof, const ProofSource& source);

}  // namespace crayon
