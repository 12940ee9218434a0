#pragma once

#include <map>

#include "checker/trusted/refutation/family.hpp"

namespace crayon::refutation_checker {

/// A permutation of the colors that turns each table of a `per_rule` family into another, which explores the
/// same graphs.
struct Exchange {
  std::vector<int> color_images;
  std::map<int, int> line_images;  ///< of the lines that can fire

  [[nodiscard]] Value operator()(Value value) const {
    if (Action* action = std::get_if<Action>(&value)) {
      action->paint = color_images[action->paint];
      if (action->target < Action::stay) action->target = color_images[action->target];
    }
    return value;
  }
  [[nodiscard]] bool keeps(const Variable& line) const {
    const int number = std::get<Line>(line).number;
    return line_images.contains(number) && line_images.at(number) == number;
  }
};

std::vector<Exchange> exchanges_of(const Family& family);

}  // namespace crayon::refutation_checker
