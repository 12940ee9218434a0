#pragma once

#include <string>
#include <vector>

#include "generators/formats/read_options.hpp"
#include "generators/graph.hpp"

namespace crayon::test {

/// As the file "f", a byte at a time, so that every line ending and character is split across reads.
std::vector<NamedGraph> read_all(const std::string& text, const ReadOptions& options = {});

struct Written {
  std::string text;
  InputFormat format;
  bool keeps_names = true;
};

/// A graph with an edge in every notation and style that can hold its names, which are all numbers or none.
std::vector<Written> write_in_every_style(const NamedGraph& named);

}  // namespace crayon::test
