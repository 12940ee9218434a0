#pragma once

#include <string>

#include "support/files.hpp"

namespace crayon {

/// Inflates gzip as it comes, and passes other bytes on. Throws InputError for a stream that is damaged or
/// cut off, and for other kinds of archive. `name` is for those errors.
ByteSource decompressed(ByteSource bytes, const std::string& name);

}  // namespace crayon
