// Finds the minimal graphs on which a table fails.
#pragma once

#include "checker/check/sweep/sweep.hpp"

namespace crayon {

struct ObstructionSpec {
  Algorithm algorithm;
  GraphFamily family;
  int most_nodes = 0;
  bool is_induced = false;  ///< a graph *contains* another only as an induced subgraph
};

struct Obstructions {
  ObstructionSpec spec;
  /// A counterexample on each failing graph of the family that contains no other. Fewest nodes and edges come
  /// first.
  std::vector<Execution> found;
  /// A graph of the family that contains one, and on which the table holds all the same. None has fewer
  /// nodes.
  std::optional<Graph> exception;
  // All of that is about the graphs with up to so many nodes:
  int finished_nodes = 0;
  SizeTally tally;
  std::string shortfall;  ///< why those are fewer than was asked

  /// The family without the graphs that contain one. Nothing if there are too many or too large ones for a
  /// class.
  [[nodiscard]] std::optional<GraphFamily> remainder() const;
};

/// One sweep, on all threads. Limits and interruptions give a shortfall.
Obstructions find_obstructions(const ObstructionSpec& spec, SweepOptions options);

}  // namespace crayon
