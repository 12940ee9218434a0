// Reads the guards of rules, and the conditions of lemmas and phases.
#pragma once

#include "checker/trusted/proof/formula.hpp"
#include "checker/trusted/proof/line.hpp"

namespace crayon::proof_checker {

struct FormulaReader {
  Line& line;
  const std::vector<std::string>& colors;
  const std::vector<std::string>& states;

  int color() { return line.one_of(colors, "a color"); }
  int state() { return line.one_of(states, "a state"); }
  Trait trait();
  Formula guard(int depth = 0);
  /// Atoms or their negations, with commas between them, about a, s, p and so many variables.
  Formula conditions(int variables);

 private:
  Formula guard_factor(int depth);
  Amount amount();
  Node node(int variables);
  Formula atom(int variables);
};

}  // namespace crayon::proof_checker
