#pragma once

#include <string>

#include "generators/graph_class.hpp"

namespace crayon {

/// Those of one word, then each other part of this class, and then the whole.
std::vector<GraphClass> classes_to_tell(GraphClass asked);
/// Those classes, with a witness for each that the graph is not in.
std::string classification_text(const NamedGraph& named, GraphClass asked);
/// The same as one line of JSON.
std::string classification_json(const NamedGraph& named, GraphClass asked);

}  // namespace crayon
