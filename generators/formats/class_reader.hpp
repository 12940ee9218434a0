// Reads the name of a class, such as "bipartite and no induced C6".
#pragma once

#include "generators/graph_class.hpp"
#include "support/input_error.hpp"

namespace crayon {

constexpr int max_forbidden_nodes = 10;
constexpr std::size_t max_class_parts = 1000;

/// With the cause alone.
struct ClassError : InputError {
  ClassError(const std::string& cause, std::size_t offset) : InputError(cause), offset(offset) {}
  std::size_t offset;  ///< of the faulty word in the text, in bytes
};

/// Throws ClassError.
GraphClass class_named(std::string_view name);
/// The name that a class would best call a connected graph by: "K3", "paw", or else its graph6.
std::string usual_name_of(const Graph& graph);

}  // namespace crayon
