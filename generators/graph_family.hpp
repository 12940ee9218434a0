#pragma once

#include <algorithm>
#include <string>

#include "generators/graph.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

/// A class, perhaps with a bound on the degree. Deleting nodes leads out of it only by disconnecting.
struct GraphFamily {
  static constexpr int unbounded = max_nodes - 1;

  GraphFamily(GraphClass graph_class, int most_neighbors = unbounded)
      : graph_class(graph_class), most_neighbors(most_neighbors) {}
  GraphFamily(GraphClass::Word word = GraphClass::connected, int most_neighbors = unbounded)
      : GraphFamily(GraphClass(word), most_neighbors) {}

  GraphClass graph_class;
  int most_neighbors;  ///< besides any bound that the class has

  [[nodiscard]] bool is_bounded() const { return most_neighbors < unbounded; }
  /// Of any member with this many nodes.
  [[nodiscard]] int largest_degree(int nodes = max_nodes) const {
    return std::min({most_neighbors, nodes - 1, graph_class.most_neighbors()});
  }
  /// Below degree 2 there is no long path.
  [[nodiscard]] int most_nodes() const { return largest_degree() < 2 ? largest_degree() + 1 : max_nodes; }
  /// " of degree at most 4", or nothing.
  [[nodiscard]] std::string bound_text() const {
    return is_bounded() ? " of degree at most " + std::to_string(most_neighbors) : "";
  }
  /// "bipartite graphs of degree at most 3 without a subgraph C4 or an induced P5".
  [[nodiscard]] std::string members(bool is_plural = true) const;
  /// "3 planar graphs".
  [[nodiscard]] std::string counted(std::uint64_t graphs) const;
};

}  // namespace crayon
