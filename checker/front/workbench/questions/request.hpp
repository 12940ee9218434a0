// The parts that several questions have. Each function throws InputError.
#pragma once

#include "algorithms/sketch.hpp"
#include "checker/front/workbench/questions/game.hpp"
#include "checker/model/json_fields.hpp"
#include "checker/report/pictures/layout.hpp"

namespace crayon {

/// From "rules". A file with no rules is a table here, so that a user can add them one by one.
Algorithm algorithm_in(const Json& request);
Sketch sketch_in(const Json& request);
/// From "figure", a Figure of report/pictures/page/drawing.js.
NamedGraph graph_in(const Json& request);
NamedGraph connected_graph_in(const Json& request);
Layout layout_in(const Json& request);
/// From "rules", "figure", "start" and "choices".
Game game_in(const Json& request);
/// The same for these rules, on a graph that need not be connected.
Game game_in(const Json& request, const Algorithm& algorithm);

}  // namespace crayon
