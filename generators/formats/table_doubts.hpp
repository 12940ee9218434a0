// Many files that are no edge list still have two columns. These checks know them by their whole shape.
#pragma once

#include "generators/formats/table_heading.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// Refuses a table that also fits another format, with another graph, unless the user named the format.
void refuse_rival_readings(const Document& document, const EdgeTable& table);
/// Notes what the file cannot decide, but its author can at a glance.
void note_oddities(const Document& document, const EdgeTable& table, const NamedGraph& graph);

}  // namespace crayon
