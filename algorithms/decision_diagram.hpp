#pragma once

#include <array>
#include <optional>
#include <vector>

#include "algorithms/rule_table.hpp"
#include "support/limits.hpp"

namespace crayon {

/// Bounds on the number of neighbors of each color.
struct CountBounds {
  static constexpr std::uint8_t unbounded = 255;
  ColorCounts least{};
  ColorCounts most = filled(unbounded);

  static constexpr ColorCounts filled(std::uint8_t count) {
    ColorCounts counts{};
    for (std::uint8_t& one : counts) one = count;
    return counts;
  }
  void rule_out(ColorSet colors) {
    for (const int color : Members(colors & first_bits(max_colors))) most[color] = 0;
  }
};

/// A table as questions "do at least so many neighbors have this color?" that lead to what the agent does.
/// Rules with one effect share a leaf, and no question is asked in vain. The first color is asked for last.
class DecisionDiagram {
 public:
  static constexpr int leaf = -1;
  struct Node {
    int color = leaf;  ///< the color asked for
    int at_least = 1;
    int if_no = 0, if_yes = 0;
    bool has_rule = false;
    int paint = 0, target = 0;
    int state = 0;  ///< after the action

    [[nodiscard]] bool moves() const { return has_rule && target < max_colors; }
    [[nodiscard]] bool may_stay(AbsentMode absent) const {
      return moves() ? absent == AbsentMode::stay : has_rule && target == target_stay;
    }
    /// The mode on the node that it acted on, and on a neighbor that it moves to.
    [[nodiscard]] int painted() const { return mode_of(paint, state); }
    [[nodiscard]] int entered() const { return mode_of(target, state); }
  };

  /// For the modes whose rules do not count. With `in_file_order`, the first color is asked for first.
  static DecisionDiagram of_presence(const RuleTable& table, bool in_file_order = false);
  /// Right for up to `degree` neighbors; what counts do beyond that is left out. Nothing if there are too
  /// many observations to try. Throws Cancelled.
  static std::optional<DecisionDiagram> up_to_degree(const RuleTable& table, int degree,
                                                     const Limits& limits);

  [[nodiscard]] ModeSet modes() const { return modes_; }
  [[nodiscard]] const Node& root(int mode) const { return nodes_[roots_[mode]]; }
  [[nodiscard]] const Node& node(int index) const { return nodes_[index]; }

  /// What the agent may ask and do within some bounds.
  struct Possibilities {
    ColorSet asks = 0;                                   ///< colors on which the effect still depends
    std::array<std::uint64_t, max_colors> thresholds{};  ///< by color: the numbers in those questions
    ColorSet paints = 0;
    ColorSet targets = 0;  ///< colors only
  };
  [[nodiscard]] Possibilities possibilities(int mode, const CountBounds& bounds) const;
  [[nodiscard]] const Possibilities& possibilities(int mode) const { return unbounded_[mode]; }
  /// The leaf, if the bounds leave only one.
  [[nodiscard]] const Node* certain_leaf(int mode, const CountBounds& bounds) const;
  /// All leaves below the root.
  [[nodiscard]] std::vector<Node> leaves(int mode) const;

 private:
  friend class DiagramBuilder;

  std::vector<Node> nodes_;
  ModeSet modes_ = 0;
  std::array<int, max_modes> roots_{};
  std::array<Possibilities, max_modes> unbounded_{};
};

}  // namespace crayon
