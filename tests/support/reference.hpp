#pragma once

#include <optional>
#include <set>
#include <string>

#include "algorithms/algorithm.hpp"
#include "generators/graph.hpp"

namespace crayon::test {

/// All that the naive checker finds out from one start.
struct Reference {
  std::set<std::string> failures;
  std::size_t configurations = 0;
  std::set<int> fired;
  int longest = 0;                                   ///< if it holds
  int most_moves = 0;                                ///< likewise
  std::optional<int> shortest_finite;                ///< actions of the shortest failure that ends
  std::optional<std::pair<int, int>> shortest_loop;  ///< actions into a cycle, then round it

  [[nodiscard]] bool holds() const { return failures.empty(); }
};

/// Section 2 of the paper, as plainly as possible: the visited nodes are part of the state, guards are
/// interpreted, nothing is reduced. It uses the parser's output and none of the project's engines.
/// `so_far` has the agent's node after each action that is already taken; the result is about the rest.
Reference reference_check(const Algorithm& algorithm, const Graph& graph, int start,
                          bool find_shortest_loop = false, const std::vector<int>& so_far = {});

/// Whether that check holds from every start.
bool explores(const Algorithm& algorithm, const Graph& graph);

}  // namespace crayon::test
