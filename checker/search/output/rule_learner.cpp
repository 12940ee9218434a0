#include "checker/search/output/rule_learner.hpp"

#include <algorithm>
#include <cmath>

namespace crayon {
namespace {

using Examples = std::vector<std::pair<ColorCounts, Move>>;

struct Literal {
  Guard guard;
  double plainness;  ///< presence reads better than a count, and carries over to larger graphs
};

/// Conditions that are true of the observation, and together true of no other.
std::vector<Literal> literals_of(const ColorCounts& counts, int colors, int most_counted) {
  std::vector<Literal> literals;
  for (int color = 0; color < colors; ++color) {
    const int count = counts[color];
    literals.push_back({count > 0 ? Guard::present(color) : Guard::negation(Guard::present(color)), 1});
    if (most_counted == 1 || count == 0) continue;
    const auto bound = [&](Relation relation, int value) {
      literals.push_back(
          {Guard::comparison({Quantity::Kind::count, static_cast<std::uint64_t>(color)}, relation,
                             {Quantity::Kind::number, static_cast<std::uint64_t>(value)}),
           0.6});
    };
    if (count < most_counted) bound(count == 1 ? Relation::equal : Relation::at_most, count);
    for (int least = 2; least <= count; ++least) bound(Relation::at_least, least);
  }
  return literals;
}

struct Coverage {
  int right = 0, wrong = 0;
};

Coverage coverage(const Examples& examples, const Guard& guard, Move move) {
  Coverage covered;
  for (const auto& [counts, wanted] : examples) {
    if (guard.holds(counts)) ++(wanted == move ? covered.right : covered.wrong);
  }
  return covered;
}

/// A conjunction that is true of the seed, and of no example that wants another action.
Guard guard_around(const Examples& examples, const ColorCounts& seed, Move move, int colors,
                   int most_counted) {
  const std::vector<Literal> literals = literals_of(seed, colors, most_counted);
  Guard guard;
  for (Coverage before = coverage(examples, guard, move); before.wrong > 0;
       before = coverage(examples, guard, move)) {
    const auto worth = [&](const Literal& literal) {
      guard.operands.push_back(literal.guard);
      const Coverage after = coverage(examples, guard, move);
      guard.operands.pop_back();
      return literal.plainness * after.right * after.right * (before.wrong - after.wrong);
    };
    const Guard best = std::ranges::max_element(literals, {}, worth)->guard;
    guard.operands.push_back(best);
  }
  for (std::size_t index = guard.operands.size(); index-- > 0;) {
    Guard shorter = guard;
    shorter.operands.erase(shorter.operands.begin() + static_cast<std::ptrdiff_t>(index));
    if (coverage(examples, shorter, move).wrong == 0) guard = std::move(shorter);
  }
  return guard;
}

/// Greedily: the rule that settles most of the examples left comes next.
void learn_color(Examples examples, int own, int colors, int most_counted, const Limits& limits,
                 std::vector<Rule>& rules) {
  constexpr std::size_t most_seeds = 40;
  while (!examples.empty()) {
    Rule best{.own = own};
    double best_worth = -1;
    for (std::size_t index = 0; index < examples.size(); index += examples.size() / most_seeds + 1) {
      limits.poll();
      const auto& [seed, move] = examples[index];
      Guard guard = guard_around(examples, seed, move, colors, most_counted);
      const double worth =
          coverage(examples, guard, move).right /
          (4.0 + static_cast<double>(guard.operands.size()) + (guard.needs_counts() ? 2 : 0));
      if (worth <= best_worth) continue;
      best_worth = worth;
      best.guard = Guard::combination(Guard::Kind::all_of, std::move(guard.operands));
      best.paint = move.paint;
      best.target = move.target;
    }
    std::erase_if(examples, [&](const auto& example) { return best.guard.holds(example.first); });
    rules.push_back(std::move(best));
  }
}

}  // namespace

std::vector<Rule> learn_rules(const ObservedMoves& examples, const Candidate& candidate, int colors,
                              const Limits& limits) {
  std::vector<Rule> rules;
  for (int own = 0; own < colors; ++own) {
    Examples own_examples;
    for (const auto& [observation, move] : examples) {
      if (observation.own == own) own_examples.emplace_back(observation.counts, move);
    }
    learn_color(std::move(own_examples), own, candidate.dead_color ? colors - 1 : colors,
                candidate.most_counted, limits, rules);
  }
  return rules;
}

}  // namespace crayon
