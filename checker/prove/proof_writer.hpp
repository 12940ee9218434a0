// Writes a proof in the format of docs/proofs.md.
#pragma once

#include "checker/prove/proof.hpp"
#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon::prover {

/// One sentence for lemmas that differ only in colors.
struct LemmaSentence {
  std::string text;
  std::vector<Lemma> lemmas;
  bool is_stated = false;  ///< by the algorithm
};

/// A proof in words, for the comments of its certificate.
struct Commentary {
  std::vector<std::string> glossary;
  std::vector<LemmaSentence> lemmas;  ///< all of the proof's, or none
  std::vector<std::string> ranks;
};

std::string write_certificate(const Proof& proof, const Commentary& commentary = {});
/// The checked table, as the reader of rule files sees it. No theorem rests on this: it can only refuse a
/// table that a person might read otherwise than the checker did, with InputError.
Algorithm second_reading(const proof_checker::Theorem& theorem, const std::string& source);

}  // namespace crayon::prover
