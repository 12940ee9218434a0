#include "checker/front/workbench/questions/prospects.hpp"

namespace crayon {

bool Prospects::explore(const Snapshot& from, int depth, bool ends_at_success) {
  constexpr int deepest = 4000;
  if (depth == deepest) throw LimitReached("an execution is too long to follow");
  const auto [entry, is_new] = is_finished_.try_emplace({from.configuration.words, from.visited}, false);
  if (!is_new) {
    summary_.is_doomed |= !entry->second;  // a cycle
    return false;
  }
  lease_.grow_by(128);
  if (is_finished_.size() % 256 == 0) limits_.poll();
  summary_.most_visited = std::max(summary_.most_visited, size_of(from.visited));
  const Action action = act(table_, graph_, from.configuration);
  if (action.next == 0) {
    const std::optional<Failure> failure =
        judge(action.ending, from.configuration.position(), start_, graph_.nodes() & ~from.visited);
    if (!failure && ends_at_success) return true;
    if (failure) (failure == Failure::no_rule ? summary_.lacks_rule : summary_.is_doomed) = true;
  }
  for (const int next : Members(action.next)) {
    if (explore(from.after(action.mode, next), depth + 1, ends_at_success)) return true;
  }
  entry->second = true;
  return false;
}

}  // namespace crayon
