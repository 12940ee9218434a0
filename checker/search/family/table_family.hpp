// The rule tables that a search ranges over.
#pragma once

#include <optional>

#include "algorithms/sketch.hpp"

namespace crayon {

constexpr int max_new_rules = 8;
/// Each of them is a place for a new one.
constexpr int max_lines_with_new_rules = 100;

/// What a table of the family can tell apart, and so a variable of the search.
///
/// Under `per_rule` that is a *line* alone. The sketch's lines are numbered from 0; then comes one that
/// stands for "none matches", and then the new ones. With new lines there are also *views*: a mode in `own`,
/// the colors present, and the first line of the sketch that matches. The move for a view hands it to the
/// line that fires.
struct Observation {
  int own = 0;
  ColorCounts counts{};
  int line = no_rule;

  static constexpr Observation of_line(int line) { return {any_color, {}, line}; }
  [[nodiscard]] bool is_line() const { return own == any_color; }
  [[nodiscard]] bool is_view() const { return line != no_rule && !is_line(); }
  auto operator<=>(const Observation&) const = default;
};

/// An action of a table under construction. What a stop paints does not matter. A move to an absent color
/// fails, but under `per_rule` it does what the sketch's `absent` line says.
struct Move {
  int paint = 0;
  int target = target_stop;
  int next_state = same_state;

  /// The one move where no line matches, under `per_rule`.
  static constexpr Move stuck() { return {0, hole}; }
  static constexpr Move hand_to(int line) { return {0, hole + 1 + line}; }
  /// The line of `hand_to`; negative for any other move.
  [[nodiscard]] int taker() const { return target - hole - 1; }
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
  bool per_rule = false;  ///< each hole of the sketch has one value for its whole line
  int new_rules = 0;      ///< with `per_rule`: the most lines that may be added

  [[nodiscard]] int states() const { return sketch ? sketch->outline.state_count() : 1; }
  /// Of the sketch.
  [[nodiscard]] int lines() const { return sketch ? sketch->outline.rule_count() : 0; }
  [[nodiscard]] int new_line(int index) const { return lines() + 1 + index; }
  [[nodiscard]] Observation observation(int own, ColorCounts counts) const;
  /// The sketch's first rule that matches, if any.
  [[nodiscard]] const Rule* sketched_rule(const Observation& observation) const;
  /// If some table of the family is correct, so is one that takes its actions from these. They are in the
  /// order of a certificate. docs/certificates.md has the argument.
  [[nodiscard]] std::vector<Move> moves(const Observation& observation) const;
  /// As certificates and journals have it: "OWN COUNT...", "LINE", or for a view "LINE OWN COUNT...".
  [[nodiscard]] std::vector<int> numbers_of(const Observation& observation) const;
  /// The colors whose exchange maps the family to itself.
  [[nodiscard]] ColorSet interchangeable_colors() const;
  /// "FILE:LINE: cause" if the sketch is outside the other restrictions.
  [[nodiscard]] std::optional<std::string> contradiction() const;
};

/// The first line of a sketch that matches in this mode with these colors present, or the number of lines.
struct LineCase {
  int mode;
  ColorSet seen;
  int line;
};
/// All of them; none if the sketch has more than 8 colors, or a guard has a comparison.
std::vector<LineCase> line_cases(const Algorithm& outline);

/// A line for each color, with both parts open.
Sketch open_sketch(int colors, GraphClass graph_class);
/// An algorithm with no rules yet, and with names of ours.
Algorithm unnamed_algorithm(int colors, GraphClass graph_class);

/// Actions for the observations that occur on some graphs.
struct Candidate {
  int most_counted = max_degree;
  bool dead_color = false;  ///< it may see less than was asked for
  Assignments moves;
};

}  // namespace crayon
