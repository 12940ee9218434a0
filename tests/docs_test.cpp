// Runs the `console` blocks of the docs. A line "..." stands for any output.
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

void check_session(const Workspace& workspace, const std::string& block) {
  for (std::size_t at = 0; at < block.size();) {
    REQUIRE(block.substr(at, 2) == "$ ");
    const std::size_t line_end = block.find('\n', at);
    const std::size_t next = std::min(block.find("\n$ ", line_end), block.size() - 1) + 1;
    const std::string command = block.substr(at + 2, line_end - at - 2);
    const std::string output = workspace.run("exec 2>&1; " + command).out;
    INFO(command << "\n" << output);
    const std::string shown = block.substr(line_end + 1, next - line_end - 1);
    if (!has(shown, "...\n")) CHECK(output == shown);
    for (std::size_t begin = 0, matched = 0; begin < shown.size();) {
      const std::size_t gap = std::min(shown.find("...\n", begin), shown.size());
      matched = output.find(shown.substr(begin, gap - begin), matched);
      REQUIRE(matched != std::string::npos);
      begin = gap + 4;
    }
    at = next;
  }
}

/// A block that begins with "# NAME.rules" is saved under that name. Returns the number of sessions.
int run_page(const std::string& path) {
  INFO(path);
  const Workspace workspace;
  const std::string page = read_file(path);
  int sessions = 0;
  for (std::size_t fence = page.find("```"); fence != std::string::npos;) {
    const std::size_t begin = page.find('\n', fence) + 1;
    const std::size_t end = page.find("```", begin);
    const std::string block = page.substr(begin, end - begin);
    const std::string first_line = block.substr(0, block.find('\n'));
    if (first_line.starts_with("# ") && first_line.ends_with(".rules"))
      workspace.write(first_line.substr(2), block);
    if (page.substr(fence, begin - fence) == "```console\n") {
      check_session(workspace, block);
      ++sessions;
    }
    fence = page.find("```", end + 3);
  }
  return sessions;
}

}  // namespace

TEST_CASE("the README and the docs show what the program prints") {
  CHECK(run_page(project_path("README.md")) > 0);
  for (const std::string& path : files_in("docs")) {
    if (path.ends_with(".md")) CHECK(run_page(path) >= (path.ends_with("tutorial.md") ? 4 : 0));
  }
}

TEST_CASE("the rule files in results hold where they say") {
  for (const std::string& path : files_in("results/search/found")) {
    INFO(path);
    const std::string text = read_file(path);
    const std::string nodes(split(std::string_view(text).substr(text.find("with up to ") + 11)).front());
    CHECK(Workspace().run("crayon check " + shell_quote(path) + " --max-nodes " + nodes).status == 0);
  }
}

}  // namespace crayon::test
