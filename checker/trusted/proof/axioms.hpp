// What never holds in any state, each in the words of a lemma.
#pragma once

#include "checker/trusted/proof/forbidden.hpp"

namespace crayon::proof_checker {

using Axioms = std::vector<std::string>;

/// On any graph.
Axioms axioms_of_past();

/// What is known of every graph of a class.
struct ClassAxioms {
  Axioms never;
  std::vector<Forbidden> forbidden;
  bool is_forest = false;

  void bound_degree(int most);
};
/// Takes the words of a class: its parts, joined by "and".
ClassAxioms read_class(Line& line);

}  // namespace crayon::proof_checker
