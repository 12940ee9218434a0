// The conditions of a certificate as formulas.
#pragma once

#include "checker/lean/formula.hpp"
#include "checker/trusted/proof/argument.hpp"

namespace crayon::lean {

/// Of a lemma or a phase.
Never conditions_of(const proof_checker::Formula& conjunction, int colors);
/// Of y.
Formula membership(const proof_checker::NodeSet& set, int colors);
Predicate predicate_of(proof_checker::Flag flag);

}  // namespace crayon::lean
