#pragma once

#include <vector>

#include "generators/graph.hpp"

namespace crayon {

Graph grid(int rows, int columns);
/// Every node of the first `left` is adjacent to every other node; those too if `left_is_clique`.
Graph complete_split(int left, int right, bool left_is_clique = false);

/// Paths, cycles, stars, cliques, fans, wheels, grids, bicliques, theta graphs, and cliques and stars with
/// tails, all with this many nodes.
std::vector<Graph> named_graphs(int nodes);

}  // namespace crayon
