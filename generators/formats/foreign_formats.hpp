#pragma once

#include "generators/formats/document.hpp"
#include "support/files.hpp"

namespace crayon {

/// Throws InputError, naming the format, if the document is in one that crayon knows but does not read.
void refuse_foreign_formats(const Document& document);
/// The same bytes. Reading them throws InputError, naming the format, if they begin as a binary one of
/// plantri and its kin.
ByteSource refusing_binary_codes(ByteSource bytes, const std::string& source);

}  // namespace crayon
