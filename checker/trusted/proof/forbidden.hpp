// The graphs that a class forbids. A copy among the terms would be one in the graph.
#pragma once

#include <optional>

#include "checker/trusted/proof/line.hpp"

namespace crayon::proof_checker {

using Matrix = std::vector<std::vector<bool>>;

struct Forbidden {
  std::string name;
  Matrix is_edge;
  bool is_induced = false;

  [[nodiscard]] int size() const { return static_cast<int>(is_edge.size()); }
  /// Whether one node is next to all others, and there is no other edge.
  [[nodiscard]] bool is_star() const;
  /// A different node of the host for each of its nodes, such that they are a copy.
  [[nodiscard]] std::optional<std::vector<int>> copy_in(const Matrix& host,
                                                        const std::function<void()>& poll) const;
};

/// After "no": "H" or "induced H".
Forbidden read_forbidden(Line& line);

}  // namespace crayon::proof_checker
