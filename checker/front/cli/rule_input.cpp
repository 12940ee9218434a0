#include "checker/front/cli/rule_input.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "algorithms/load_algorithm.hpp"
#include "checker/front/cli/terminal.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

bool has_same_rules(const std::string& path, const std::string& bundled) {
  try {
    return write_rule_file(load_algorithm(path)) == write_rule_file(load_algorithm(bundled));
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void note_unread_file(const std::string& name_or_path) {
  if (std::ranges::count(bundled_names(), lower_case(name_or_path)) == 0) return;
  for (const std::string& path : {"./" + name_or_path, "./" + name_or_path + ".rules"}) {
    if (std::error_code ignored;
        std::filesystem::is_regular_file(path, ignored) && !has_same_rules(path, name_or_path))
      note(fmt::format("{} is the bundled table, and the file {} was not read; write {} to read it",
                       name_or_path, path.substr(2), path));
  }
}

void note_doubts(const Algorithm& algorithm, const std::string& source, GraphSizes sizes) {
  for (const std::string& doubt : doubts_about(algorithm, source, sizes)) note(doubt);
}

Algorithm read_algorithm(const std::string& name_or_path, GraphSizes sizes) {
  note_unread_file(name_or_path);
  Algorithm algorithm = load_algorithm(name_or_path);
  note_doubts(algorithm, source_name(name_or_path), sizes);
  return algorithm;
}

Sketch read_sketch(const std::string& name_or_path) {
  note_unread_file(name_or_path);
  Sketch sketch = load_sketch(name_or_path);
  note_doubts(sketch.outline, source_name(name_or_path));
  return sketch;
}

}  // namespace crayon
