// Finds a small graph in a larger one.
#pragma once

#include <optional>

#include "generators/graph.hpp"

namespace crayon {

/// A connected graph, to look for as a subgraph, or as an induced one.
class Pattern {
 public:
  /// Some seconds of work. The problem is NP-hard, and a few graphs with dozens of nodes take more.
  static constexpr std::uint64_t many_steps = 500000000;

  Pattern(Graph graph, bool is_induced);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] bool is_induced() const { return is_induced_; }
  /// The node that each of ours is in a copy. Throws LimitReached.
  [[nodiscard]] std::optional<std::vector<int>> find_in(Adjacency rows,
                                                        std::uint64_t most_steps = many_steps) const;
  /// For a small graph: it takes no trouble to be quick on large ones, and has no limit.
  [[nodiscard]] bool occurs_in(Adjacency rows) const;
  /// Likewise, whether some copy has the last node.
  [[nodiscard]] bool occurs_at_last_node(Adjacency rows) const;

 private:
  /// One of our nodes. Each but the first in a plan is next to an earlier one.
  struct Place {
    int node, degree;
    std::uint64_t joined, apart;  ///< the earlier places that it must be next to, and must not
    std::optional<int> twin;      ///< an earlier place, not the first, whose node has the same neighbors
  };
  using Plan = std::vector<Place>;
  class Matcher;

  [[nodiscard]] Plan plan_from(int first) const;

  Graph graph_;
  bool is_induced_;
  std::vector<Plan> plans_;  ///< from a node of each orbit, one of the highest degree first
};

/// The first must be connected.
bool are_isomorphic(const Graph& one, const Graph& other);

}  // namespace crayon
