// The parts that several questions have. Each function throws InputError.
#pragma once

#include "algorithms/sketch.hpp"
#include "checker/render/layout.hpp"
#include "checker/trace/json_fields.hpp"

namespace crayon {

/// From "rules".
Algorithm algorithm_in(const Json& request);
Sketch sketch_in(const Json& request);
/// From "figure", a Figure of render/page/drawing.js.
NamedGraph graph_in(const Json& request);
NamedGraph connected_graph_in(const Json& request);
Layout layout_in(const Json& request);

}  // namespace crayon
