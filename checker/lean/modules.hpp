// The files of lean/, which the build puts into the program.
#pragma once

#include <string>
#include <vector>

namespace crayon::lean {

enum class Folder { statement, library };

/// Of these files of lean/Library and all that they import, those in the folder, each after its imports and
/// without the lines that name them.
std::string text_of(Folder folder, const std::vector<std::string>& modules);

}  // namespace crayon::lean
