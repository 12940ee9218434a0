// A table three times: as the statement shows it, as data, and as the formulas of lean/Library/Table.lean.
#pragma once

#include "algorithms/algorithm.hpp"
#include "checker/lean/formula.hpp"

namespace crayon::lean {

/// The constants that the statement defines for the user's names. Different names get different ones.
std::string color_constant(const Algorithm& algorithm, int color);
std::string state_constant(const Algorithm& algorithm, int state);

/// Of y: it is next to x, and has the color.
Formula neighbor_in(int color);

struct Table {
  explicit Table(const Algorithm& algorithm);

  /// By rule: whether it matches and what it does, in terms of `own`, `memory` and `M`.
  std::vector<std::string> rules;
  std::string absent;
  /// A `Table` whose algorithm is the same.
  std::string data;

  Formula goes_on, stops, takes_step;
  std::vector<Formula> fires;  ///< by rule
  Formula has_no_rule;
};

}  // namespace crayon::lean
