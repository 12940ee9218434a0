#pragma once

#include <string>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// For each node, the smallest node that an automorphism maps it to.
std::vector<int> orbit_leaders(const Graph& graph);
/// Such as "2.8.6".
std::string nauty_version();

}  // namespace crayon
