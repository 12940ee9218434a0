// What all TikZ pictures share.
#pragma once

#include <string>

#include "checker/report/pictures/layout.hpp"

namespace crayon {

/// The factor by which a picture of this size, in layout units, is scaled to fit a page.
double tikz_scale(Point size);
/// One figure in a document. The `styles` each begin with a comma.
std::string tikz_document(const std::string& colors, Point size, const std::string& styles,
                          const std::string& body, const std::string& caption);
/// Users' text, small enough for a node.
std::string fitted_latex(const std::string& words);

}  // namespace crayon
