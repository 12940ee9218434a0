// The classes of graphs that an algorithm may ask for.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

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

inline constexpr std::array all_classes = {GraphClass::connected,
                                           GraphClass::triangle_free,
                                           GraphClass::phi_free,
                                           GraphClass::subcubic,
                                           GraphClass::cactus,
                                           GraphClass::tree,
                                           GraphClass::tree_or_cycle,
                                           GraphClass::cycle_or_biclique_blocks,
                                           GraphClass::clique_or_triangle_free_blocks};

/// In the order of GraphClass.
const std::vector<std::string>& class_names();
const std::string& name_of(GraphClass graph_class);
/// Throws InputError with a suggestion.
GraphClass class_named(std::string_view name);

}  // namespace crayon
