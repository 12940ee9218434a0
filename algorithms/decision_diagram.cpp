#include "algorithms/decision_diagram.hpp"

#include <map>
#include <unordered_map>
#include <unordered_set>

namespace crayon {
namespace {

/// The branch that the bounds force, or nothing.
std::optional<int> forced_branch(const DecisionDiagram::Node& node, const CountBounds& bounds) {
  if (bounds.least[node.color] >= node.at_least) return node.if_yes;
  return bounds.most[node.color] < node.at_least ? std::optional(node.if_no) : std::nullopt;
}

}  // namespace

DecisionDiagram::Possibilities DecisionDiagram::possibilities(int mode, const CountBounds& bounds) const {
  Possibilities result;
  // Rebuilds the diagram within the bounds, since a question may then be in vain.
  std::unordered_map<int, int> rebuilt;
  std::map<std::array<int, 4>, int> questions;
  const auto visit = [&](const auto& self, int index) -> int {
    const Node& at = nodes_[index];
    if (at.color == leaf) {
      if (at.has_rule) result.paints |= bit(at.paint);
      if (at.moves()) result.targets |= bit(at.target);
      return index;
    }
    if (const auto branch = forced_branch(at, bounds)) return self(self, *branch);
    if (const auto known = rebuilt.find(index); known != rebuilt.end()) return known->second;
    const int no = self(self, at.if_no);
    const int yes = self(self, at.if_yes);
    if (no == yes) return rebuilt[index] = yes;
    result.asks |= bit(at.color);
    result.thresholds[at.color] |= bit(at.at_least);
    return rebuilt[index] = questions.try_emplace({no, yes, at.color, at.at_least}, index).first->second;
  };
  visit(visit, roots_[mode]);
  return result;
}

const DecisionDiagram::Node* DecisionDiagram::certain_leaf(int mode, const CountBounds& bounds) const {
  const auto follow = [&](const auto& self, int index) -> const Node* {
    const Node& at = nodes_[index];
    if (at.color == leaf) return &at;
    if (const auto branch = forced_branch(at, bounds)) return self(self, *branch);
    const Node* one_way = self(self, at.if_no);
    return one_way != nullptr && one_way == self(self, at.if_yes) ? one_way : nullptr;
  };
  return follow(follow, roots_[mode]);
}

std::vector<DecisionDiagram::Node> DecisionDiagram::leaves(int mode) const {
  std::vector<Node> found;
  std::unordered_set<int> seen = {roots_[mode]};
  for (std::vector<int> open = {roots_[mode]}; !open.empty();) {
    const Node& at = nodes_[open.back()];
    open.pop_back();
    if (at.color == leaf) found.push_back(at);
    for (const int next : {at.if_no, at.if_yes}) {
      if (at.color != leaf && seen.insert(next).second) open.push_back(next);
    }
  }
  return found;
}

}  // namespace crayon
