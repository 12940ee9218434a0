#pragma once

#include <vector>

#include "generators/graph.hpp"

namespace crayon {

struct Point {
  double x = 0, y = 0;
};

/// In units of the least distance between two nodes. The origin is the top left node position.
struct Layout {
  static constexpr double node_radius = 0.27;

  std::vector<Point> nodes;
  std::vector<Point>
      label_sides;  ///< for each node, a direction that its edges leave free; each part is -1, 0 or 1
  double width = 0, height = 0;
};

/// The clearest of several spring layouts and a circle, for a connected graph. Always the same one.
Layout lay_out(const Graph& graph);

}  // namespace crayon
