#include "checker/prove/attempt.hpp"

#include "checker/prove/outline.hpp"

namespace crayon::prover {
namespace {

class Attempt {
 public:
  Attempt(const RuleTable& table, GraphFamily family, const AttemptPlan& plan, const Limits& limits)
      : plan_(plan),
        limits_(limits),
        vocabulary_(fitted_vocabulary(table, family, plan.means, plan.sampling, limits)),
        samples_(table, family, vocabulary_, plan.sampling, limits),
        step_(table.algorithm(), family, vocabulary_, samples_.sorts, limits),
        learner_(step_, vocabulary_, samples_, plan.log),
        proof_{table.algorithm(), family, vocabulary_.means,
               samples_.leaves_first_color ? fresh_node : in_color(first_color)} {}

  std::variant<Proof, Impasse> run() {
    if (plan_.log) plan_.log(Sampled{vocabulary_, samples_.rows.size() + samples_.pair_rows.size()});
    const std::optional<Obstacle> open_lemma = prove_stated();
    std::vector<Wires> goals = step_.bad_ends(proof_.unvisited);
    const std::uint64_t last_query = step_.circuit.queries() + plan_.most_queries;
    for (const Goal goal : {Goal::has_action, Goal::stops_on_start, Goal::visits_all}) {
      const std::optional<Obstacle> obstacle = learner_.rule_out(goals[static_cast<int>(goal)], last_query);
      tell(goal, !obstacle);
      if (obstacle) return stuck_at(goal, obstacle);
    }
    Termination termination =
        rank_steps(step_, learner_, samples_, step_.circuit.queries() + plan_.most_queries);
    tell(Goal::ends, termination.ranking.has_value());
    if (!termination.ranking) return stuck_at(Goal::ends, termination.obstacle, termination.looping_rules);
    proof_.ranking = std::move(*termination.ranking);
    if (open_lemma) return stuck_at(Goal::stated_lemmas, open_lemma);
    std::ranges::move(breaches_of(proof_.ranking, step_), std::back_inserter(goals));
    proof_.lemmas = learner_.lemmas_for(goals);
    explain(proof_, plan_.wants_outline, vocabulary_, samples_, limits_);
    return std::move(proof_);
  }

 private:
  void tell(Goal goal, bool is_shown) const {
    if (plan_.log) plan_.log(GoalTackled{goal, is_shown, step_.circuit.queries()});
  }

  /// Leaves those in the proof that are proved, and gives the obstacle to the first other one.
  std::optional<Obstacle> prove_stated() {
    std::optional<Obstacle> first;
    const std::vector<StatedLemma> stated = std::exchange(proof_.algorithm.lemmas, {});
    if (stated.empty()) return first;
    for (std::size_t index = 0;
         const std::optional<Obstacle>& obstacle : learner_.prove_stated(2 * plan_.most_queries)) {
      if (!obstacle) proof_.algorithm.lemmas.push_back(stated[index]);
      if (!first) first = obstacle;
      ++index;
    }
    tell(Goal::stated_lemmas, !first);
    return first;
  }

  Impasse stuck_at(Goal goal, std::optional<Obstacle> obstacle, std::set<int> looping_rules = {}) {
    proof_.lemmas = learner_.proved_guesses();
    if (obstacle) obstacle->suggestion = learner_.suggest_against(obstacle->situation);
    return {goal, std::move(looping_rules), std::move(obstacle), vocabulary_.left_out, std::move(proof_)};
  }

  const AttemptPlan& plan_;
  const Limits& limits_;
  const Vocabulary vocabulary_;
  Samples samples_;
  StepFormula step_;
  Learner learner_;
  Proof proof_;
};

}  // namespace

std::variant<Proof, Impasse> attempt_proof(const RuleTable& table, GraphFamily family,
                                           const AttemptPlan& plan, const Limits& limits) {
  return Attempt(table, family, plan, limits).run();
}

}  // namespace crayon::prover
