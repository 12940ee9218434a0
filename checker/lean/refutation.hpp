// Refutes goals, and writes that as the `Refutation` of lean/Library/Refutation.lean.
#pragma once

#include "checker/lean/instance_finder.hpp"
#include "support/limits.hpp"

namespace crayon::lean {

/// No step may have it.
struct Goal {
  /// Instances are looked for in each case alone, and only those of its lemmas.
  struct Case {
    Formula condition;
    std::set<int> lemmas;
  };
  int line = 0;  ///< of the certificate
  Never never;
  std::vector<Case> cases;  ///< one of them always holds
};

/// It ends in the theorem `name.refutes`, that the Lean term `theory_text` refutes the list `goals_text`.
/// Throws LimitReached.
std::string refutation_text(const std::string& name, const std::string& theory_text,
                            const std::string& goals_text, const Theory& theory,
                            const std::vector<Goal>& goals, const Limits& limits);

}  // namespace crayon::lean
