#include "algorithms/load_algorithm.hpp"

#include <filesystem>

#include "algorithms/bundled.hpp"
#include "algorithms/rule_parser.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

template <class Parse>
auto load_rule_file(const std::string& name_or_path, const Parse& parse) {
  for (const EmbeddedFile& file : bundled_rule_files()) {
    if (file.name == lower_case(name_or_path))
      return parse(memory_source(std::string(file.text)), std::string(file.name));
  }
  std::error_code ignored;
  if (name_or_path != "-" && name_or_path.find_first_of("/.") == std::string::npos &&
      !std::filesystem::exists(name_or_path, ignored)) {
    throw InputError("no bundled algorithm or file is called " + in_quotes(name_or_path) +
                     suggestion(name_or_path, bundled_names()));
  }
  return parse(file_source(name_or_path), source_name(name_or_path));
}

}  // namespace

Algorithm algorithm_from_text(const std::string& text, const std::string& source) {
  return parse_rules(memory_source(text), source);
}

std::vector<std::string> bundled_names() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : bundled_rule_files()) names.emplace_back(file.name);
  return names;
}

Algorithm load_algorithm(const std::string& name_or_path) {
  return load_rule_file(name_or_path, parse_rules);
}

Sketch load_sketch(const std::string& name_or_path) { return load_rule_file(name_or_path, parse_sketch); }

Sketch sketch_from_text(const std::string& text, const std::string& source) {
  return parse_sketch(memory_source(text), source);
}

}  // namespace crayon
