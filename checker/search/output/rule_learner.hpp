#pragma once

#include "checker/search/family/table_family.hpp"
#include "support/limits.hpp"

namespace crayon {

using ObservedMoves = std::vector<std::pair<Observation, Move>>;

/// Few unlabelled rules with short guards that give each of these actions, and see no more than the
/// candidate. What they do on other observations is a guess. The last rule for each own color has no guard.
std::vector<Rule> learn_rules(const ObservedMoves& examples, const Candidate& candidate, int colors,
                              const Limits& limits);

}  // namespace crayon
