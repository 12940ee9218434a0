// Draws executions as HTML, DOT, TikZ and SVG.
#pragma once

#include <string>

#include "checker/report/pictures/frames.hpp"

namespace crayon {

/// One page that steps through the execution, with nothing to load.
std::string render_html(const Execution& execution, const Layout& layout);
/// The last configuration, with the steps that crossed each edge.
std::string render_dot(const Execution& execution);
/// Strips of the key frames. The TikZ one is a whole document.
std::string render_tikz(const Execution& execution, const Layout& layout);
std::string render_svg(const Execution& execution, const Layout& layout);
/// The same with these frames, of which there is at least one.
std::string frames_tikz(const Execution& execution, const Layout& layout, const std::vector<Frame>& frames);
std::string frames_svg(const Execution& execution, const Layout& layout, const std::vector<Frame>& frames);

/// The code in page/ that draws a graph and steps through an execution, for any page to build on.
std::string player_style();
std::string player_script();

}  // namespace crayon
