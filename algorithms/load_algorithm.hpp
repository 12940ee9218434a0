// Gets an algorithm from a bundled name, a file or a text.
#pragma once

#include <string>
#include <vector>

#include "algorithms/sketch.hpp"

namespace crayon {

/// A bundled name in any letter case, or else a path. Throws InputError.
Algorithm load_algorithm(const std::string& name_or_path);
/// `source` names the text in errors.
Algorithm algorithm_from_text(const std::string& text, const std::string& source = "rules");
/// The same, with holes allowed.
Sketch load_sketch(const std::string& name_or_path);
Sketch sketch_from_text(const std::string& text, const std::string& source = "sketch");
/// The rules inside a trace or a journal. These keep the sense that they had, so no doubt refuses them.
Algorithm stored_algorithm(const std::string& text, const std::string& source = "rules");
Sketch stored_sketch(const std::string& text);
std::vector<std::string> bundled_names();

}  // namespace crayon
