#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace crayon {

constexpr int max_colors = 16;
/// The most neighbors that an agent can see: a graph has at most 64 nodes.
constexpr int max_degree = 63;
using ColorSet = std::uint64_t;
using ColorCounts = std::array<std::uint8_t, max_colors>;

/// One side of a comparison.
struct Quantity {
  enum class Kind { number, count, degree };
  Kind kind = Kind::number;
  std::uint64_t value = 0;  ///< the number, or the color counted
};

enum class Relation { equal, unequal, less, at_most, greater, at_least };

/// A condition on the colors of the neighbors. The default, an empty conjunction, is always true.
struct Guard {
  enum class Kind { all_of, any_of, negation, present, comparison };
  Kind kind = Kind::all_of;
  std::vector<Guard> operands;
  int color = 0;
  Quantity left;
  Relation relation = Relation::equal;
  Quantity right;

  static Guard present(int color);
  static Guard negation(Guard operand);
  static Guard comparison(Quantity left, Relation relation, Quantity right);
  /// all_of or any_of; a single operand stands for itself.
  static Guard combination(Kind kind, std::vector<Guard> operands);

  [[nodiscard]] bool always() const { return kind == Kind::all_of && operands.empty(); }
  [[nodiscard]] bool holds(const ColorCounts& counts) const;
  [[nodiscard]] bool has_comparison() const;
  /// Whether more than the presence of colors matters. `degree = 0` and `count(c) >= 1` do not count.
  [[nodiscard]] bool needs_counts() const { return counts_past(1); }
  /// Whether an agent that sees more than `most` neighbors of a color as `most` may get it wrong.
  [[nodiscard]] bool counts_past(int most) const;
  /// The colors that it names, and all of them for `degree`, if `degree_asks_all`.
  [[nodiscard]] ColorSet colors_asked(bool degree_asks_all) const;
  /// The number of its parts, as a measure of the time that `holds` can take.
  [[nodiscard]] std::size_t size() const;
};

/// How one output language writes guards.
struct GuardSyntax {
  std::vector<std::string> present, absent, count;  ///< by color
  std::string degree, negation, conjunction, disjunction;
  std::array<std::string, 6> relations;  ///< by Relation
};

GuardSyntax rule_file_syntax(const std::vector<std::string>& colors);
std::string write_guard(const Guard& guard, const GuardSyntax& syntax);

}  // namespace crayon
