// Text in SVG, which cannot break lines itself.
#pragma once

#include <string>

#include "checker/report/pictures/layout.hpp"

namespace crayon {

struct Lettering {
  std::string_view kind;
  double size;
};
constexpr Lettering caption_type{"caption", 17}, legend_type{"legend", 14};

/// Centered on the point, and in smaller letters if it would be too wide.
std::string svg_line(Lettering type, Point middle, double width, const std::string& text);
/// Centered lines below `bottom`, which moves down to the last.
std::string svg_paragraph(Lettering type, double width, double& bottom, const std::string& text);

}  // namespace crayon
