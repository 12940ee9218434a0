// The rule tables that a search ranges over.
#pragma once

#include <optional>

#include "algorithms/sketch.hpp"

namespace crayon {

/// What a table of the family can tell apart. Under `per_rule` that is only which line matches: `own` is then
/// the index of that line, or the number of lines if none does, and there are no counts.
struct Observation {
  int own = 0;
  ColorCounts counts{};
  auto operator<=>(const Observation&) const = default;
};

/// An action of a table under construction. What a stop paints does not matter. A move to an absent color
/// fails, but under `per_rule` it does what the sketch's `absent` line says.
struct Move {
  int paint = 0;
  int target = target_stop;

  /// The one move where no line matches, under `per_rule`.
  static constexpr Move stuck() { return {0, hole}; }
  [[nodiscard]] bool stops() const { return target == target_stop; }
  auto operator<=>(const Move&) const = default;
};

/// Actions for some observations.
using Assignments = std::vector<std::pair<Observation, Move>>;

struct TableFamily {
  int colors = 2;
  int most_counted = max_degree;  ///< more neighbors of a color look like so many
  bool dead_color = false;        ///< the last color is never asked for or moved to
  bool no_repaint = false;        ///< the first color is never painted over another
  std::optional<Sketch> sketch;
  bool per_rule =
      false;  ///< each hole of the sketch has one value for its whole line, and there are no other lines

  [[nodiscard]] Observation observation(int own, ColorCounts counts) const;
  /// The sketch's first rule that matches, if any.
  [[nodiscard]] const Rule* sketched_rule(const Observation& observation) const;
  /// If some table of the family is correct, so is one that takes its actions from these. They are in the
  /// order of a certificate. docs/certificates.md has the argument.
  [[nodiscard]] std::vector<Move> moves(const Observation& observation) const;
  /// The number of counts in an observation.
  [[nodiscard]] int counts_seen() const { return per_rule ? 0 : colors; }
  /// The colors whose exchange maps the family to itself.
  [[nodiscard]] ColorSet interchangeable_colors() const;
  /// "FILE:LINE: cause" if a rule of the sketch is outside the other restrictions.
  [[nodiscard]] std::optional<std::string> contradiction() const;
};

/// Actions for the observations that occur on some graphs.
struct Candidate {
  int most_counted = max_degree;
  bool dead_color = false;  ///< it may see less than was asked for
  Assignments moves;
};

}  // namespace crayon
