// The rule tables that the benchmarks take.
#pragma once

#include <cstdlib>
#include <map>

#include "algorithms/load_algorithm.hpp"
#include "support/text.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

/// The bundled tables and those of tests/cases/tables, by name. These are paths, since a baseline may bundle
/// other tables.
inline std::map<std::string, std::string> table_paths() {
  std::map<std::string, std::string> all;
  for (const std::string& name : bundled_names()) all[name] = project_path("algorithms/" + name + ".rules");
  for (const std::string& path : files_in("tests/cases/tables"))
    all[std::string(split(path, "/.").end()[-2])] = path;
  return all;
}

/// Those that CRAYON_TABLES names, or else all.
template <class Value>
std::map<std::string, Value> wanted_among(const std::map<std::string, Value>& all) {
  const char* const wanted = std::getenv("CRAYON_TABLES");
  std::map<std::string, Value> chosen;
  for (const std::string_view word : split(wanted == nullptr ? "" : wanted)) {
    const auto table = all.find(std::string(word));
    if (table == all.end()) throw std::runtime_error("this section has no table called " + std::string(word));
    chosen.insert(*table);
  }
  return chosen.empty() ? all : chosen;
}

}  // namespace crayon::test
