#include "checker/model/execution.hpp"

#include "checker/model/playout.hpp"
#include "support/text.hpp"

namespace crayon {

Execution::Execution(Algorithm algorithm, NamedGraph named, int start)
    : algorithm(std::move(algorithm)),
      named(std::move(named)),
      start(start),
      current(Snapshot::initial(start)) {}

void Execution::advance(const Action& action, std::optional<int> next) {
  steps.push_back({current, action, next});
  const int at = current.configuration.position();
  current = current.after(action.mode, next.value_or(at));
  if (!next) failure = judge(action.ending, at, start, named.graph.nodes() & ~current.visited);
}

void Execution::close_loop(std::size_t step) {
  loop_from = step;
  failure = Failure::never_stops;
}

Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Adversary& adversary) {
  Execution execution(table.algorithm(), named, start);
  const auto choose = [&](const Configuration&, const Action& action) {
    std::optional<int> next;
    if (action.next != 0)
      next = size_of(action.next) == 1 ? lowest(action.next) : adversary(execution, action);
    if (next && !contains(action.next, *next))
      throw std::logic_error("the adversary chose a node that it cannot choose");
    execution.advance(action, next);
    return next.value_or(0);
  };
  const auto result = Playout<5>().play(table, named.graph, start, max_actions, {}, choose);
  if (!result.has_ended)
    throw LimitReached("the limit of " + counted(max_actions, "action") + " in one trace was reached");
  if (result.failure == Failure::never_stops) execution.close_loop(result.loop_from);
  return execution;
}

Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Walk& walk) {
  return perform(table, named, start, [&](const Execution& so_far, const Action&) {
    return walk.nodes.at(so_far.steps.size() + 1);
  });
}

}  // namespace crayon
