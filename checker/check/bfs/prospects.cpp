#include "checker/check/bfs/prospects.hpp"

namespace crayon {

bool Prospects::explore(const LemmaState& from, NodeSet visited, int depth, bool ends_at_success) {
  constexpr int deepest = 4000;
  if (depth == deepest) throw LimitReached("an execution is too long to follow");
  const auto [entry, is_new] =
      is_finished_.try_emplace({std::string(from.bytes(graph_.size())), visited}, false);
  if (!is_new) {
    summary_.is_doomed |= !entry->second;  // a cycle
    return false;
  }
  lease_.grow_by(128 + LemmaState::size_for(graph_.size()));
  if (is_finished_.size() % 256 == 0) limits_.poll();
  summary_.most_visited = std::max(summary_.most_visited, size_of(visited));
  if (lemma_judge_.breach_in(graph_, from, &limits_)) {
    summary_.is_doomed = entry->second = true;
    return false;
  }
  const Action action = act(table_, graph_, from.configuration(graph_.size()));
  if (action.next == 0) {
    const std::optional<Failure> failure =
        judge(action.ending, from.agent, from.start, graph_.nodes() & ~visited);
    if (!failure && ends_at_success) return true;
    if (failure) (failure == Failure::no_rule ? summary_.lacks_rule : summary_.is_doomed) = true;
  }
  for (const int next : Members(action.next)) {
    LemmaState later = from;
    later.advance(lemma_judge_.recall(), graph_.size(), action.mode, next);
    if (explore(later, visited | bit(next), depth + 1, ends_at_success)) return true;
  }
  entry->second = true;
  return false;
}

std::optional<DecisiveChoice> decisive_choice(const Execution& execution, const RuleTable& table,
                                              const Limits& limits) {
  Prospects prospects(table, execution.named.graph, limits);
  for (std::size_t index = execution.steps.size(); index-- > 0;) {
    const Step& step = execution.steps[index];
    for (const int next : Members(step.action.next)) {
      if (next != step.next && prospects.can_succeed(execution.state_after(index, step.action.mode, next),
                                                     step.before.visited | bit(next)))
        return DecisiveChoice{index, next};
    }
  }
  return std::nullopt;
}

}  // namespace crayon
