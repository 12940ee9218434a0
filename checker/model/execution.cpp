#include "checker/model/execution.hpp"

#include "checker/model/playout.hpp"
#include "support/text.hpp"

namespace crayon {

Execution::Execution(Algorithm algorithm, NamedGraph named, int start)
    : algorithm(std::move(algorithm)),
      named(std::move(named)),
      start(start),
      current(Snapshot::initial(start)),
      lemma_judge_(this->algorithm),
      state_(start) {
  test_lemmas();
}

void Execution::test_lemmas() {
  breach = lemma_judge_.breach_in(named.graph, state_);
  if (breach) failure = Failure::broken_lemma;
}

void Execution::advance(const Action& action, std::optional<int> next) {
  steps.push_back({current, action, next});
  const int at = current.configuration.position();
  current = current.after(action.mode, next.value_or(at));
  if (next) {
    state_.advance(lemma_judge_.recall(), named.graph.size(), action.mode, *next);
    test_lemmas();
  } else {
    failure = judge(action.ending, at, start, named.graph.nodes() & ~current.visited);
  }
}

LemmaState Execution::state_after(std::size_t index, int mode, int next) const {
  LemmaState later(start);
  for (const Step& step : std::span(steps).first(index))
    later.advance(lemma_judge_.recall(), named.graph.size(), step.action.mode, step.next.value());
  later.advance(lemma_judge_.recall(), named.graph.size(), mode, next);
  return later;
}

void Execution::close_loop(std::size_t step) {
  loop_from = step;
  failure = Failure::never_stops;
}

Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Adversary& adversary) {
  Execution execution(table.algorithm(), named, start);
  if (execution.breach) return execution;
  const auto choose = [&](const Configuration&, const Action& action) {
    std::optional<int> next;
    if (action.next != 0)
      next = size_of(action.next) == 1 ? lowest(action.next) : adversary(execution, action);
    if (next && !contains(action.next, *next))
      throw std::logic_error("the adversary chose a node that it cannot choose");
    execution.advance(action, next);
    return execution.breach ? Playout<5>::quit : next.value_or(0);
  };
  const auto result = Playout<5>().play(table, named.graph, start, max_actions, {}, choose);
  if (!result.has_ended && !execution.breach)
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
