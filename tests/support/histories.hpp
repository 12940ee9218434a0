// States with all that a lemma can ask of them, as plainly as possible. Shares no code with the prover's own.
#pragma once

#include <optional>

#include "checker/prove/proof.hpp"
#include "generators/graph_edits.hpp"

namespace crayon::test {

struct History {
  std::vector<int> colors;
  std::vector<bool> is_used, is_recent;
  std::vector<int> oldest_first, way;
  std::vector<std::optional<int>> parents;
  int agent = 0, start = 0, previous = 0, memory = 0;

  /// The nodes are as old as `oldest_first` says.
  History(std::vector<int> oldest_first, int start);
  auto operator<=>(const History&) const = default;

  /// `variables` are the nodes x, y and z.
  [[nodiscard]] bool holds(const logic::Atom& atom, const Graph& graph, std::array<int, 3> variables) const;
  /// For all x, y and z.
  [[nodiscard]] bool obeys(const logic::Lemma& lemma, const Graph& graph) const;
  /// The index of the rule that fires, or no_rule.
  [[nodiscard]] int rule(const Algorithm& algorithm, const Graph& graph) const;
  /// One for each choice of the adversary; none where the execution ends.
  [[nodiscard]] std::vector<History> successors(const Algorithm& algorithm, const Graph& graph) const;

 private:
  [[nodiscard]] bool is_open(int node) const { return std::ranges::count(way, node) > 0; }
  [[nodiscard]] bool is_older(int one, int other) const;
  [[nodiscard]] bool is_above(int one, int other) const;
  [[nodiscard]] bool has(int node, logic::Trait trait) const;
  [[nodiscard]] bool is_linked(int neighbor, logic::Link link, int center) const;
  void move_to(int next);
};

/// With the nodes in a random order of age.
History initial_history(const Graph& graph, int start, Random& random);
/// All that are reachable from it, by BFS.
std::vector<History> reachable_histories(const Algorithm& algorithm, const Graph& graph,
                                         const History& initial);
/// How often a lemma of the proof, stated or not, is broken in the states on all graphs of its family up to
/// that size.
std::size_t broken_lemmas(const prover::Proof& proof, int most_nodes);

}  // namespace crayon::test
