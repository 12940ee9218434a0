// Asks the prover's window and the checker's grounding whether they allow a real step.
#pragma once

#include "checker/prove/step_formula.hpp"
#include "checker/trusted/proof/grounding.hpp"
#include "tests/support/histories.hpp"

namespace crayon::test {

/// All that is true of one step, with one x, y and z.
struct RealStep {
  int rule = no_rule, next_rule = no_rule;
  bool goes_on = false, next_goes_on = false, moves = false;
  logic::Lemma before, after;
  std::vector<logic::Lemma> lemmas;  ///< that the state before it obeys
};

class Encodings {
 public:
  Encodings(const Algorithm& algorithm, GraphFamily family, prover::Means means, Random& random);

  const prover::Vocabulary vocabulary;
  /// Those to describe a step with.
  const std::vector<logic::Atom> atoms;

  bool window_allows(const RealStep& real);
  bool grounding_allows(const RealStep& real);

 private:
  [[nodiscard]] proof_checker::Argument argument_for(const Algorithm& algorithm, GraphFamily family) const;
  [[nodiscard]] proof_checker::Formula formula_of(const logic::Lemma& literals) const;

  const Algorithm& algorithm_;
  Limits limits_;
  prover::StepFormula step_;
  proof_checker::Argument argument_;
  proof_checker::Obligations obligations_;
  proof_checker::Gates gates_{limits_.cancelled};
  proof_checker::Grounding grounding_;
};

/// With random x, y and z, and random lemmas that the state obeys.
RealStep real_step(const Algorithm& algorithm, const Graph& graph, const History& state,
                   const std::optional<History>& next, const std::vector<logic::Atom>& atoms, Random& random);

}  // namespace crayon::test
