// The rule tables that a search ranges over.
#pragma once

#include <optional>

#include "algorithms/sketch.hpp"
#include "checker/search/family/variable.hpp"

namespace crayon {

constexpr int max_new_rules = 8;
/// Each of them is a place for a new one.
constexpr int max_lines_with_new_rules = 100;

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
  [[nodiscard]] bool has_views() const { return new_rules > 0; }
  /// What a Move to an absent color does. Those of an observation are known to be present, or else to fail.
  [[nodiscard]] AbsentMode absent_mode() const {
    return per_rule ? sketch.value().outline.absent : AbsentMode::fail;
  }
  /// The one that decides what the agent does when it sees this.
  [[nodiscard]] Variable variable_for(int mode, ColorCounts counts) const;
  /// The sketch's first rule that matches, if any.
  [[nodiscard]] const Rule* sketched_rule(const Observation& observation) const;
  /// If some table of the family is correct, so is one that takes its values from these. They are in the
  /// order of a certificate. docs/certificates.md has the argument.
  [[nodiscard]] std::vector<Value> values(const Variable& variable) const;
  /// As certificates and journals have it: "OWN COUNT...", "LINE", or for a view "LINE OWN COUNT...".
  [[nodiscard]] std::vector<int> numbers_of(const Variable& variable) const;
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

/// The narrower families to try first, in order. A table with one action for each line is an answer for any
/// sketch. One that never moves to an absent color is far quicker to find, since such a move is a second way
/// to write a stop or a stay.
std::vector<TableFamily> narrower_families(const TableFamily& asked);

/// A line for each color, with both parts open.
Sketch open_sketch(int colors, GraphClass graph_class);
/// An algorithm with no rules yet, and with names of ours.
Algorithm unnamed_algorithm(int colors, GraphClass graph_class);

/// Values for the variables that occur on some graphs.
struct Candidate {
  int most_counted = max_degree;
  bool dead_color = false;  ///< it may see less than was asked for
  Assignments assignments;
};

}  // namespace crayon
