#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

Graph grid(int rows, int columns);
/// Every node of the first `left` is adjacent to every other node; those too if `left_is_clique`.
Graph complete_split(int left, int right, bool left_is_clique = false);

/// Paths, cycles, stars, cliques, fans, wheels, grids, bicliques, theta graphs, and cliques and stars with
/// tails, all with this many nodes.
std::vector<Graph> named_graphs(int nodes);
/// "K5", "K3,3", "C7", "P4", "Q3", "3x4" for a grid, or "petersen", in any letter case. Nothing if it is no
/// such name. Throws InputError if there is no such graph, or it is too large.
std::optional<Graph> graph_called(std::string_view name);

}  // namespace crayon
