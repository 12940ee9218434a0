#include "checker/prove/attempt.hpp"

namespace crayon::prover {

std::variant<Proof, Impasse> attempt_proof(const RuleTable& table, GraphFamily family,
                                           const AttemptPlan& plan, const Limits& limits) {
  const Algorithm& algorithm = table.algorithm();
  const Vocabulary vocabulary(algorithm, family, plan.richness);
  Samples samples(table, family, vocabulary, plan.sampling, limits);
  if (plan.log) plan.log(Sampled{vocabulary, samples.rows.size()});
  StepFormula step(algorithm, family, vocabulary, limits);
  Learner learner(step, vocabulary, samples.rows, plan.log);
  const auto tell = [&](Goal goal, bool is_shown) {
    if (plan.log) plan.log(GoalTackled{goal, is_shown, step.circuit.queries()});
  };
  const int unvisited_trait = samples.leaves_first_color ? fresh_trait : first_color;
  const Wire is_on_start = step.window.now.named[static_cast<int>(Term::start)][Window::agent_slot];
  std::vector<Wires> goals = {{step.action.is_stuck},
                              {step.action.stops, -is_on_start},
                              {step.action.stops, step.has_border(unvisited_trait)}};
  for (const Goal goal : {Goal::has_action, Goal::stops_on_start, Goal::visits_all}) {
    const std::optional<Obstacle> obstacle =
        learner.rule_out(goals[static_cast<int>(goal)], plan.most_queries);
    tell(goal, !obstacle);
    if (obstacle) return Impasse{goal, {}, obstacle, vocabulary.left_out};
  }
  Termination termination = rank_steps(step, learner, samples, step.circuit.queries() + plan.most_queries);
  tell(Goal::ends, termination.ranking.has_value());
  if (!termination.ranking)
    return Impasse{Goal::ends, termination.looping_rules, termination.obstacle, vocabulary.left_out};
  std::ranges::move(breaches_of(*termination.ranking, step), std::back_inserter(goals));
  return Proof{algorithm, family, unvisited_trait, learner.lemmas_for(goals),
               std::move(*termination.ranking)};
}

}  // namespace crayon::prover
