#pragma once

#include <string>
#include <vector>

#include "algorithms/sketch.hpp"
#include "support/files.hpp"

namespace crayon {

constexpr std::size_t max_rule_file_bytes = std::size_t{1} << 20;

/// Reads a rule file. Throws InputError.
Algorithm parse_rules(ByteSource bytes, const std::string& source);
/// Reads a rule file that may have holes, or no rules at all.
Sketch parse_sketch(ByteSource bytes, const std::string& source);

}  // namespace crayon
