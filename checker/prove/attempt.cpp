#include "checker/prove/attempt.hpp"

namespace crayon::prover {

std::variant<Proof, Impasse> attempt_proof(const RuleTable& table, GraphFamily family,
                                           const AttemptPlan& plan, const Limits& limits) {
  const Algorithm& algorithm = table.algorithm();
  const Vocabulary vocabulary(algorithm, family, plan.richness);
  Samples samples(table, family, vocabulary, plan.sampling, limits);
  StepFormula step(algorithm, family, vocabulary, limits);
  Learner learner(step, vocabulary, samples.rows);
  const int unvisited_mark = samples.leaves_first_color ? fresh_mark : first_color;
  const Wire is_on_start = step.window.now.named[static_cast<int>(Term::start)][Window::agent_slot];
  std::vector<Wires> goals = {{step.action.is_stuck},
                              {step.action.stops, -is_on_start},
                              {step.action.stops, step.has_border(unvisited_mark)}};
  for (std::size_t goal = 0; goal < goals.size(); ++goal) {
    if (auto obstacle = learner.rule_out(goals[goal], plan.most_queries)) {
      return Impasse{.goal = static_cast<Goal>(goal), .obstacle = obstacle};
    }
  }
  Termination termination = rank_steps(step, learner, samples, step.circuit.queries() + plan.most_queries);
  if (!termination.ranking) return Impasse{Goal::ends, termination.looping_rules, termination.obstacle};
  std::ranges::move(breaches_of(*termination.ranking, step), std::back_inserter(goals));
  return Proof{algorithm, family, unvisited_mark, learner.lemmas_for(goals), std::move(*termination.ranking)};
}

}  // namespace crayon::prover
