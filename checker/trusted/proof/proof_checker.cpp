#include "checker/trusted/proof/proof_checker.hpp"

#include "checker/trusted/proof/bound.hpp"
#include "checker/trusted/proof/grounding.hpp"

namespace crayon::proof_checker {

Theorem check(std::string_view certificate, const std::function<bool()>& is_cancelled) {
  const Argument argument = read_argument(certificate);
  const Obligations obligations(argument, is_cancelled);
  Gates gates(is_cancelled);
  Grounding grounding(argument, obligations, gates);
  const int has_lemmas = gates.variable();
  for (const Prohibition& lemma : argument.lemmas) grounding.forbid(lemma.never, has_lemmas);

  Theorem theorem = argument.theorem;
  obligations.for_each([&](const Obligation& obligation) {
    const int premise = grounding.literal(obligation.premise);
    for (const Obligation::Fault& fault : obligation.faults) {
      if (!gates.excludes({obligation.assumes_lemmas ? has_lemmas : -has_lemmas, premise,
                           grounding.literal(fault.formula)}))
        throw Wrong(fault.line, fault.text, obligation.goal);
      ++theorem.obligations;
    }
  });
  theorem.bound = checked_bound(argument);
  return theorem;
}

}  // namespace crayon::proof_checker
