#pragma once

#include "checker/check/sweep/batch_checker.hpp"
#include "generators/graph_family.hpp"

namespace crayon {

/// The rules with a mark hidden, for the family's graphs of up to `most_nodes`. Null if the table leaves no
/// mark, or if no way to hide one shows that it holds on a few small graphs. This decides speed alone.
std::shared_ptr<const ReducedRules> choose_hidden_mark(const RuleTable& table, Reductions reductions,
                                                       GraphFamily family, int most_nodes,
                                                       const Limits& limits);

}  // namespace crayon
