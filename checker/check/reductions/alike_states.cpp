#include "checker/check/reductions/alike_states.hpp"

#include <map>

namespace crayon {
namespace {

/// Gives two nodes of a diagram one number if they ask the same, and lead to the same actions and to alike
/// modes.
class DiagramNumbering {
 public:
  DiagramNumbering(const DecisionDiagram& rules, AbsentMode absent, const std::array<int, max_modes>& alike)
      : rules_(rules), absent_(absent), alike_(alike) {}

  int number_of(const DecisionDiagram::Node& node) {
    if (const auto known = by_node_.find(&node); known != by_node_.end()) return known->second;
    const Shape shape = shape_of(node);
    return by_node_[&node] = by_shape_.try_emplace(shape, static_cast<int>(by_shape_.size())).first->second;
  }

 private:
  using Shape = std::array<int, 5>;

  Shape shape_of(const DecisionDiagram::Node& node) {
    if (node.color != DecisionDiagram::leaf)
      return {node.color, node.at_least, number_of(rules_.node(node.if_no)),
              number_of(rules_.node(node.if_yes))};
    constexpr int none = -1;
    if (!node.has_rule) return {DecisionDiagram::leaf, none};
    const int after_move = node.moves() ? alike_[node.entered()] : none;
    const int after_stay = node.may_stay(absent_) ? alike_[node.painted()] : none;
    return {DecisionDiagram::leaf, node.paint, node.target, after_move, after_stay};
  }

  const DecisionDiagram& rules_;
  AbsentMode absent_;
  const std::array<int, max_modes>& alike_;
  std::map<const DecisionDiagram::Node*, int> by_node_;
  std::map<Shape, int> by_shape_;
};

}  // namespace

/// All modes of a color are taken to be alike, and told apart until no more need be. Invariant: modes that
/// have been told apart stay so.
std::array<int, max_modes> find_alike_modes(const DecisionDiagram& rules, AbsentMode absent) {
  std::array<int, max_modes> alike{};
  for (const int mode : Members(rules.modes())) alike[mode] = color_in(mode);
  while (true) {
    DiagramNumbering numbering(rules, absent, alike);
    std::map<std::pair<int, int>, int> lowest_with;
    std::array<int, max_modes> finer{};
    for (const int mode : Members(rules.modes()))
      finer[mode] =
          lowest_with.try_emplace({alike[mode], numbering.number_of(rules.root(mode))}, mode).first->second;
    if (finer == alike) return alike;
    alike = finer;
  }
}

}  // namespace crayon
