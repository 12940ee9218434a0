#include "checker/search/table_family.hpp"

#include <algorithm>

#include "support/bits.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Why no table of the family has this rule; empty if one does.
std::string objection_to(const Rule& rule, const TableFamily& family) {
  const int last = family.colors - 1;
  const std::string dead = in_quotes(family.sketch->outline.colors[last]) + ", which --dead-color rules out";
  if (family.dead_color && contains(rule.guard.colors_asked(false), last))
    return "this rule asks for " + dead;
  if (family.dead_color && contains(rule.guard.colors_asked(true), last))
    return "'degree' also counts the neighbors colored " + dead;
  if (family.dead_color && rule.target == last) return "this rule moves to " + dead;
  if (family.no_repaint && rule.paint == first_color && rule.own != first_color)
    return "this rule paints the first color over another, which --no-repaint rules out";
  if (rule.guard.counts_past(family.most_counted))
    return "this rule counts past " + std::to_string(family.most_counted) + ", which --observe rules out";
  return "";
}

/// A line serves many observations, so no stay can be replaced by what follows it, and no target is sure to
/// be absent.
std::vector<Move> moves_for_line(const Rule& rule, const TableFamily& family) {
  std::vector<Move> all;
  if (rule.target == hole || rule.target == target_stop) all.emplace_back();
  for (int paint = family.no_repaint && rule.own != first_color ? 1 : 0; paint < family.colors; ++paint) {
    if (rule.paint != hole && paint != rule.paint) continue;
    for (int target = 0; target < family.colors - (family.dead_color ? 1 : 0); ++target) {
      if (rule.target == hole || rule.target == target) all.push_back({paint, target});
    }
    if (rule.target == hole || rule.target == target_stay) all.push_back({paint, target_stay});
  }
  return all;
}

}  // namespace

Observation TableFamily::observation(int own, ColorCounts counts) const {
  if (per_rule) {
    const Algorithm& outline = sketch.value().outline;
    const int line = outline.match(own, counts);
    return {line == no_rule ? outline.rule_count() : line};
  }
  for (std::uint8_t& count : counts) count = std::min<int>(count, most_counted);
  if (dead_color) counts[colors - 1] = 0;
  return {own, counts};
}

const Rule* TableFamily::sketched_rule(const Observation& observation) const {
  if (!sketch) return nullptr;
  const int index = per_rule ? observation.own : sketch->outline.match(observation.own, observation.counts);
  return index == no_rule || index == sketch->outline.rule_count() ? nullptr : &sketch->outline.rules[index];
}

std::vector<Move> TableFamily::moves(const Observation& observation) const {
  const Rule* rule = sketched_rule(observation);
  if (per_rule) return rule != nullptr ? moves_for_line(*rule, *this) : std::vector{Move::stuck()};
  const int fixed_paint = rule != nullptr ? rule->paint : hole;
  int fixed_target = rule != nullptr ? rule->target : hole;
  if (fixed_target < max_colors && observation.counts[fixed_target] == 0) {
    if (sketch->outline.absent == AbsentMode::fail) return {{observation.own, fixed_target}};
    fixed_target = sketch->outline.absent == AbsentMode::stay ? target_stay : target_stop;
  }
  std::vector<Move> all;
  if (fixed_target == hole || fixed_target == target_stop) all.emplace_back();
  for (int paint = no_repaint && observation.own != first_color ? 1 : 0; paint < colors; ++paint) {
    if (fixed_paint != hole && paint != fixed_paint) continue;
    for (int target = 0; target < colors; ++target) {
      if (observation.counts[target] > 0 && (fixed_target == hole || fixed_target == target))
        all.push_back({paint, target});
    }
    // With both parts open, the action that would follow a stay can take its place.
    if (fixed_target == target_stay || (fixed_target == hole && fixed_paint != hole))
      all.push_back({paint, target_stay});
  }
  return all;
}

ColorSet TableFamily::interchangeable_colors() const {
  // A line may move to a color that nothing has painted yet, so the cases of a split would not be alike.
  if (per_rule) return 0;
  ColorSet named = bit(first_color) | (dead_color ? bit(colors - 1) : 0);
  for (std::size_t index = 0; sketch && index < sketch->outline.rules.size(); ++index) {
    const Rule& rule = sketch->outline.rules[index];
    named |= rule.guard.colors_asked(false);
    for (const int color : {rule.own, rule.paint, rule.target}) named |= color == any_color ? 0 : bit(color);
  }
  return first_bits(colors) & ~named;
}

std::optional<std::string> TableFamily::contradiction() const {
  for (std::size_t index = 0; sketch && index < sketch->outline.rules.size(); ++index) {
    const Rule& rule = sketch->outline.rules[index];
    if (const std::string cause = objection_to(rule, *this); !cause.empty())
      return InputError(sketch->source, rule.line, cause).what();
  }
  return std::nullopt;
}

}  // namespace crayon
