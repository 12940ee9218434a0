// Asks the checker's formula which lemmas each obligation needs, so that only their instances are looked for.
#pragma once

#include "checker/trusted/proof/argument.hpp"

namespace crayon::lean {

/// Lemmas, rules and phases are given by their places in the certificate.
struct Needs {
  using Lemmas = std::set<int>;
  static constexpr int no_rule = -1;

  std::map<std::pair<int, int>, Lemmas> to_keep;                      ///< by lemma and rule
  std::map<std::pair<proof_checker::Goal, int>, Lemmas> to_end_well;  ///< by goal and rule
  Lemmas to_begin;                                                    ///< in some phase
  std::vector<Lemmas> to_descend;                                     ///< by phase
  std::vector<std::vector<int>> successors;                           ///< by phase
};

/// The checker must have accepted the argument.
Needs needs_of(const proof_checker::Argument& argument, const std::function<bool()>& is_cancelled);

}  // namespace crayon::lean
