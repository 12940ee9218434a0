// Reads graph files of every format.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "generators/formats/read_options.hpp"
#include "generators/graph.hpp"
#include "support/files.hpp"

namespace crayon {

/// Gives the next graph, or nothing at the end. Throws InputError naming the file, the line and the cause.
using GraphStream = std::function<std::optional<NamedGraph>()>;

/// gzip, graph6 and sparse6 are streamed. A file with no graph is an error, and of a file with one, the
/// format and the size are noted.
GraphStream read_graphs(ByteSource bytes, const std::string& source, const ReadOptions& options = {});
/// Whether `read_graphs` would take it for graph6 or sparse6.
bool is_graph6_file(ByteSource bytes, const std::string& source, const ReadOptions& options);
GraphStream stream_of(std::vector<NamedGraph> graphs);

/// "0-1 1-2", "[(0, 1), (1, 2)]", or the number of the only node. Throws InputError with the cause alone.
NamedGraph parse_edges(std::string_view text, bool undirected = false);

}  // namespace crayon
