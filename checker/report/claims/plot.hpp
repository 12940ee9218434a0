#pragma once

#include <map>
#include <string>
#include <vector>

namespace crayon {

/// By x, the y of its point.
using Series = std::map<int, int>;

struct Panel {
  std::string title;
  std::vector<Series> lines;
};

/// An SVG of small plots, each with its own axes from 0. The legend names up to three lines, which all panels
/// have in that order.
std::string line_plots(const std::vector<Panel>& panels, const std::vector<std::string>& legend,
                       const std::string& x_title);

}  // namespace crayon
