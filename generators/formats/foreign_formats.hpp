#pragma once

#include "generators/formats/document.hpp"

namespace crayon {

/// Throws InputError, naming the format, if the document is in one that crayon knows but does not read.
void refuse_foreign_formats(const Document& document);

}  // namespace crayon
