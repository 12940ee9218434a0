// What one action of the agent does.
#pragma once

#include "algorithms/rule_table.hpp"
#include "checker/model/configuration.hpp"
#include "checker/model/judgement.hpp"

namespace crayon {

/// What the agent does in one configuration.
struct Action {
  int rule = no_rule;
  int paint = 0;     ///< the color of its node afterwards
  NodeSet next = 0;  ///< where it may stand afterwards; empty if the execution ends
  Ending ending = Ending::none;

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
  const int own = configuration.color(at);
  int index = no_rule;
  if (table.needs_counts(own)) {
    index = table.match(own, observe(graph, configuration));
  } else {
    ColorSet seen = 0;
    for (const int neighbor : Members(graph.neighbors(at))) seen |= bit(configuration.color(neighbor));
    index = table.match(own, seen);
  }
  if (index == no_rule) return {no_rule, own, 0, Ending::no_rule};

  const Rule& rule = algorithm.rules[index];
  if (rule.moves()) {
    if (const NodeSet next = configuration.colored(rule.target, graph.neighbors(at)))
      return {index, rule.paint, next, Ending::none};
    if (algorithm.absent == AbsentMode::fail) return {index, rule.paint, 0, Ending::absent_color};
  }
  const bool stays = rule.moves() ? algorithm.absent == AbsentMode::stay : rule.target == target_stay;
  return stays ? Action{index, rule.paint, bit(at), Ending::none}
               : Action{index, rule.paint, 0, Ending::stop};
}

}  // namespace crayon
