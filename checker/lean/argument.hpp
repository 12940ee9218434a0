// A certificate as the `Argument` of lean/Library/Argument.lean, and the goals that this asks to refute.
#pragma once

#include "checker/lean/claim.hpp"
#include "checker/lean/refutation.hpp"
#include "checker/trusted/proof/argument.hpp"

namespace crayon::lean {

Theory theory_of(const Claim& claim, const proof_checker::Argument& checked);

struct Argument {
  Argument(const Claim& claim, const proof_checker::Argument& checked,
           const std::function<bool()>& is_cancelled);

  /// It defines `argument`.
  std::string text;
  Theory theory;
  std::vector<Goal> opening_goals, goals;
};

}  // namespace crayon::lean
