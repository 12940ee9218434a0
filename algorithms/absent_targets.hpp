#pragma once

#include "algorithms/algorithm.hpp"

namespace crayon {

/// False only if it is certain that, on graphs of any degree, no rule ever moves to a color that no neighbor
/// has. It looks at the table alone, so it is true also where no execution reaches such a move.
bool absent_mode_can_matter(const Algorithm& algorithm);

}  // namespace crayon
