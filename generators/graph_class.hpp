// The classes of graphs that an algorithm may ask for. Each is one row of the table in graph_class.cpp, which
// all other code reads; only the proof checker has axioms of its own.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// All are classes of connected graphs.
enum class GraphClass {
  connected,
  triangle_free,
  phi_free,
  subcubic,
  cactus,
  tree,
  tree_or_cycle,
  cycle_or_biclique_blocks,
  clique_or_triangle_free_blocks
};

inline constexpr auto all_classes = [] {
  std::array<GraphClass, 9> all{};
  for (std::size_t index = 0; index < all.size(); ++index) all[index] = static_cast<GraphClass>(index);
  return all;
}();

/// What a block with more than two nodes may be: any one of these.
struct BlockRule {
  bool whole_cycle = false;  ///< a cycle that is the whole graph
  bool cycle = false;
  bool biclique = false;
  bool clique = false;
  bool triangle_free = false;
  std::string_view fault;  ///< what is said of any other block
};

/// A member meets all of these. Each stands alone, and survives the deletion of nodes.
struct ClassConditions {
  int most_neighbors = max_nodes - 1;
  bool forbids_triangles = false;
  bool forbids_phi = false;
  std::optional<BlockRule> blocks;
};

/// What follows from the conditions, and so holds in every subclass too. The defaults say nothing.
/// docs/architecture.md derives them. Those of a released class stay, since journals rely on what geng is
/// shown.
struct ClassFacts {
  enum class TriangleBlocks { any, cliques, triangles, none };  ///< each says more than the one before
  /// A node of at least this degree has at most so many edges in one block.
  struct EdgesInBlock {
    int most, from_degree = 0;
  };

  TriangleBlocks triangle_blocks = TriangleBlocks::any;  ///< what the blocks with a triangle are
  std::optional<EdgesInBlock> edges_in_block;
  bool is_tree_or_cycle = false;
  int (*most_edges)(int nodes) = nullptr;
  const char* (*geng_switch)(int nodes) = nullptr;  ///< gives null for none

  [[nodiscard]] bool is_forest() const { return edges_in_block && edges_in_block->most == 1; }
};

/// How many members there are.
struct ClassCensus {
  int largest_size = 0;                   ///< that a sweep could finish
  std::uint64_t at_eight_nodes = 0;       ///< roughly, where there are no `counts`
  std::uint64_t percent_per_node = 0;     ///< of the size before
  std::span<const std::uint64_t> counts;  ///< from one node on
  bool is_published = false;              ///< else the counts are those of a similar class
};

struct ClassDescription {
  GraphClass graph_class;
  std::string_view name;
  ClassConditions conditions;
  ClassFacts facts;
  bool geng_is_exact = false;  ///< with the bounds and the switch, it makes only members
  ClassCensus census;
};

const ClassDescription& description_of(GraphClass graph_class);
/// In the order of GraphClass.
const std::vector<std::string>& class_names();
const std::string& name_of(GraphClass graph_class);
/// Throws InputError with a suggestion.
GraphClass class_named(std::string_view name);

}  // namespace crayon
