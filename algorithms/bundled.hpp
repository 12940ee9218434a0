#pragma once

#include "support/embedded_file.hpp"

namespace crayon {

/// The *.rules files of this folder.
std::span<const EmbeddedFile> bundled_rule_files();

}  // namespace crayon
