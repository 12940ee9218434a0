// A table as the paper's rule function: the cases for each color and state, with each part in LaTeX.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "algorithms/algorithm.hpp"

namespace crayon {

struct MeasuredLatex {
  std::string text;
  double width = 0;  ///< in em, and rather too much
};

struct FunctionCase {
  int rule = 0;
  MeasuredLatex effect;     ///< for math mode
  MeasuredLatex condition;  ///< empty if the function has no other case; a line may break in it
  MeasuredLatex label;
};

/// The function for one color, in one state or in all.
struct FunctionPart {
  MeasuredLatex head;  ///< for math mode
  int own = 0;
  bool is_for_any_state = false;
  std::vector<FunctionCase> cases;
};

/// Only the parts that have a case, and in each no case after one that always applies. A case is kept if
/// `is_kept` says so for its rule and its color.
std::vector<FunctionPart> rule_function(const Algorithm& algorithm,
                                        const std::function<bool(int, int)>& is_kept);
/// The letter that stands for any state. No state and no color has it as its name.
std::string any_state_letter(const Algorithm& algorithm);

}  // namespace crayon
