#pragma once

#include <span>
#include <string_view>

namespace crayon {

/// A file that the build puts into the binary.
struct EmbeddedFile {
  std::string_view name;  ///< without its extension
  std::string_view text;
};

}  // namespace crayon
