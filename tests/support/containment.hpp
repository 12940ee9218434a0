#pragma once

#include "generators/graph.hpp"

namespace crayon::test {

/// By trying every way to place the small graph's nodes, one after another.
bool has_copy(const Graph& graph, const Graph& small, bool is_induced);

}  // namespace crayon::test
