// Decides which notation a document is in, and has that one's reader read it. No other gets a second try.
#pragma once

#include <string>
#include <vector>

#include "generators/formats/document.hpp"
#include "generators/graph.hpp"

namespace crayon {

struct Reading {
  std::string notation;  ///< such as "an adjacency matrix"
  std::vector<NamedGraph> graphs;
  bool may_end_anywhere = false;  ///< no bracket or count shows that the text is whole  ///< at least one
};

/// For all formats but graph6. Throws InputError with the line, the cause and the likely format.
Reading read_document(Document document);

}  // namespace crayon
