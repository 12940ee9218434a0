#pragma once

#include <string>
#include <vector>

#include "algorithms/sketch.hpp"
#include "support/files.hpp"

namespace crayon {

constexpr std::size_t max_rule_file_bytes = std::size_t{1} << 20;

/// Reads a rule file, and lists the doubts about it. If it `allows_holes`, it need have no rules either.
/// Throws InputError.
Sketch parse_rule_file(ByteSource bytes, const std::string& source, bool allows_holes);

/// Whether its first word is one that begins a heading, whatever follows. Throws InputError if it is no text.
bool begins_like_heading(std::string_view line);

}  // namespace crayon
