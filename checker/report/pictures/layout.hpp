#pragma once

#include <vector>

#include "generators/graph.hpp"

namespace crayon {

struct Point {
  double x = 0, y = 0;
};

/// `lay_out` keeps nodes at least one unit apart, and off the edges where there is space for that. The origin
/// is the top left node position.
struct Layout {
  static constexpr double node_radius = 0.27;

  std::vector<Point> nodes;
  double width = 0, height = 0;
};

/// The clearest of several spring layouts, a circle and a wheel. Always the same one.
Layout lay_out(const Graph& graph);
/// These places, shifted to the origin.
Layout layout_at(const std::vector<Point>& places);

}  // namespace crayon
