#include "checker/lean/lean_file.hpp"

#include "checker/lean/argument.hpp"
#include "checker/lean/modules.hpp"
#include "support/text.hpp"

namespace crayon::lean {
namespace {

/// Past these, the formulas that Lean must compare grow too fast.
void require_exportable(const proof_checker::Argument& argument, const Algorithm& algorithm) {
  const auto at_most = [](std::size_t most, std::size_t number, const std::string& what) {
    if (number > most) throw LimitReached("it has more than " + with_commas(most) + " " + what);
  };
  at_most(1000, algorithm.size(), "parts in its guards");
  at_most(50, algorithm.graph_class.parts().size(), "parts in its class");
  at_most(1000, argument.lemmas.size(), "lemmas");
  at_most(500, argument.phases.size(), "ranks");
  for (const proof_checker::Phase& phase : argument.phases) {
    for (const proof_checker::Component& part : phase.rank)
      at_most(3, part.sum.by_set.size(),
              "sets that depend on the past in one part of the rank on line " + std::to_string(phase.line));
  }
}

}  // namespace

LeanFile lean_file(std::string_view certificate, const proof_checker::Theorem& theorem,
                   const Algorithm& algorithm, const Limits& limits) {
  const proof_checker::Argument checked = proof_checker::read_argument(certificate);
  require_exportable(checked, algorithm);
  if (!theorem.bound) throw LimitReached("it has no bound on actions");
  const Claim claim(algorithm, theorem.max_degree, *theorem.bound);
  const Argument argument(claim, checked, limits.cancelled);
  return {claim.statement(), "\n" + text_of(Folder::library, claim.modules()),
          "set_option maxHeartbeats 0\nset_option linter.unusedSimpArgs false\nnoncomputable section\n\n" +
              argument.text + "\n",
          refutation_text("opening", "argument.openingTheory", "argument.openingGoals", argument.theory,
                          argument.opening_goals, limits) +
              "\n" +
              refutation_text("steps", "argument.theory", "argument.goals", argument.theory, argument.goals,
                              limits) +
              "\n",
          claim.conclusion()};
}

}  // namespace crayon::lean
