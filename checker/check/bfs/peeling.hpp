#pragma once

#include "checker/check/bfs/state_space.hpp"

namespace crayon {

/// Removes configurations that nothing leads to, wave after wave. What remains is on or behind a cycle.
struct Peeling {
  explicit Peeling(const Limits& limits) : order(limits), incoming(limits) {}

  void peel(const StateSpace& space, std::size_t parallel_width = 4096);
  [[nodiscard]] bool acyclic() const { return order.size() == incoming.size(); }

  FlatArray<StateId> order;           ///< the removed configurations, each after all that lead to it
  FlatArray<std::uint32_t> incoming;  ///< nonzero for those that remain
  int waves = 0;                      ///< without cycles: the actions of the longest execution
};

/// Without cycles: the most actions of one execution that lead to another node.
int most_moves(const StateSpace& space, const Peeling& peeling);

/// The nodes that some execution ending in a doubtful stop never stands on. With cycles, a superset.
NodeSet missable_nodes(const StateSpace& space, const Peeling& peeling);

}  // namespace crayon
