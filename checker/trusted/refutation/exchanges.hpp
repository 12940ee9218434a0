#pragma once

#include <map>

#include "checker/trusted/refutation/family.hpp"

namespace crayon::refutation_checker {

/// A permutation of the colors that turns each table of a `per_rule` family into another, which explores the
/// same graphs.
struct Exchange {
  std::vector<int> color_images;
  std::map<int, int> line_images;  ///< of the lines that can fire

  [[nodiscard]] Action operator()(Action action) const {
    action.paint = color_images[action.paint];
    if (action.target < Action::stay) action.target = color_images[action.target];
    return action;
  }
  [[nodiscard]] bool keeps(int line) const {
    return line_images.contains(line) && line_images.at(line) == line;
  }
};

std::vector<Exchange> exchanges_of(const Family& family);

}  // namespace crayon::refutation_checker
