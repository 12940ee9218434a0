// What keeps a graph from being bipartite, chordal, planar or outerplanar. All take polynomial time.
#pragma once

#include <optional>

#include "generators/graph.hpp"

namespace crayon {

/// These give the nodes of a cycle in order.
std::optional<std::vector<int>> find_odd_cycle(const Graph& graph);
/// A hole is a cycle with at least four nodes and no chord.
std::optional<std::vector<int>> find_hole(const Graph& graph);

/// Outerplanar means planar with all nodes on the outer face.
enum class Surface { plane, outer_face };
bool can_be_drawn(Adjacency rows, Surface surface);
/// Of a graph that cannot be, the edges of a subdivision: of K5 or K3,3 for the plane, and else of K4 or
/// K2,3.
Graph undrawable_part(const Graph& graph, Surface surface);

}  // namespace crayon
