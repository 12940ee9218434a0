#pragma once

#include <string>

#include "generators/graph_class.hpp"

namespace crayon {

/// A digest of thousands of graphs of this class and the original ones, with the numbers and in the order
/// that geng gives them. Builds that agree on it are taken to cut a sweep into the same pieces.
std::string enumeration_fingerprint(GraphClass graph_class = GraphClass::connected);

}  // namespace crayon
