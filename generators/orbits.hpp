#pragma once

#include <string>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// For each node, the smallest node that an automorphism maps it to.
std::vector<int> orbit_leaders(const Graph& graph);
/// Each as the images of the nodes, the identity first. All of them, unless there are more than `most`.
std::vector<std::vector<int>> automorphisms(const Graph& graph, std::size_t most);
/// Such as "2.8.6".
std::string nauty_version();

}  // namespace crayon
