// The order of the folders is the one that docs/architecture.md draws.
#include <filesystem>
#include <map>

#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

struct Layer {
  std::size_t height;
  std::string main_header;
};

/// From the rows "| `folder/` | `header` | job |", which run from the top layer down.
std::map<std::string, Layer> documented_layers() {
  const std::string page = read_file(project_path("docs/architecture.md"));
  std::map<std::string, Layer> layers;
  for (const std::string_view line : split(page, "\n")) {
    const auto cells = split(line, "|` ");
    if (line.starts_with("| `") && cells[0].ends_with('/'))
      layers.emplace(cells[0], Layer{100 - layers.size(), std::string(cells[1])});
  }
  return layers;
}

std::string folder_of(std::string_view path) {
  return path.starts_with("crayon/") || path.starts_with("checker/front/api/")
             ? "checker/front/api/"
             : std::string(path.substr(0, path.rfind('/') + 1));
}

}  // namespace

TEST_CASE("no folder includes one above it, and only support/threads includes oneTBB") {
  namespace fs = std::filesystem;
  const auto layers = documented_layers();
  int includes = 0;
  for (const std::string top : {"support", "generators", "algorithms", "checker"}) {
    for (const auto& entry : fs::recursive_directory_iterator(project_path(top))) {
      if (!has(" .cpp .hpp .c .h ", " " + entry.path().extension().string() + " ")) continue;
      const std::string path = fs::relative(entry.path(), project_path(""));
      INFO(path);
      REQUIRE(layers.contains(folder_of(path)));
      const std::string text = read_file(entry.path());
      for (const std::string_view line : split(text, "\n")) {
        if (!line.starts_with("#include ")) continue;
        INFO(line);
        if (has(std::string(line), "tbb")) CHECK(path == "support/threads.cpp");
        if (line.starts_with("#include <")) continue;
        const std::string folder = folder_of(split(line, "\"")[1]);
        CHECK(layers.at(folder).height <= layers.at(folder_of(path)).height);
        if (path.starts_with("checker/trusted/")) CHECK(folder == folder_of(path));
        ++includes;
      }
    }
  }
  CHECK(includes > 300);
}

TEST_CASE("each folder's main header opens with a sentence on its job") {
  const auto layers = documented_layers();
  REQUIRE(!layers.empty());
  for (const auto& [folder, layer] : layers) {
    INFO(folder);
    CHECK(read_file(project_path(folder + layer.main_header)).starts_with("// "));
  }
}

}  // namespace crayon::test
