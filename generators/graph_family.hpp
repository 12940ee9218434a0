#pragma once

#include <algorithm>
#include <string>

#include "generators/graph.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

/// A class, perhaps with a bound on the degree. Deleting nodes leads out of it only by disconnecting.
struct GraphFamily {
  static constexpr int unbounded = max_nodes - 1;

  GraphFamily(GraphClass graph_class = GraphClass::connected, int most_neighbors = unbounded)
      : graph_class(graph_class), most_neighbors(most_neighbors) {}

  GraphClass graph_class;
  int most_neighbors;

  [[nodiscard]] bool is_bounded() const { return most_neighbors < unbounded; }
  /// Of any member with this many nodes.
  [[nodiscard]] int largest_degree(int nodes) const {
    return std::min({most_neighbors, nodes - 1, description_of(graph_class).conditions.most_neighbors});
  }
  /// Below degree 2 there is no long path.
  [[nodiscard]] int most_nodes() const { return most_neighbors < 2 ? most_neighbors + 1 : max_nodes; }
  /// " of degree at most 4", or nothing.
  [[nodiscard]] std::string bound_text() const {
    return is_bounded() ? " of degree at most " + std::to_string(most_neighbors) : "";
  }
};

}  // namespace crayon
