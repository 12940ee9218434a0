#pragma once

#include <string>
#include <string_view>

#include "generators/graph.hpp"

namespace crayon {

std::string to_graph6(const Graph& graph);
std::vector<std::string> to_graph6(const std::vector<Graph>& graphs);

/// One line of graph6, sparse6 or incremental sparse6 (which changes `previous`), with or without its
/// header. Throws InputError with the cause alone. nauty's own reader would exit, or accept loops.
Graph parse_graph6(std::string_view text, const Graph* previous = nullptr);

/// Whether the line uses only the characters of these formats or of digraph6.
bool looks_like_graph6(std::string_view text);
/// Whether `parse_graph6` takes it.
bool is_graph6(std::string_view text);

/// Throws InputError unless a graph may have this many nodes.
void require_node_count(std::uint64_t nodes);

}  // namespace crayon
