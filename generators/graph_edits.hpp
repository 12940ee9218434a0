// Small changes to graphs, for growing, mutating and shrinking them.
#pragma once

#include <random>

#include "generators/graph_family.hpp"

namespace crayon {

/// Pseudo-random numbers that are the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(static_cast<std::uint32_t>(seed ^ seed >> 32)) {}
  int below(std::size_t bound) { return static_cast<int>(engine_() % bound); }
  int member_of(NodeSet nodes);

 private:
  std::mt19937 engine_;
};

/// Later nodes move down.
Graph without_node(const Graph& graph, int node);
Graph without_edge(Graph graph, int a, int b);
/// `b` is merged into `a`.
Graph contracted(const Graph& graph, int a, int b);

/// A member of the family that differs by one edit, with at most `most_nodes`; the graph itself if none turns
/// up.
Graph mutated(const Graph& graph, GraphFamily family, int most_nodes, Random& random);
/// Grown from a single node, in a style that is itself random. It may end up smaller than `nodes`.
Graph random_member(GraphFamily family, int nodes, Random& random);

}  // namespace crayon
