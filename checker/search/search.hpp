// Searches for an algorithm with few colors, or a proof that there is none.
#pragma once

#include "checker/search/puzzle_solver.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

constexpr int max_search_nodes = 62;

struct SearchResult {
  enum class Kind { found, none, undecided };
  Kind kind = Kind::undecided;
  Algorithm algorithm;         ///< if found: parsed from its rule file, and checked on all the graphs
  std::vector<Graph> in_play;  ///< the graphs that the search used; if none, these alone have no algorithm
  std::string certificate;     ///< if none and one was wanted
  std::string shortfall;       ///< if undecided
};

/// Is there an algorithm with so many colors for all these connected graphs? Solves for the smallest,
/// checks the candidate on all, and adds graphs that refute it. `graph_class` goes into the rule file.
SearchResult search_algorithm(std::vector<Graph> graphs, int colors, GraphClass graph_class,
                              SolverOptions options);

}  // namespace crayon
