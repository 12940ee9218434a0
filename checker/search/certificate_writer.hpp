#pragma once

#include <string>

#include "checker/search/game_graph.hpp"

namespace crayon {

/// A proof is a tree in prefix order: a split, then a failure or a further split for each of its cases.
void write_split(std::string& proof, std::uint32_t observation, int paints);
void write_failure(std::string& proof, int graph);

/// The whole certificate that no table explores the puzzle's graphs.
std::string write_certificate(const Puzzle& puzzle, Sight sight, std::string proof);
/// Adds the last line, with its checksum, to all that comes before it.
std::string seal_certificate(std::string body);

}  // namespace crayon
