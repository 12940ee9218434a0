#pragma once

#include "algorithms/algorithm.hpp"

namespace crayon {

/// The paper's footnote: where the rule function gives (x, stay) it gives what it gives for color x instead.
/// Where that recursion never ends, the `stay` remains, and the agent never stops in either table.
/// The result states no lemmas, since its executions have other pasts.
Algorithm eliminate_stay(const Algorithm& algorithm);

}  // namespace crayon
