#include "algorithms/decision_diagram.hpp"

namespace crayon {

DecisionDiagram::DecisionDiagram(const RuleTable& table) {
  std::map<Node, int> known;
  for (int own = 0; own < table.algorithm().color_count(); ++own)
    roots_[own] = build(table, own, 0, 0, known);
}

int DecisionDiagram::build(const RuleTable& table, int own, int color, ColorSet seen,
                           std::map<Node, int>& known) {
  Node node;
  if (color < table.algorithm().color_count()) {
    node.color = color;
    node.if_absent = build(table, own, color + 1, seen, known);
    node.if_present = build(table, own, color + 1, seen | bit(color), known);
    if (node.if_absent == node.if_present) return node.if_absent;
  } else if (const int index = table.match(own, seen); index != no_rule) {
    const Rule& rule = table.algorithm().rules[index];
    node = {.has_rule = true, .paint = rule.paint, .target = rule.target};
  }
  const auto [entry, is_new] = known.try_emplace(node, static_cast<int>(nodes_.size()));
  if (is_new) nodes_.push_back(node);
  return entry->second;
}

DecisionDiagram::Possibilities DecisionDiagram::possibilities(int own, ColorSet present,
                                                              ColorSet absent) const {
  Possibilities result;
  // Rebuilds the diagram under what is known, since a question may then be in vain.
  std::map<int, int> rebuilt;
  std::map<std::array<int, 3>, int> questions;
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
    return rebuilt[index] = questions.try_emplace({at.color, without, with}, index).first->second;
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
