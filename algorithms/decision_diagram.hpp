#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "algorithms/rule_table.hpp"

namespace crayon {

/// A table without counts as questions "does a neighbor have this color?" that lead to what the agent does.
/// Rules with one effect share a leaf, and no question is asked in vain.
class DecisionDiagram {
 public:
  static constexpr int leaf = -1;
  struct Node {
    int color = leaf;  ///< the color asked for
    int if_absent = 0, if_present = 0;
    bool has_rule = false;
    int paint = 0, target = 0;
  };

  explicit DecisionDiagram(const RuleTable& table);

  [[nodiscard]] const Node& root(int own) const { return nodes_[roots_[own]]; }
  [[nodiscard]] const Node& node(int index) const { return nodes_[index]; }

  /// What the agent may ask and do when only some colors are known to be `present` or `absent`.
  struct Possibilities {
    ColorSet asks = 0;  ///< unknown colors on which the effect depends
    ColorSet paints = 0;
    ColorSet targets = 0;  ///< colors only
  };
  [[nodiscard]] Possibilities possibilities(int own, ColorSet present, ColorSet absent) const;
  [[nodiscard]] const Possibilities& possibilities(int own) const { return unconstrained_[own]; }
  /// The leaf, if the colors known to be `present` or `absent` leave only one.
  [[nodiscard]] std::optional<Node> certain_leaf(int own, ColorSet present, ColorSet absent) const;

 private:
  using Known = std::unordered_map<std::uint64_t, int>;

  int build(const RuleTable& table, int own, int color, ColorSet seen, Known& known);

  std::vector<Node> nodes_;
  std::array<int, max_colors> roots_{};
  std::array<Possibilities, max_colors> unconstrained_{};
};

}  // namespace crayon
