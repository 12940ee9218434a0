#include "checker/search/output/found_table.hpp"

#include <algorithm>

#include "algorithms/load_algorithm.hpp"
#include "checker/search/output/rule_learner.hpp"
#include "support/bits.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::vector<Guard> conditions_of(const Guard& guard) {
  return guard.kind == Guard::Kind::all_of ? guard.operands : std::vector{guard};
}

/// What the sketch fixes stays as it was written, even where it comes to another move.
Move as_written(const Rule* sketched, Move move) {
  if (sketched != nullptr && sketched->paint != hole) move.paint = sketched->paint;
  if (sketched != nullptr && sketched->target != hole) move.target = sketched->target;
  if (sketched != nullptr)
    move.next_state = sketched->next_state == hole ? std::max(move.next_state, 0) : sketched->next_state;
  return move;
}

}  // namespace

FoundTable::FoundTable(const Candidate& candidate, const SearchSpec& spec, const Limits& limits)
    : spec_(&spec) {
  spec.family.per_rule ? copy_from_lines(candidate, limits) : learn_from_observations(candidate, limits);
}

/// Adds a line that takes all that is left of the sketched one.
void FoundTable::fill(const Rule& sketched, Move move) {
  move = as_written(&sketched, move);
  lines_.push_back({.filled = &sketched,
                    .rule = {.own = sketched.own,
                             .paint = move.paint,
                             .target = move.target,
                             .in_state = sketched.in_state,
                             .next_state = move.next_state},
                    .is_catch_all = true});
}

void FoundTable::learn_from_observations(const Candidate& candidate, const Limits& limits) {
  const TableFamily& family = spec_->family;
  std::map<const Rule*, ObservedMoves> examples;
  for (const auto& [variable, value] : candidate.assignments) {
    limits.poll();
    const auto& observation = std::get<Observation>(variable);
    const Move move = std::get<Move>(value);
    const Rule* sketched = family.sketched_rule(observation);
    examples[sketched].emplace_back(observation,
                                    as_written(sketched, move.stops() ? Move{observation.own} : move));
  }
  const auto learn = [&](const Rule* sketched) {
    for (Rule& rule : learn_rules(examples[sketched], candidate, family.colors, limits))
      lines_.push_back({.filled = sketched, .rule = std::move(rule), .place = family.lines()});
  };
  for (int line = 0; line < family.lines(); ++line) {
    const Rule& rule = family.sketch.value().outline.rules[line];
    if (!has_hole(rule)) continue;
    learn(&rule);
    const ObservedMoves& own_examples = examples[&rule];
    if (!own_examples.empty() && rule.own != any_color) {
      lines_.back().is_catch_all = true;
      continue;
    }
    // No graph needs this line.
    Move move = own_examples.empty() ? Move{rule.own} : own_examples.back().second;
    if (rule.own == any_color && move.paint <= first_color) move.paint = family.colors - 1;
    fill(rule, move);
  }
  learn(nullptr);
}

void FoundTable::copy_from_lines(const Candidate& candidate, const Limits& limits) {
  const TableFamily& family = spec_->family;
  std::map<int, Move> moves;
  NewLines options(family);
  for (const auto& [variable, value] : candidate.assignments) {
    limits.poll();
    if (const auto* move = std::get_if<Move>(&value)) moves[std::get<TableLine>(variable).number] = *move;
    if (const auto* hand_over = std::get_if<HandOver>(&value))
      options.push({std::get<View>(variable), hand_over->line});
  }
  for (int line = 0; line < family.lines(); ++line) {
    const Rule& rule = family.sketch.value().outline.rules[line];
    const Move stop{rule.own == any_color ? family.colors - 1 : rule.own};
    if (has_hole(rule)) fill(rule, moves[line].stops() ? stop : moves[line]);  // one that never fires stops
  }
  add_new_lines(options, moves);
}

void FoundTable::add_new_lines(const NewLines& options, const std::map<int, Move>& moves) {
  const TableFamily& family = spec_->family;
  std::vector<Line> added;
  for (const auto& [line, place, shape] : options.placed()) {
    const Move move = moves.at(line);
    std::vector<Guard> conditions;
    for (const int color : Members(shape.present)) conditions.push_back(Guard::present(color));
    for (const int color : Members(shape.absent))
      conditions.push_back(Guard::negation(Guard::present(color)));
    const int kept = shape.own == any_color ? family.colors - 1 : shape.own;
    added.push_back({.rule = {.own = shape.own,
                              .guard = Guard::combination(Guard::Kind::all_of, conditions),
                              .paint = move.stops() ? kept : move.paint,
                              .target = move.target,
                              .in_state = shape.in_state,
                              .next_state = move.next_state},
                     .place = place});
  }
  // Each sinks past the lines of other colors, to where a reader looks for it.
  const std::vector<Rule>& sketched = family.sketch.value().outline.rules;
  for (auto line = added.rbegin(); line != added.rend(); ++line) {
    const auto competes = [&](const Rule& other) { return (line->rule.modes() & other.modes()) != 0; };
    const auto is_held = [&](const Line& later) {
      return later.place == line->place && competes(later.rule);
    };
    while (line->place < family.lines() && !competes(sketched[line->place]) &&
           std::none_of(added.rbegin(), line, is_held))
      ++line->place;
  }
  std::ranges::stable_sort(added, {}, &Line::place);
  lines_.insert(lines_.end(), added.begin(), added.end());
}

std::vector<FoundTable> FoundTable::shorter_variants(std::size_t index) const {
  std::vector<FoundTable> variants;
  if (lines_[index].is_catch_all) return variants;
  if (lines_.size() > 1 || (spec_->family.sketch && !spec_->family.sketch->outline.rules.empty())) {
    std::vector<Line>& lines = variants.emplace_back(*this).lines_;
    lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(index));
  }
  const std::vector<Guard> conditions = conditions_of(lines_[index].rule.guard);
  if (spec_->family.per_rule && conditions.size() == 1) return variants;
  for (std::size_t dropped = 0; dropped < conditions.size(); ++dropped) {
    std::vector<Guard> rest = conditions;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(dropped));
    variants.emplace_back(*this).lines_[index].rule.guard = Guard::combination(Guard::Kind::all_of, rest);
  }
  return variants;
}

std::string FoundTable::filling_of(const Rule& sketched, const Algorithm& outline) const {
  Algorithm part{.colors = outline.colors, .states = outline.states};
  for (const Line& line : lines_) {
    if (line.filled != &sketched) continue;
    Rule& rule = part.rules.emplace_back(line.rule);
    std::vector<Guard> conditions = conditions_of(sketched.guard);
    std::ranges::copy(conditions_of(rule.guard), std::back_inserter(conditions));
    rule.guard = Guard::combination(Guard::Kind::all_of, conditions);
    rule.label = sketched.label;
  }
  return write_rule_lines(part, "# new: fills the hole above");
}

std::string FoundTable::new_lines_at(int place, const Algorithm& outline) const {
  Algorithm part{.colors = outline.colors, .states = outline.states};
  int number = 0;
  for (const Line& line : lines_) {
    if (line.filled != nullptr) continue;
    Rule rule = line.rule;
    do rule.label = "new" + std::to_string(++number);
    while (std::ranges::count(outline.rules, rule.label, &Rule::label) > 0);
    if (line.place == place) part.rules.push_back(std::move(rule));
  }
  return write_rule_lines(part, "# new");
}

std::string FoundTable::text_with(const Sketch& sketch) const {
  const std::string class_line = "class " + name_of(spec_->graph_class) + "\n";
  const bool has_other_class = spec_->graph_class != sketch.outline.graph_class;
  std::string text;
  auto rule = sketch.outline.rules.begin();
  LineReader lines(memory_source(sketch.outline.text), sketch.source);
  while (const std::optional<std::string_view> line = lines.next()) {
    const Rule* here =
        rule != sketch.outline.rules.end() && rule->line == lines.line_number() ? &*rule++ : nullptr;
    if (here != nullptr && spec_->family.has_views())
      text += new_lines_at(static_cast<int>(here - sketch.outline.rules.data()), sketch.outline);
    if (here != nullptr && has_hole(*here)) {
      text.append("# ").append(*line).append("\n" + filling_of(*here, sketch.outline));
    } else if (has_other_class && lines.line_number() == sketch.class_line) {
      text += class_line;
    } else if (std::ranges::count(spec_->outdated_comments, lines.line_number()) == 0) {
      text.append(*line).append("\n");
    }
  }
  return text + (has_other_class && sketch.class_line == 0 ? class_line : "") +
         new_lines_at(sketch.outline.rule_count(), sketch.outline);
}

Algorithm FoundTable::algorithm() const {
  if (const std::optional<Sketch>& sketch = spec_->family.sketch)
    return algorithm_from_text(text_with(*sketch), sketch->source + ", once filled");
  Algorithm whole = unnamed_algorithm(spec_->family.colors, spec_->graph_class);
  for (const Line& line : lines_) {
    whole.rules.push_back(line.rule);
    whole.rules.back().label = std::to_string(whole.rules.size());
  }
  return algorithm_from_text(write_rule_file(whole));
}

}  // namespace crayon
