// The data from which page/drawing.js draws. Its types are declared there.
#pragma once

#include "checker/model/execution.hpp"
#include "checker/model/json_fields.hpp"
#include "checker/report/pictures/layout.hpp"

namespace crayon {

/// A list of the nodes' numbers.
Json nodes_json(NodeSet nodes);
/// A list of Color.
Json colors_json(const Algorithm& algorithm);
/// A Figure.
Json figure_json(const NamedGraph& named, const Layout& layout);
/// A Play.
Json play_json(const Execution& execution);

}  // namespace crayon
