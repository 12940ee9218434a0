#pragma once

#include <functional>
#include <optional>
#include <string>

#include "generators/graph.hpp"
#include "support/files.hpp"

namespace crayon {

/// Gives the next graph, or nothing at the end. Throws InputError naming the file, the line and the cause.
using GraphStream = std::function<std::optional<NamedGraph>()>;
/// Hears how a reader understood something that could have meant otherwise.
using NoteSink = std::function<void(const std::string&)>;

/// Recognises the format by the content. graph6 and sparse6 are streamed; a file with no graph is an error.
GraphStream read_graphs(ByteSource bytes, const std::string& source, const NoteSink& note = {});
GraphStream stream_of(std::vector<NamedGraph> graphs);

}  // namespace crayon
