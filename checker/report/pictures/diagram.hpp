// Draws a small directed graph with named nodes and labelled arrows.
#pragma once

#include "checker/report/pictures/frames.hpp"

namespace crayon {

struct Diagram {
  struct Node {
    std::string name;
    Swatch swatch = swatch_of(first_color);
    bool is_first = false;  ///< it gets a double ring
  };
  struct Arrow {
    int from = 0, to = 0;
    std::string label;
    bool is_dashed = false;
  };
  std::vector<Node> nodes;  ///< at most `max_nodes`, and one at least is first
  std::vector<Arrow> arrows;
  std::string caption;
};

std::string diagram_dot(const Diagram& diagram);
std::string diagram_svg(const Diagram& diagram);
/// A whole document.
std::string diagram_tikz(const Diagram& diagram);
/// For LaTeX with no package. It has no colors, labels, dashes or caption.
std::string diagram_picture(const Diagram& diagram);

}  // namespace crayon
