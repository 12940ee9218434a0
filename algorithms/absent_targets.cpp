// Evaluates guards on the set of the neighbors' colors, with a third truth value for what counts decide.
#include "algorithms/absent_targets.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "support/bits.hpp"

namespace crayon {
namespace {

/// In this order, "and" is the minimum and "or" the maximum.
enum class Truth { never, sometimes, always };

Truth negated(Truth truth) {
  if (truth == Truth::sometimes) return truth;
  return truth == Truth::never ? Truth::always : Truth::never;
}

struct Extent {
  std::uint64_t least = 0, most = 0;
};

Extent extent_of(const Quantity& quantity, ColorSet present) {
  if (quantity.kind == Quantity::Kind::number) return {quantity.value, quantity.value};
  const ColorSet counted =
      quantity.kind == Quantity::Kind::count ? present & bit(static_cast<int>(quantity.value)) : present;
  if (counted == 0) return {0, 0};
  return {static_cast<std::uint64_t>(size_of(counted)), std::numeric_limits<std::uint64_t>::max()};
}

Truth is_less(Extent smaller, Extent larger) {
  if (smaller.most < larger.least) return Truth::always;
  return smaller.least >= larger.most ? Truth::never : Truth::sometimes;
}

Truth compare(Extent one, Relation relation, Extent other) {
  const Truth less = is_less(one, other);
  const Truth greater = is_less(other, one);
  switch (relation) {
    case Relation::equal: return negated(std::max(less, greater));
    case Relation::unequal: return std::max(less, greater);
    case Relation::less: return less;
    case Relation::at_most: return negated(greater);
    case Relation::greater: return greater;
    case Relation::at_least: return negated(less);
  }
  return Truth::sometimes;
}

/// `always` and `never` are right for all neighborhoods, of any size, that have just these colors.
Truth truth_of(const Guard& guard, ColorSet present) {
  using Kind = Guard::Kind;
  if (guard.kind == Kind::present) return contains(present, guard.color) ? Truth::always : Truth::never;
  if (guard.kind == Kind::negation) return negated(truth_of(guard.operands.front(), present));
  if (guard.kind == Kind::comparison)
    return compare(extent_of(guard.left, present), guard.relation, extent_of(guard.right, present));
  Truth whole = guard.kind == Kind::all_of ? Truth::always : Truth::never;
  for (const Guard& operand : guard.operands) {
    const Truth part = truth_of(operand, present);
    whole = guard.kind == Kind::all_of ? std::min(whole, part) : std::max(whole, part);
  }
  return whole;
}

bool may_miss_target(const std::vector<const Rule*>& rules, ColorSet present) {
  for (const Rule* rule : rules) {
    const Truth matches = truth_of(rule->guard, present);
    if (matches != Truth::never && rule->moves() && !contains(present, rule->target)) return true;
    if (matches == Truth::always) break;
  }
  return false;
}

}  // namespace

bool absent_mode_can_matter(const Algorithm& algorithm) {
  // The parts of guards that can be evaluated in a moment. Beyond them nothing is certain.
  std::int64_t effort = 100'000'000;
  for (const int mode : Members(algorithm.modes())) {
    std::vector<const Rule*> rules;
    ColorSet asked = 0;
    std::int64_t cost = 0;
    for (const Rule& rule : algorithm.rules) {
      if (!rule.applies_to(mode)) continue;
      rules.push_back(&rule);
      asked |= rule.guard.colors_asked(true);
      cost += static_cast<std::int64_t>(rule.guard.size());
    }
    for (ColorSet present = 0; present < bit(algorithm.color_count()); ++present) {
      // A color that no guard asks for is worst when it is absent.
      if ((present & ~asked) != 0) continue;
      effort -= cost;
      if (effort < 0 || may_miss_target(rules, present)) return true;
    }
  }
  return false;
}

}  // namespace crayon
