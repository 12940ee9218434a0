#pragma once

#include "generators/blocks.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

/// Whether a graph of this class with `nodes` nodes may have this block. For the classes defined by blocks.
inline bool allows_block(GraphClass graph_class, Adjacency rows, NodeSet block, int nodes) {
  if (size_of(block) <= 2) return true;
  switch (graph_class) {
    case GraphClass::cactus: return is_cycle(rows, block);
    case GraphClass::tree_or_cycle: return size_of(block) == nodes && is_cycle(rows, block);
    case GraphClass::cycle_or_biclique_blocks: return is_cycle(rows, block) || is_biclique(rows, block);
    case GraphClass::clique_or_triangle_free_blocks:
      return is_clique(rows, block) || find_triangle(rows, block) == 0;
    default: return false;
  }
}

}  // namespace crayon
