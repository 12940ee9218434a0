#pragma once

#include <span>
#include <string>
#include <string_view>

namespace crayon {

/// A file that the build puts into the binary.
struct EmbeddedFile {
  std::string_view name;  ///< without its extension
  std::string_view text;
};

inline std::string concatenated(std::span<const EmbeddedFile> files) {
  std::string text;
  for (const EmbeddedFile& file : files) text += file.text;
  return text;
}

}  // namespace crayon
