// States with all that a lemma can ask of them, as plainly as possible. Shares no code with the prover's own.
#pragma once

#include <optional>

#include "checker/prove/proof.hpp"
#include "generators/graph_edits.hpp"

namespace crayon::test {

struct History {
  std::vector<int> colors;
  std::vector<bool> is_used;
  std::vector<int> oldest_first;
  int agent = 0, start = 0, previous = 0, memory = 0;

  /// The nodes are as old as `oldest_first` says.
  History(std::vector<int> oldest_first, int start);
  auto operator<=>(const History&) const = default;

  [[nodiscard]] bool holds(const prover::Atom& atom, const Graph& graph, int x, int y) const;
  /// For all x and y.
  [[nodiscard]] bool obeys(const prover::Lemma& lemma, const Graph& graph) const;
  /// The index of the rule that fires, or no_rule.
  [[nodiscard]] int rule(const Algorithm& algorithm, const Graph& graph) const;
  /// One for each choice of the adversary; none where the execution ends.
  [[nodiscard]] std::vector<History> successors(const Algorithm& algorithm, const Graph& graph) const;
};

/// With the nodes in a random order of age.
History initial_history(const Graph& graph, int start, Random& random);
/// All that are reachable from it, by BFS.
std::vector<History> reachable_histories(const Algorithm& algorithm, const Graph& graph,
                                         const History& initial);

}  // namespace crayon::test
