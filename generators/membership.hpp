// Decides whether a graph is in a class, with a witness if not.
#pragma once

#include <optional>
#include <string>

#include "generators/graph.hpp"
#include "generators/graph_family.hpp"
#include "generators/phi_shape.hpp"

namespace crayon {

/// Why a graph is outside a class.
struct Witness {
  enum class Kind { component, triangle, phi_shape, node, block };
  Kind kind = Kind::component;
  NodeSet nodes = 0;
  PhiShape shape;
  std::string_view fault;  ///< of a block
};

/// Nothing if the graph is in the class. Takes polynomial time.
std::optional<Witness> find_witness(GraphClass graph_class, const Graph& graph);
inline bool belongs(GraphFamily family, const Graph& graph) {
  return (!family.is_bounded() || graph.largest_degree() <= family.most_neighbors) &&
         !find_witness(family.graph_class, graph);
}
/// The witness in words, such as "nodes 0, 3, 4 form a triangle".
std::string describe(const Witness& witness, const NamedGraph& graph);

}  // namespace crayon
