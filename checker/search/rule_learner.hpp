#pragma once

#include "checker/search/observation.hpp"

namespace crayon {

/// Few unlabelled rules with short guards that give the candidate's action on each of its observations. What
/// they do on other observations is a guess. A candidate that sees presence gives rules that do.
std::vector<Rule> learn_rules(const Candidate& candidate, int colors);

}  // namespace crayon
