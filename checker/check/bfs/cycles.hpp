#pragma once

#include "checker/check/bfs/state_space.hpp"

namespace crayon {

constexpr StateId on_no_cycle = std::numeric_limits<StateId>::max();

/// Gives each configuration its strongly connected component, or on_no_cycle.
void label_cycles(const StateSpace& space, FlatArray<StateId>& labels);

}  // namespace crayon
