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
  enum class Kind { component, triangle, phi_shape, node, block, cycle, subdivision, copy };
  Kind kind = Kind::component;
  NodeSet nodes = 0;
  PhiShape shape;
  /// What is wrong with a block; or what the cycle is, or of which graph it is a subdivision or a copy.
  std::string fault;
  std::vector<int> sequence;  ///< a cycle in order, or the place of each node of the graph that is copied
  Graph edges;                ///< of those three kinds, on the nodes of the whole graph
};

/// Nothing if the graph is in the class. These throw LimitReached if a forbidden graph is too hard to rule
/// out.
std::optional<Witness> find_witness(GraphClass graph_class, const Graph& graph);
bool belongs(GraphFamily family, const Graph& graph);
/// False too where that would take more than a moment to tell.
bool is_seen_to_belong(GraphFamily family, const Graph& graph);
/// The witness in words, such as "nodes 0, 3, 4 form a triangle".
std::string describe(const Witness& witness, const NamedGraph& graph);

}  // namespace crayon
