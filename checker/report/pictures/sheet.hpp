// Draws a table's obstructions side by side.
#pragma once

#include "checker/check/obstructions/obstructions.hpp"

namespace crayon {

std::string sheet_svg(const Obstructions& obstructions);
std::string sheet_html(const Obstructions& obstructions);
/// A whole document, with a figure for each page.
std::string sheet_tikz(const Obstructions& obstructions);

}  // namespace crayon
