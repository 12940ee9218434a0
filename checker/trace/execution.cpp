#include "checker/trace/execution.hpp"

#include <map>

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
  current = current.after(action.paint, next.value_or(at));
  if (next) return;
  if (action.ending != Ending::stop) {
    failure = action.ending == Ending::no_rule ? Failure::no_rule : Failure::absent_color;
  } else if (current.visited != named.graph.nodes()) {
    failure = Failure::unvisited;
  } else if (at != start) {
    failure = Failure::wrong_stop;
  }
}

void Execution::close_loop(std::size_t step) {
  loop_from = step;
  failure = Failure::never_stops;
}

Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Adversary& adversary) {
  Execution execution(table.algorithm(), named, start);
  std::map<decltype(Configuration::words), std::size_t> step_at;
  while (!execution.has_ended()) {
    const auto [earlier, is_new] =
        step_at.try_emplace(execution.current.configuration.words, execution.steps.size());
    if (!is_new) {
      execution.close_loop(earlier->second);
      break;
    }
    if (execution.steps.size() == max_actions)
      throw LimitReached("the limit of " + counted(max_actions, "action") + " in one trace was reached");
    const Action action = act(table, named.graph, execution.current.configuration);
    std::optional<int> next;
    if (action.next != 0)
      next = size_of(action.next) == 1 ? lowest(action.next) : adversary(execution, action);
    if (next && !contains(action.next, *next))
      throw std::logic_error("the adversary chose a node that it cannot choose");
    execution.advance(action, next);
  }
  return execution;
}

Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Walk& walk) {
  return perform(table, named, start, [&](const Execution& so_far, const Action&) {
    return walk.nodes.at(so_far.steps.size() + 1);
  });
}

}  // namespace crayon
