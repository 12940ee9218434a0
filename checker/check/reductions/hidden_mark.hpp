#pragma once

#include "algorithms/algorithm.hpp"

namespace crayon {

/// A color that the lanes write as the first, so that it does not matter which nodes have it. A node in the
/// first color then stands for one in either color, if it may be marked and the agent is not on it.
/// Any choice is sound, since each step checks it. docs/reductions.md has the argument.
struct HiddenMark {
  static constexpr int anywhere = first_color;

  int color = first_color;   ///< the first color itself hides nothing
  int support = anywhere;    ///< only nodes with a neighbor in this color may be marked
  bool independent = false;  ///< the lanes take no graph with a triangle

  /// The colors that are written as the first.
  [[nodiscard]] ColorSet merged() const { return bit(first_color) | bit(color); }
};

}  // namespace crayon
