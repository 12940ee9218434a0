#pragma once

#include <array>
#include <optional>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// Three paths from s to t that share only their ends, and a further neighbor u of t on none of them.
struct PhiShape {
  int s = 0, t = 0, u = 0;
  std::array<std::vector<int>, 3> paths;
};

/// The paper's degree-and-component test: no node of degree 4 or more has three neighbors in one
/// component of the graph without it.
bool is_phi_free(Adjacency rows);
/// In polynomial time.
std::optional<PhiShape> find_phi_shape(const Graph& graph);

}  // namespace crayon
