#pragma once

#include "checker/report/claims/claim.hpp"

namespace crayon {

/// Straight from the definition, by trying all paths; exponential.
bool has_phi_shaped_subgraph(const Graph& graph);

/// `calls_it_phi_free` agrees with the definition on every graph in the range.
Evidence agrees_with_phi_definition(const std::function<bool(Adjacency)>& calls_it_phi_free, Range range,
                                    const Limits& limits);
Evidence all_are_phi_free(Range range, const Limits& limits);

}  // namespace crayon
