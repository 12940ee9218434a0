#include "checker/search/found_table.hpp"

#include <algorithm>

#include "algorithms/load_algorithm.hpp"
#include "checker/search/rule_learner.hpp"
#include "checker/search/search_text.hpp"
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
  return move;
}

}  // namespace

FoundTable::FoundTable(const Candidate& candidate, const SearchSpec& spec) : spec_(&spec) {
  if (const std::optional<Sketch>& sketch = spec.family.sketch) {
    for (const Rule& rule : sketch->outline.rules) {
      if (has_hole(rule)) fill(&rule, candidate);
    }
  }
  if (!spec.family.per_rule) fill(nullptr, candidate);
}

void FoundTable::fill(const Rule* sketched, const Candidate& candidate) {
  const TableFamily& family = spec_->family;
  Assignments examples;
  for (const auto& [observation, move] : candidate.moves) {
    if (family.sketched_rule(observation) != sketched) continue;
    const int own = family.per_rule ? sketched->own : observation.own;
    examples.emplace_back(observation, as_written(sketched, move.stops() ? Move{own} : move));
  }
  if (!family.per_rule) {
    for (Rule& rule : learn_rules(examples, candidate, family.colors))
      lines_.push_back({sketched, std::move(rule)});
  }
  if (sketched == nullptr) return;
  if (examples.empty() || sketched->own == any_color || family.per_rule) {
    Move move = examples.empty() ? Move{sketched->own} : examples.back().second;
    // Under `per_rule` this is the line itself, and elsewhere one that no graph needs.
    const bool is_free = !family.per_rule || move.paint == any_color;
    if (sketched->own == any_color && move.paint <= first_color && is_free) move.paint = family.colors - 1;
    move = as_written(sketched, move);
    lines_.push_back({sketched, {.own = sketched->own, .paint = move.paint, .target = move.target}});
  }
  lines_.back().is_catch_all = true;
}

std::vector<FoundTable> FoundTable::shorter_variants(std::size_t index) const {
  std::vector<FoundTable> variants;
  if (lines_[index].is_catch_all) return variants;
  if (lines_.size() > 1 || (spec_->family.sketch && !spec_->family.sketch->outline.rules.empty())) {
    std::vector<Line>& lines = variants.emplace_back(*this).lines_;
    lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(index));
  }
  const std::vector<Guard> conditions = conditions_of(lines_[index].rule.guard);
  for (std::size_t dropped = 0; dropped < conditions.size(); ++dropped) {
    std::vector<Guard> rest = conditions;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(dropped));
    variants.emplace_back(*this).lines_[index].rule.guard = Guard::combination(Guard::Kind::all_of, rest);
  }
  return variants;
}

std::string FoundTable::lines_for(const Rule* sketched, const Algorithm& outline) const {
  Algorithm part{.colors = outline.colors};
  int number = 0;
  for (const Line& line : lines_) {
    if (line.filled != sketched) continue;
    Rule& rule = part.rules.emplace_back(line.rule);
    if (sketched == nullptr) {
      do rule.label = "new" + std::to_string(++number);
      while (std::ranges::count(outline.rules, rule.label, &Rule::label) > 0);
      continue;
    }
    std::vector<Guard> conditions = conditions_of(sketched->guard);
    std::ranges::copy(conditions_of(rule.guard), std::back_inserter(conditions));
    rule.guard = Guard::combination(Guard::Kind::all_of, conditions);
    rule.label = sketched->label;
  }
  return write_rule_lines(part, sketched != nullptr ? "# new: fills the hole above" : "# new");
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
    if (here != nullptr && has_hole(*here)) {
      text.append("# ").append(*line).append("\n" + lines_for(here, sketch.outline));
    } else if (has_other_class && lines.line_number() == sketch.class_line) {
      text += class_line;
    } else if (!is_search_comment(*line, lines.line_number())) {
      text.append(*line).append("\n");
    }
  }
  return text + (has_other_class && sketch.class_line == 0 ? class_line : "") +
         lines_for(nullptr, sketch.outline);
}

Algorithm FoundTable::algorithm() const {
  if (const std::optional<Sketch>& sketch = spec_->family.sketch)
    return algorithm_from_text(text_with(*sketch), sketch->source + ", once filled");
  const int colors = spec_->family.colors;
  Algorithm whole{
      .name = "Found" + std::to_string(colors), .colors = {"init"}, .graph_class = spec_->graph_class};
  for (int color = 1; color < colors; ++color) whole.colors.push_back("c" + std::to_string(color));
  for (const Line& line : lines_) {
    whole.rules.push_back(line.rule);
    whole.rules.back().label = std::to_string(whole.rules.size());
  }
  return algorithm_from_text(write_rule_file(whole));
}

}  // namespace crayon
