// What a search chooses for, and what it chooses.
#pragma once

#include <variant>

#include "algorithms/algorithm.hpp"

namespace crayon {

/// What the agent sees, as far as the family lets it.
struct Observation {
  int own = 0;
  ColorCounts counts{};
  auto operator<=>(const Observation&) const = default;
};

/// The sketch's lines are numbered from 0. Then comes one that stands for "none matches", and then the new
/// ones.
struct TableLine {
  int number = 0;
  auto operator<=>(const TableLine&) const = default;
};

/// All that decides whether a new line fires.
struct View {
  int mode = 0;
  ColorCounts counts{};  ///< 1 for each color present
  int line = 0;          ///< the first of the sketch that matches
  auto operator<=>(const View&) const = default;
};

/// A family has either observations or lines as its variables, and views if it has new lines.
using Variable = std::variant<Observation, TableLine, View>;

/// The action of an observation or a line. What a stop paints does not matter.
struct Move {
  int paint = 0;
  int target = target_stop;
  int next_state = same_state;

  [[nodiscard]] bool stops() const { return target == target_stop; }
  auto operator<=>(const Move&) const = default;
};

/// The one value of the line for "none matches". It fails.
struct Stuck {
  auto operator<=>(const Stuck&) const = default;
};

/// The value of a view: this line fires.
struct HandOver {
  int line = 0;
  auto operator<=>(const HandOver&) const = default;
};

using Value = std::variant<Move, Stuck, HandOver>;
using Assignments = std::vector<std::pair<Variable, Value>>;

}  // namespace crayon
