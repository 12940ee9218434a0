// What one action of the agent does.
#pragma once

#include "algorithms/rule_table.hpp"
#include "checker/model/configuration.hpp"
#include "checker/model/judgement.hpp"

namespace crayon {

/// What the agent does in one configuration.
struct Action {
  int rule = no_rule;
  int mode = 0;      ///< the color that it leaves on its node, and its state afterwards
  NodeSet next = 0;  ///< where it may stand afterwards; empty if the execution ends
  Ending ending = Ending::none;

  [[nodiscard]] int paint() const { return color_in(mode); }
  /// The node of `next` that a random number picks.
  [[nodiscard]] int pick(std::uint64_t number) const {
    NodeSet choices = next;
    for (auto skipped = number % size_of(next); skipped > 0; --skipped) choices = without_lowest(choices);
    return lowest(choices);
  }
};

template <int Words>
ColorCounts observe(const Graph& graph, const PackedConfiguration<Words>& configuration) {
  ColorCounts counts{};
  for (const int neighbor : Members(graph.neighbors(configuration.position())))
    ++counts[configuration.color(neighbor)];
  return counts;
}

/// The model's semantics, for the BFS, runs and replay.
template <int Words>
inline Action act(const RuleTable& table, const Graph& graph,
                  const PackedConfiguration<Words>& configuration) {
  const Algorithm& algorithm = table.algorithm();
  const int at = configuration.position();
  const int mode = configuration.mode();
  int index = no_rule;
  if (table.needs_counts(mode)) {
    index = table.match(mode, observe(graph, configuration));
  } else {
    ColorSet seen = 0;
    for (const int neighbor : Members(graph.neighbors(at))) seen |= bit(configuration.color(neighbor));
    index = table.match(mode, seen);
  }
  if (index == no_rule) return {no_rule, mode, 0, Ending::no_rule};

  const Rule& rule = algorithm.rules[index];
  const int painted = mode_of(rule.paint, rule.state_after(state_in(mode)));
  if (rule.moves()) {
    if (const NodeSet next = configuration.colored(rule.target, graph.neighbors(at)))
      return {index, painted, next, Ending::none};
    if (algorithm.absent == AbsentMode::fail) return {index, painted, 0, Ending::absent_color};
  }
  const bool stays = rule.moves() ? algorithm.absent == AbsentMode::stay : rule.target == target_stay;
  return stays ? Action{index, painted, bit(at), Ending::none} : Action{index, painted, 0, Ending::stop};
}

}  // namespace crayon
