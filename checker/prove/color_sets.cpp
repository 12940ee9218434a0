#include "checker/prove/color_sets.hpp"

#include <map>

#include "checker/prove/proof.hpp"
#include "support/bits.hpp"

namespace crayon::prover {
namespace {

/// Those of each "a or b".
void add_alternatives(const Guard& guard, std::vector<ColorSet>& sets) {
  ColorSet alternatives = 0;
  for (const Guard& operand : guard.operands) {
    if (guard.kind == Guard::Kind::any_of && operand.kind == Guard::Kind::present)
      alternatives |= bit(operand.color);
    add_alternatives(operand, sets);
  }
  sets.push_back(alternatives);
}

/// The colors among which the agent can walk round and round without painting.
void add_walks(const Algorithm& algorithm, std::vector<ColorSet>& sets) {
  std::array<ColorSet, max_colors> leads_to{};
  for (const Rule& rule : algorithm.rules) {
    if (rule.own == rule.paint && rule.moves()) leads_to[rule.own] |= bit(rule.target);
  }
  const ColorSet all = first_bits(max_colors);
  for (int color = 0; color < algorithm.color_count(); ++color) {
    ColorSet round_trip = 0;
    for (const int other : Members(reachable(leads_to, color, all)))
      round_trip |= contains(reachable(leads_to, other, all), color) ? bit(other) : 0;
    sets.push_back(round_trip);
  }
}

/// The colors that are painted over the same colors, and with the same colors.
void add_life_stages(const Algorithm& algorithm, std::vector<ColorSet>& sets) {
  std::array<std::pair<ColorSet, ColorSet>, max_colors> changes{};
  for (const Rule& rule : algorithm.rules) {
    if (rule.own == any_color || rule.own == rule.paint) continue;
    changes[rule.paint].first |= bit(rule.own);
    changes[rule.own].second |= bit(rule.paint);
  }
  std::map<std::pair<ColorSet, ColorSet>, ColorSet> alike;
  for (int color = 1; color < algorithm.color_count(); ++color) alike[changes[color]] |= bit(color);
  for (const auto& [change, colors] : alike) sets.push_back(colors);
}

}  // namespace

std::vector<ColorSet> color_sets_of(const Algorithm& algorithm) {
  constexpr std::size_t most_sets = 6;
  std::vector<ColorSet> found;
  add_walks(algorithm, found);
  std::map<std::string, ColorSet> by_label;
  for (const Rule& rule : algorithm.rules) by_label[rule.label] |= rule.own == any_color ? 0 : bit(rule.own);
  for (const Rule& rule : algorithm.rules) found.push_back(by_label[rule.label]);
  add_life_stages(algorithm, found);
  for (const Rule& rule : algorithm.rules) add_alternatives(rule.guard, found);
  std::vector<ColorSet> sets;
  for (const ColorSet colors : found) {
    const bool is_proper = size_of(colors) > 1 && size_of(colors) < algorithm.color_count();
    if (is_proper && sets.size() < most_sets && std::ranges::count(sets, colors) == 0) sets.push_back(colors);
  }
  return sets;
}

}  // namespace crayon::prover
