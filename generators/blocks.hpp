#pragma once

#include <vector>

#include "generators/graph_class.hpp"

namespace crayon {

/// The node sets of the biconnected components, bridges included.
std::vector<NodeSet> blocks_of(const Graph& graph);

/// Tests on the subgraph that a block induces.
bool is_cycle(Adjacency rows, NodeSet block);
bool is_clique(Adjacency rows, NodeSet block);
bool is_biclique(Adjacency rows, NodeSet block);
/// The nodes of a triangle inside `within`, or 0.
NodeSet find_triangle(Adjacency rows, NodeSet within);
/// Whether a graph with `nodes` nodes may have this block.
bool allows_block(const BlockRule& rule, Adjacency rows, NodeSet block, int nodes);

}  // namespace crayon
