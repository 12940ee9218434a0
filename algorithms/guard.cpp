#include "algorithms/guard.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/text.hpp"

namespace crayon {
namespace {

bool compare(std::uint64_t left, Relation relation, std::uint64_t right) {
  switch (relation) {
    case Relation::equal: return left == right;
    case Relation::unequal: return left != right;
    case Relation::less: return left < right;
    case Relation::at_most: return left <= right;
    case Relation::greater: return left > right;
    case Relation::at_least: return left >= right;
  }
  return false;
}

bool is_number(const Quantity& quantity) { return quantity.kind == Quantity::Kind::number; }

std::uint64_t value_of(const Quantity& quantity, const ColorCounts& counts) {
  if (is_number(quantity)) return quantity.value;
  if (quantity.kind == Quantity::Kind::count) return counts[quantity.value];
  return std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
}

/// For a comparison with at most one side that varies: its truth when that side is `value`.
bool holds_at(const Guard& guard, std::uint64_t value) {
  return compare(is_number(guard.left) ? guard.left.value : value, guard.relation,
                 is_number(guard.right) ? guard.right.value : value);
}

std::string write_quantity(const Quantity& quantity, const GuardSyntax& syntax) {
  if (is_number(quantity)) return std::to_string(quantity.value);
  return quantity.kind == Quantity::Kind::count ? syntax.count[quantity.value] : syntax.degree;
}

}  // namespace

Guard Guard::present(int color) {
  Guard guard;
  guard.kind = Kind::present;
  guard.color = color;
  return guard;
}

Guard Guard::negation(Guard operand) {
  Guard guard;
  guard.kind = Kind::negation;
  guard.operands.push_back(std::move(operand));
  return guard;
}

Guard Guard::comparison(Quantity left, Relation relation, Quantity right) {
  return {.kind = Kind::comparison, .left = left, .relation = relation, .right = right};
}

Guard Guard::combination(Kind kind, std::vector<Guard> operands) {
  if (operands.size() == 1) return std::move(operands.front());
  return {.kind = kind, .operands = std::move(operands)};
}

bool Guard::holds(const ColorCounts& counts) const {
  const auto operand_holds = [&](const Guard& operand) { return operand.holds(counts); };
  switch (kind) {
    case Kind::all_of: return std::ranges::all_of(operands, operand_holds);
    case Kind::any_of: return std::ranges::any_of(operands, operand_holds);
    case Kind::negation: return !operands.front().holds(counts);
    case Kind::present: return counts[color] > 0;
    case Kind::comparison: return compare(value_of(left, counts), relation, value_of(right, counts));
  }
  return false;
}

bool Guard::has_comparison() const {
  return kind == Kind::comparison || std::ranges::any_of(operands, &Guard::has_comparison);
}

bool Guard::counts_past(int most) const {
  if (kind != Kind::comparison)
    return std::ranges::any_of(operands, [&](const Guard& operand) { return operand.counts_past(most); });
  if (!is_number(left) && !is_number(right)) return most < max_degree;
  for (int value = most + 1; value <= max_degree; ++value) {
    if (holds_at(*this, value) != holds_at(*this, most)) return true;
  }
  return false;
}

ColorSet Guard::colors_asked(bool degree_asks_all) const {
  ColorSet asked = kind == Kind::present ? ColorSet{1} << color : 0;
  for (const Quantity& side : {left, right}) {
    if (side.kind == Quantity::Kind::count) asked |= ColorSet{1} << side.value;
    if (side.kind == Quantity::Kind::degree && degree_asks_all) asked = ~ColorSet{0};
  }
  for (const Guard& operand : operands) asked |= operand.colors_asked(degree_asks_all);
  return asked;
}

std::size_t Guard::size() const {
  std::size_t total = 1;
  for (const Guard& operand : operands) total += operand.size();
  return total;
}

GuardSyntax rule_file_syntax(const std::vector<std::string>& colors) {
  GuardSyntax syntax{.present = colors,
                     .degree = "degree",
                     .negation = "not ",
                     .conjunction = " and ",
                     .disjunction = " or ",
                     .relations = {" = ", " != ", " < ", " <= ", " > ", " >= "}};
  for (const std::string& color : colors) {
    syntax.absent.push_back("not " + color);
    syntax.count.push_back("count(" + color + ")");
  }
  return syntax;
}

std::string write_guard(const Guard& guard, const GuardSyntax& syntax) {
  using Kind = Guard::Kind;
  if (guard.kind == Kind::present) return syntax.present[guard.color];
  if (guard.kind == Kind::comparison) {
    return write_quantity(guard.left, syntax) + syntax.relations[static_cast<int>(guard.relation)] +
           write_quantity(guard.right, syntax);
  }
  if (guard.kind == Kind::negation) {
    const Guard& operand = guard.operands.front();
    if (operand.kind == Kind::present) return syntax.absent[operand.color];
    return syntax.negation + "(" + write_guard(operand, syntax) + ")";
  }
  std::vector<std::string> parts;
  for (const Guard& operand : guard.operands) {
    const bool binds_looser = guard.kind == Kind::all_of && operand.kind == Kind::any_of;
    parts.push_back(binds_looser ? "(" + write_guard(operand, syntax) + ")" : write_guard(operand, syntax));
  }
  return join(parts, guard.kind == Kind::all_of ? syntax.conjunction : syntax.disjunction);
}

}  // namespace crayon
