// One action of the table, in a window.
#pragma once

#include <map>
#include <optional>

#include "checker/prove/effect.hpp"
#include "checker/prove/window.hpp"

namespace crayon::prover {

/// What the table does in one view.
struct Decision {
  Wires fires;   ///< by rule
  Wires paints;  ///< by color
  Wires memory;  ///< by state, afterwards
  Wires enters;  ///< by color: it moves to a neighbor that has it
  Wire moves = never, goes_on = never, stops = never;
  Wire is_stuck = never;  ///< no rule, or an absent color under `absent fail`
};

class StepFormula {
 public:
  StepFormula(const Algorithm& algorithm, GraphFamily family, const Vocabulary& vocabulary,
              const std::optional<std::set<Sort>>& common, const Limits& limits, bool has_switches = false);

  const Algorithm& algorithm;
  Circuit circuit;
  Window window;
  Decision action;
  /// The state after the action. It means something only if that `goes_on`.
  Window::View after;

  /// The action in `after`.
  const Decision& next_action();
  /// What would go against the first three goals, in their order. At a stop no other node may be `unvisited`.
  std::vector<Wires> bad_ends(Trait unvisited);
  /// `never` for those that the vocabulary cannot tell.
  Wire has_effect(Effect wanted);
  /// In the model that the circuit has just found; no_rule if none.
  [[nodiscard]] int rule_in_model(const Decision& decision) const;

 private:
  Wire& effect(Effect effect) { return effects_[static_cast<int>(effect)]; }
  Wire has_border(Trait trait);
  Decision decide(Window::View& view);
  Wire guard_holds(Window::View& view, const Guard& guard);
  Wire exceeds(Window::View& view, const Quantity& larger, const Quantity& smaller);
  void repaint();
  void move();
  void move_on_tree(GraphFamily family);

  std::array<Wire, effect_count> effects_;
  std::optional<Decision> next_action_;
  std::map<std::tuple<const Window::View*, Quantity::Kind, std::uint64_t, Quantity::Kind, std::uint64_t>,
           Wire>
      comparisons_;
};

}  // namespace crayon::prover
