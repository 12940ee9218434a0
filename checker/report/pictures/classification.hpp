#pragma once

#include <string>

#include "generators/graph.hpp"

namespace crayon {

/// Every class, with a witness for each that the graph is not in.
std::string classification_text(const NamedGraph& named);
/// The same as one line of JSON.
std::string classification_json(const NamedGraph& named);

}  // namespace crayon
