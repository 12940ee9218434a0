// Writes a proof as one file for Lean 4. Nothing rests on this folder: Lean's kernel checks all that it
// finds.
#pragma once

#include "algorithms/algorithm.hpp"
#include "checker/trusted/proof/proof_checker.hpp"
#include "support/limits.hpp"

namespace crayon::lean {

/// Its parts in order.
struct LeanFile {
  std::string statement;
  std::string library;      ///< written by hand, and the same for every table of the class
  std::string argument;     ///< the table, the lemmas and the ranks as data
  std::string refutations;  ///< of all that would go against those
  std::string conclusion;

  [[nodiscard]] std::string text() const { return statement + library + argument + refutations + conclusion; }
};

/// The checker must have accepted the certificate as proving the theorem, whose table is the algorithm.
/// Throws LimitReached, with the cause, for what cannot be exported.
LeanFile lean_file(std::string_view certificate, const proof_checker::Theorem& theorem,
                   const Algorithm& algorithm, const Limits& limits);

}  // namespace crayon::lean
