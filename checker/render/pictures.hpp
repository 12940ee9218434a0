// Draws executions as HTML, DOT, TikZ and SVG.
#pragma once

#include <string>

#include "checker/render/frames.hpp"

namespace crayon {

/// One page that steps through the execution, with nothing to load.
std::string render_html(const Execution& execution);
/// The last configuration, with the steps that crossed each edge.
std::string render_dot(const Execution& execution);
/// Strips of the key frames. The TikZ one is a whole document.
std::string render_tikz(const Execution& execution);
std::string render_svg(const Execution& execution);

/// For the strip and the page: pixels to a layout unit, a style sheet, and one frame's elements.
constexpr double svg_unit = 100;
std::string svg_definitions();
std::string svg_frame(const Execution& execution, const Layout& layout, const Frame& frame);

/// "3", or "3 (start)".
inline std::string node_caption(const Execution& execution, int node) {
  return execution.named.name(node) + (node == execution.start ? " (start)" : "");
}

/// A wide caption goes straight above or below, where it cannot run under the next node.
inline Point caption_side(const Execution& execution, const Layout& layout, int node) {
  return {node_caption(execution, node).size() > 3 ? 0 : layout.label_sides[node].x,
          layout.label_sides[node].y};
}

}  // namespace crayon
