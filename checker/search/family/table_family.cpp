#include "checker/search/family/table_family.hpp"

#include <algorithm>
#include <bitset>

#include "algorithms/load_algorithm.hpp"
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

constexpr int most_colors_in_cases = 8;
/// Has a bit for each set of colors that may be present.
using Sights = std::bitset<std::size_t{1} << most_colors_in_cases>;

const Sights& sights_with(int color) {
  static const auto by_color = [] {
    std::array<Sights, most_colors_in_cases> all;
    for (ColorSet seen = 0; seen < Sights().size(); ++seen) {
      for (const int present : Members(seen)) all[present].set(seen);
    }
    return all;
  }();
  return by_color[color];
}

/// Where a guard with no comparison holds. All sets at once, since a sketch may have thousands of lines.
Sights sights_of(const Guard& guard) {
  if (guard.kind == Guard::Kind::present) return sights_with(guard.color);
  if (guard.kind == Guard::Kind::negation) return ~sights_of(guard.operands[0]);
  const bool needs_all = guard.kind == Guard::Kind::all_of;
  Sights sights = needs_all ? ~Sights() : Sights();
  for (const Guard& operand : guard.operands)
    sights = needs_all ? sights & sights_of(operand) : sights | sights_of(operand);
  return sights;
}

/// The colors that may be present when a line of the sketch fires. All of them where that is hard to tell.
ColorSet colors_met_by(int line, const Algorithm& outline) {
  const std::vector<LineCase> cases = line_cases(outline);
  ColorSet met = cases.empty() ? first_bits(outline.color_count()) : 0;
  for (const LineCase& one : cases) met |= one.line == line ? one.seen : 0;
  return met;
}

/// A line serves many observations, so no stay can be replaced by what follows it. An open target is one of
/// `met`: a move to a color that is never there is only another way to stop, to stay or to fail.
std::vector<Move> moves_for_line(const Rule& rule, ColorSet met, const TableFamily& family) {
  std::vector<Move> all;
  if (rule.target == hole || rule.target == target_stop) all.emplace_back();
  for (int paint = family.no_repaint && rule.own != first_color ? 1 : 0; paint < family.colors; ++paint) {
    if (rule.paint != hole && paint != rule.paint) continue;
    for (int target = 0; target < family.colors - (family.dead_color ? 1 : 0); ++target) {
      if (rule.target == hole ? contains(met, target) : rule.target == target) all.push_back({paint, target});
    }
    if (rule.target == hole || rule.target == target_stay) all.push_back({paint, target_stay});
  }
  return all;
}

/// Each but a stop, with each of these next states.
std::vector<Value> with_states(const std::vector<Move>& moves, int first, int last) {
  std::vector<Value> all;
  for (const Move move : moves) {
    if (move.stops()) all.emplace_back(move);
    for (int state = first; state <= last && !move.stops(); ++state)
      all.emplace_back(Move{move.paint, move.target, state});
  }
  return all;
}

std::vector<Value> values_of(const View& view, const TableFamily& family) {
  std::vector<Value> all = {HandOver{view.line}};
  for (int index = 0; index < family.new_rules; ++index) all.emplace_back(HandOver{family.new_line(index)});
  return all;
}

std::vector<Value> values_of(TableLine table_line, const TableFamily& family) {
  const Algorithm& outline = family.sketch.value().outline;
  const int line = table_line.number;
  if (line == family.lines()) return {Stuck()};
  const int last_state = static_cast<int>(outline.states.size()) - 1;
  if (line < family.lines()) {
    const Rule& rule = outline.rules[line];
    const bool is_open = rule.next_state == hole;
    return with_states(moves_for_line(rule, colors_met_by(line, outline), family),
                       is_open ? 0 : rule.next_state, is_open ? last_state : rule.next_state);
  }
  // Its own color is not known yet, so `no_repaint` is enforced where it fires.
  const Rule open{.own = first_color, .paint = hole, .target = hole};
  return with_states(moves_for_line(open, first_bits(family.colors), family), same_state, last_state);
}

std::vector<Value> values_of(const Observation& observation, const TableFamily& family) {
  const Rule* rule = family.sketched_rule(observation);
  const int fixed_paint = rule != nullptr ? rule->paint : hole;
  int fixed_target = rule != nullptr ? rule->target : hole;
  if (fixed_target < max_colors && observation.counts[fixed_target] == 0) {
    if (family.sketch->outline.absent == AbsentMode::fail) return {Move{observation.own, fixed_target}};
    fixed_target = family.sketch->outline.absent == AbsentMode::stay ? target_stay : target_stop;
  }
  std::vector<Value> all;
  if (fixed_target == hole || fixed_target == target_stop) all.emplace_back(Move());
  for (int paint = family.no_repaint && observation.own != first_color ? 1 : 0; paint < family.colors;
       ++paint) {
    if (fixed_paint != hole && paint != fixed_paint) continue;
    for (int target = 0; target < family.colors; ++target) {
      if (observation.counts[target] > 0 && (fixed_target == hole || fixed_target == target))
        all.emplace_back(Move{paint, target});
    }
    // With both parts open, the action that would follow a stay can take its place.
    if (fixed_target == target_stay || (fixed_target == hole && fixed_paint != hole))
      all.emplace_back(Move{paint, target_stay});
  }
  return all;
}

}  // namespace

std::vector<LineCase> line_cases(const Algorithm& outline) {
  std::vector<LineCase> cases;
  if (outline.color_count() > most_colors_in_cases ||
      std::ranges::any_of(outline.rules, &Guard::has_comparison, &Rule::guard))
    return cases;
  std::vector<Sights> holds;
  holds.reserve(outline.rules.size());
  for (const Rule& rule : outline.rules) holds.push_back(sights_of(rule.guard));
  const ColorSet sets = bit(outline.color_count());
  for (const int mode : Members(outline.modes())) {
    const std::size_t first = cases.size();
    for (ColorSet seen = 0; seen < sets; ++seen) cases.push_back({mode, seen, outline.rule_count()});
    Sights unmatched = ~Sights();
    for (int line = 0; line < outline.rule_count(); ++line) {
      const Sights fires = outline.rules[line].applies_to(mode) ? holds[line] & unmatched : Sights();
      if (fires.none()) continue;
      unmatched &= ~fires;
      for (ColorSet seen = 0; seen < sets; ++seen) {
        if (fires[seen]) cases[first + seen].line = line;
      }
    }
  }
  return cases;
}

Algorithm unnamed_algorithm(int colors, GraphClass graph_class) {
  Algorithm algorithm{
      .name = "Found" + std::to_string(colors), .colors = {"init"}, .graph_class = graph_class};
  for (int color = 1; color < colors; ++color) algorithm.colors.push_back("c" + std::to_string(color));
  return algorithm;
}

std::vector<TableFamily> narrower_families(const TableFamily& asked) {
  std::vector<TableFamily> families;
  if (!asked.sketch) return families;
  for (int new_rules = 0; new_rules <= asked.new_rules; ++new_rules) {
    TableFamily family = asked;
    family.per_rule = true;
    family.new_rules = new_rules;
    if (asked.sketch->outline.absent != AbsentMode::fail)
      families.emplace_back(family).sketch.value().outline.absent = AbsentMode::fail;
    families.push_back(std::move(family));
  }
  if (asked.per_rule) families.pop_back();
  return families;
}

Sketch open_sketch(int colors, GraphClass graph_class) {
  Algorithm outline = unnamed_algorithm(colors, graph_class);
  for (int color = 0; color < colors; ++color)
    outline.rules.push_back(
        {.label = std::to_string(color + 1), .own = color, .paint = hole, .target = hole});
  return sketch_from_text(write_rule_file(outline));
}

Variable TableFamily::variable_for(int mode, ColorCounts counts) const {
  const auto seen_up_to = [&](int most) {
    for (std::uint8_t& count : counts) count = std::min<int>(count, most);
    if (dead_color) counts[colors - 1] = 0;
    return counts;
  };
  if (!per_rule) return Observation{mode, seen_up_to(most_counted)};
  const int match = sketch.value().outline.match(mode, counts);
  const int line = match == no_rule ? lines() : match;
  if (has_views()) return View{mode, seen_up_to(1), line};
  return TableLine{line};
}

std::vector<int> TableFamily::numbers_of(const Variable& variable) const {
  const auto with_counts = [this](std::vector<int> numbers, const ColorCounts& counts) {
    numbers.insert(numbers.end(), counts.begin(), counts.begin() + colors);
    return numbers;
  };
  if (const auto* seen = std::get_if<Observation>(&variable)) return with_counts({seen->own}, seen->counts);
  if (const auto* view = std::get_if<View>(&variable))
    return with_counts({view->line, view->mode}, view->counts);
  return {std::get<TableLine>(variable).number};
}

const Rule* TableFamily::sketched_rule(const Observation& observation) const {
  const int index = sketch ? sketch->outline.match(observation.own, observation.counts) : no_rule;
  return index == no_rule ? nullptr : &sketch.value().outline.rules[index];
}

std::vector<Value> TableFamily::values(const Variable& variable) const {
  return std::visit([this](const auto& one) { return values_of(one, *this); }, variable);
}

ColorSet TableFamily::interchangeable_colors() const {
  // A line may move to a color that nothing has painted yet, so see `symmetries_of` instead.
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
  if (sketch && !sketch->outline.lemmas.empty()) {
    return InputError(sketch->source, sketch->outline.lemmas.front().line,
                      "a search cannot heed lemmas; take the 'never' lines out of the sketch, and check them "
                      "on the table that it finds")
        .what();
  }
  for (std::size_t index = 0; sketch && index < sketch->outline.rules.size(); ++index) {
    const Rule& rule = sketch->outline.rules[index];
    if (const std::string cause = objection_to(rule, *this); !cause.empty())
      return InputError(sketch->source, rule.line, cause).what();
  }
  if (states() > 1 && !per_rule)
    return sketch.value().source + " has memory, which a search takes only with --per-rule or --new-rules";
  if (has_views() && lines() > max_lines_with_new_rules)
    return "--new-rules takes a sketch of at most " + counted(max_lines_with_new_rules, "rule");
  return std::nullopt;
}

}  // namespace crayon
