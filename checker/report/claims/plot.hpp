#pragma once

#include <map>
#include <string>
#include <vector>

namespace crayon {

struct Series {
  std::string name;
  std::map<int, int> points;
};

/// An SVG with both axes from 0, each line named at its end.
std::string line_plot(const std::vector<Series>& lines, const std::string& x_title,
                      const std::string& y_title);

}  // namespace crayon
