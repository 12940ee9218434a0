#include "checker/front/workbench/questions/game.hpp"

#include "algorithms/rule_analysis.hpp"
#include "checker/check/bfs/walks.hpp"
#include "support/text.hpp"

namespace crayon {

void require_showable(const Execution& execution) {
  constexpr std::size_t most_steps = 20000;
  if (execution.steps.size() > most_steps)
    throw LimitReached("the workbench shows executions of at most " + counted(most_steps, "step"));
}

Execution play(const Game& game, const RuleTable& table, const std::optional<Limits>& limits) {
  std::size_t chosen = 0;
  std::optional<std::size_t> left_at;  // the step at which the user's choices ran out
  std::optional<Walk> way_to_fail;
  Execution execution =
      perform(table, game.named, game.start, [&](const Execution& so_far, const Action& action) {
        require_showable(so_far);
        if (!left_at) {
          if (chosen < game.choices.size() && contains(action.next, game.choices[chosen]))
            return game.choices[chosen++];
          left_at = so_far.steps.size();
          if (limits)
            way_to_fail =
                shortest_failure(table, game.named.graph, so_far.state(), so_far.current.visited, *limits);
        }
        return way_to_fail ? way_to_fail->nodes.at(so_far.steps.size() - *left_at + 1) : lowest(action.next);
      });
  require_showable(execution);
  return execution;
}

std::string missing_rule(const Execution& execution, const RuleTable& table) {
  const std::vector<Rule>& rules = execution.algorithm.rules;
  std::size_t label = rules.empty() ? 1 : whole_number(rules.back().label).value_or(rules.size()) + 1;
  while (std::ranges::count(rules, std::to_string(label), &Rule::label) > 0) ++label;
  const Configuration& last = execution.current.configuration;
  return std::to_string(label) + ": " +
         describe_observation(table, last.mode(), observe(execution.named.graph, last));
}

bool can_force_failure(const Execution& execution, const RuleTable& table, std::size_t index, int next,
                       const Limits& limits) {
  const Step& step = execution.steps[index];
  return shortest_failure(table, execution.named.graph, execution.state_after(index, step.action.mode, next),
                          step.before.visited | bit(next), limits)
      .has_value();
}

}  // namespace crayon
