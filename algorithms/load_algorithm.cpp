#include "algorithms/load_algorithm.hpp"

#include <filesystem>

#include "algorithms/bundled.hpp"
#include "algorithms/rule_parser.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

Sketch parse_as_meant(ByteSource bytes, const std::string& source, bool allows_holes) {
  Sketch sketch = parse_rule_file(std::move(bytes), source, allows_holes);
  for (const Doubt& doubt : sketch.outline.doubts) {
    if (doubt.is_certain) throw InputError(source, doubt.line, doubt.column, doubt.text);
  }
  return sketch;
}

Sketch load_rule_file(const std::string& name_or_path, bool allows_holes) {
  for (const EmbeddedFile& file : bundled_rule_files()) {
    if (file.name == lower_case(name_or_path))
      return parse_as_meant(memory_source(std::string(file.text)), std::string(file.name), allows_holes);
  }
  std::error_code ignored;
  if (name_or_path != "-" && name_or_path.find_first_of("/.") == std::string::npos &&
      !std::filesystem::exists(name_or_path, ignored)) {
    throw InputError("no bundled algorithm or file is called " + in_quotes(name_or_path) +
                     suggestion(name_or_path, bundled_names()));
  }
  return parse_as_meant(file_source(name_or_path), source_name(name_or_path), allows_holes);
}

}  // namespace

std::vector<std::string> bundled_names() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : bundled_rule_files()) names.emplace_back(file.name);
  return names;
}

Algorithm load_algorithm(const std::string& name_or_path) {
  return load_rule_file(name_or_path, false).outline;
}

Sketch load_sketch(const std::string& name_or_path) { return load_rule_file(name_or_path, true); }

Algorithm algorithm_from_text(const std::string& text, const std::string& source) {
  return parse_as_meant(memory_source(text), source, false).outline;
}

Sketch sketch_from_text(const std::string& text, const std::string& source) {
  return parse_as_meant(memory_source(text), source, true);
}

Algorithm stored_algorithm(const std::string& text, const std::string& source) {
  return parse_rule_file(memory_source(text), source, false).outline;
}

Sketch stored_sketch(const std::string& text) { return parse_rule_file(memory_source(text), "sketch", true); }

}  // namespace crayon
