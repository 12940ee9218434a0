// Finds the states of memory that make no difference on a node of some color.
#pragma once

#include "algorithms/decision_diagram.hpp"

namespace crayon {

/// For each mode, the lowest with its color from which the agent does the same for ever, whatever it sees.
std::array<int, max_modes> find_alike_modes(const DecisionDiagram& rules, AbsentMode absent);

}  // namespace crayon
