#include "checker/front/cli/rule_input.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <span>

#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_label.hpp"
#include "algorithms/shadowing.hpp"
#include "checker/front/cli/terminal.hpp"
#include "support/files.hpp"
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
  constexpr double unnoticed_effort = 1e6;
  constexpr std::size_t most_notes = 10;
  std::vector<Doubt> doubts = algorithm.doubts;
  for (const IdleRule& idle : idle_rules(algorithm, unnoticed_effort)) {
    if (sizes == GraphSizes::any && idle.may_fire_on_larger_graphs) continue;
    const Rule& rule = algorithm.rules[idle.rule];
    // Where few neighbors were tried, most rules of a large table seem idle.
    if (idle.degree_tried == max_degree || (!idle.shadowed_by.empty() && idle.degree_tried >= 6))
      doubts.push_back({rule.line, 1, "rule " + bare_label(rule) + " is " + describe(idle, algorithm)});
  }
  for (const Doubt& doubt : std::span(doubts).first(std::min(doubts.size(), most_notes)))
    note(fmt::format("{}:{}: {}", source, doubt.line, doubt.text));
  if (doubts.size() > most_notes)
    note(source + ": and " + counted(doubts.size() - most_notes, "more such note"));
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
