// Tells crayon's own files apart.
#pragma once

#include "support/files.hpp"

namespace crayon {

/// What took a person or a long run to make, and everything else.
enum class FileKind { other, rules, journal, search_certificate, proof_certificate };

/// By its bytes, which `open` gives from the beginning at each call, or else by its name.
FileKind kind_of_file(const std::function<ByteSource()>& open, const std::string& name);
FileKind kind_by_ending(std::string_view name);

}  // namespace crayon
