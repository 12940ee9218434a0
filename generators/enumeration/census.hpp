#pragma once

#include <cstdint>
#include <optional>

#include "generators/graph_family.hpp"

namespace crayon {

/// The number of graphs according to the OEIS, if the class's description has it.
std::optional<std::uint64_t> published_count(GraphFamily family, int nodes);
/// For a class that has no census, the first call of one of these runs geng, so it must not be inside another
/// run. Good enough to plan work and show progress. Journals depend on it through the number of pieces.
std::uint64_t estimated_count(GraphFamily family, int nodes);
/// Beyond this size no sweep could finish.
int largest_size(GraphFamily family);
/// The refusal, if `nodes` is beyond it.
std::optional<std::string> too_many_graphs(GraphFamily family, int nodes);

}  // namespace crayon
