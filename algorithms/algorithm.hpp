// An algorithm as its author wrote it: colors and rules.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/guard.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

/// What a move to a color that no neighbor has does.
enum class AbsentMode { stop, fail, stay };
inline constexpr std::array<std::string_view, 3> absent_mode_names = {"stop", "fail", "stay"};

constexpr int first_color = 0;
/// A rule's own color when it is `*`.
constexpr int any_color = -1;
/// The targets that are not colors.
constexpr int target_stay = max_colors;
constexpr int target_stop = max_colors + 1;
/// A sketch's paint or target when it is `*`.
constexpr int hole = max_colors + 2;
/// In place of a rule's index when no rule matches.
constexpr int no_rule = -1;
constexpr int max_rules = 10000;

/// One line of a rule file.
struct Rule {
  std::string label;
  int own = any_color;
  Guard guard;
  int paint = 0;
  int target = target_stop;
  std::size_t line = 0;

  [[nodiscard]] bool applies_to(int color) const { return own == any_color || own == color; }
  [[nodiscard]] bool moves() const { return target < max_colors; }
};

/// A place where a rule file may not say what its author meant.
struct Doubt {
  std::size_t line = 0, column = 1;
  std::string text;
  bool is_certain = false;  ///< then only a stored trace or journal may have such a file
};

struct Algorithm {
  std::string name;
  std::vector<std::string> colors;
  GraphClass graph_class = GraphClass::connected;
  AbsentMode absent = AbsentMode::stop;
  std::vector<Rule> rules;
  /// The rule file, as traces and journals carry it.
  std::string text;
  std::vector<Doubt> doubts;

  [[nodiscard]] int color_count() const { return static_cast<int>(colors.size()); }
  [[nodiscard]] int rule_count() const { return static_cast<int>(rules.size()); }
  /// The parts of all guards together.
  [[nodiscard]] std::size_t size() const;
  /// The index of the first rule that matches, or no_rule.
  [[nodiscard]] int match(int own, const ColorCounts& counts) const;
  [[nodiscard]] std::string own_name(const Rule& rule) const {
    return rule.own == any_color ? "*" : colors[rule.own];
  }
  [[nodiscard]] std::string target_name(int target) const;
};

/// "init if path -> neigh, head1": a rule without its label.
std::string write_rule(const Algorithm& algorithm, const Rule& rule);
/// The rules in aligned columns, a line each, which ends in the remark.
std::string write_rule_lines(const Algorithm& algorithm, const std::string& remark = "");
/// A whole rule file that parses to the same algorithm.
std::string write_rule_file(const Algorithm& algorithm);

}  // namespace crayon
