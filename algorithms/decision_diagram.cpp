#include "algorithms/decision_diagram.hpp"

namespace crayon {

namespace {

/// Finds equal nodes. Indices stay below 2^24: each own color has fewer than 2^16 questions.
std::uint64_t code_of(int color, int if_absent, int if_present) {
  return static_cast<std::uint64_t>(color + 1) << 48 | static_cast<std::uint64_t>(if_absent) << 24 |
         static_cast<std::uint64_t>(if_present);
}

}  // namespace

DecisionDiagram::DecisionDiagram(const RuleTable& table) {
  Known known;
  for (int own = 0; own < table.algorithm().color_count(); ++own) {
    roots_[own] = build(table, own, 0, 0, known);
    unconstrained_[own] = possibilities(own, 0, 0);
  }
}

int DecisionDiagram::build(const RuleTable& table, int own, int color, ColorSet seen, Known& known) {
  Node node;
  std::uint64_t code = 0;
  if (color < table.algorithm().color_count()) {
    node.color = color;
    node.if_absent = build(table, own, color + 1, seen, known);
    node.if_present = build(table, own, color + 1, seen | bit(color), known);
    if (node.if_absent == node.if_present) return node.if_absent;
    code = code_of(color, node.if_absent, node.if_present);
  } else if (const int index = table.match(own, seen); index != no_rule) {
    const Rule& rule = table.algorithm().rules[index];
    node = {.has_rule = true, .paint = rule.paint, .target = rule.target};
    code = code_of(leaf, rule.paint + 1, rule.target);
  }
  const auto [entry, is_new] = known.try_emplace(code, static_cast<int>(nodes_.size()));
  if (is_new) nodes_.push_back(node);
  return entry->second;
}

DecisionDiagram::Possibilities DecisionDiagram::possibilities(int own, ColorSet present,
                                                              ColorSet absent) const {
  Possibilities result;
  // Rebuilds the diagram under what is known, since a question may then be in vain.
  Known rebuilt;
  Known questions;
  const auto visit = [&](const auto& self, int index) -> int {
    const Node& at = nodes_[index];
    if (at.color == leaf) {
      if (at.has_rule) result.paints |= bit(at.paint);
      if (at.has_rule && at.target < max_colors) result.targets |= bit(at.target);
      return index;
    }
    if (contains(present | absent, at.color))
      return self(self, contains(present, at.color) ? at.if_present : at.if_absent);
    if (const auto known = rebuilt.find(index); known != rebuilt.end()) return known->second;
    const int without = self(self, at.if_absent);
    const int with = self(self, at.if_present);
    if (without == with) return rebuilt[index] = with;
    result.asks |= bit(at.color);
    return rebuilt[index] = questions.try_emplace(code_of(at.color, without, with), index).first->second;
  };
  visit(visit, roots_[own]);
  return result;
}

std::optional<DecisionDiagram::Node> DecisionDiagram::certain_leaf(int own, ColorSet present,
                                                                   ColorSet absent) const {
  const auto follow = [&](const auto& self, int index) -> std::optional<int> {
    const Node& at = nodes_[index];
    if (at.color == leaf) return index;
    if (contains(present | absent, at.color))
      return self(self, contains(present, at.color) ? at.if_present : at.if_absent);
    const std::optional<int> one_way = self(self, at.if_absent);
    return one_way && one_way == self(self, at.if_present) ? one_way : std::nullopt;
  };
  const std::optional<int> index = follow(follow, roots_[own]);
  return index ? std::optional(nodes_[*index]) : std::nullopt;
}

}  // namespace crayon
