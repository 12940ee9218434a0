#pragma once

#include "algorithms/decision_diagram.hpp"

namespace crayon {

/// The colors, the first aside, that the agent never enters, and whose number never changes what it does
/// once it has moved.
ColorSet find_dead_colors(const DecisionDiagram& rules, int colors, AbsentMode absent);

}  // namespace crayon
