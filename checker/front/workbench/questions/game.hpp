// An execution in which the user is the adversary, as far as the user has chosen.
#pragma once

#include "checker/model/execution.hpp"

namespace crayon {

struct Game {
  Algorithm algorithm;
  NamedGraph named;
  int start = 0;
  /// One for each step that offers several nodes. After an edit some may not be on offer; from the first such
  /// one on they are void.
  std::vector<int> choices;
};

/// After the user's choices, the adversary takes the lowest node. Given `limits`, it first looks for a
/// shortest way to a failure. Throws LimitReached, also for more steps than a page can show, or Cancelled.
Execution play(const Game& game, const RuleTable& table, const std::optional<Limits>& limits = std::nullopt);
/// Whether the adversary can still force a failure after going to `next` in the step `index`.
bool can_force_failure(const Execution& execution, const RuleTable& table, std::size_t index, int next,
                       const Limits& limits);
void require_showable(const Execution& execution);

/// "LABEL: OWN if GUARD" for what the agent sees at the end.
std::string missing_rule(const Execution& execution, const RuleTable& table);

}  // namespace crayon
