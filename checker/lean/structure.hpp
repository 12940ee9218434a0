// Reads a model of the solver as a small graph with a past, in which any formula has a value.
#pragma once

#include <span>

#include "checker/lean/problem.hpp"

namespace crayon::lean {

/// Its *nodes* are numbered, and each has the terms that the model takes for equal. An atom that the problem
/// has keeps its value in the model. Any other gets the plainest: as before the step, or what the nodes here
/// make it.
class Structure {
 public:
  /// The terms begin with the agent and the start.
  Structure(Signature& signature, const Problem& problem, const std::vector<GroundTerm>& terms);

  /// By node, its first term.
  std::vector<GroundTerm> names;
  /// The problem's atoms on these terms, by gate. Of those that say the same of the same nodes, it has the
  /// first.
  std::vector<int> atoms;
  /// Pairs of them that say the same and have different values. An equality is paired with itself.
  std::vector<std::pair<int, int>> clashes;
  std::size_t work = 0;

  [[nodiscard]] int size() const { return static_cast<int>(names.size()); }
  [[nodiscard]] int node_of(GroundTerm term) const { return nodes_[term]; }
  /// With these nodes for the variables from x on.
  bool holds(const Formula& formula, std::span<const int> nodes);
  /// The nodes y that satisfy the body, with the center for x.
  std::vector<int> members(const Formula& body, int center);

 private:
  static constexpr int absent = -1;
  struct Cell {
    bool is_known = false, value = false;
    int gate = 0;
  };

  void form_nodes(const Problem& problem, const std::vector<GroundTerm>& terms);
  Cell& cell(int symbol, int one, int other);
  bool value(int symbol, int one, int other);
  bool plain_value(const Formula& symbol, int one, int other);

  Signature& signature_;
  std::vector<int> nodes_;                ///< by term
  std::vector<std::vector<Cell>> cells_;  ///< by symbol, and pair of nodes
};

}  // namespace crayon::lean
