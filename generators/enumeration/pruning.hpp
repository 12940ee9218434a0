#pragma once

#include "generators/enumeration/geng.hpp"
#include "generators/graph_family.hpp"

namespace crayon {

/// Runs geng so that it grows exactly the graphs of a class. Every class is closed under deleting nodes,
/// connectivity aside, so a partial graph outside it is dropped with all that would grow from it.
void grow_class(GraphFamily family, int nodes, const GengVisitor& visitor);

}  // namespace crayon
