// Runs the `console` blocks of the docs. A line "..." stands for any output. A command must exit with 0, or
// with N if it ends in "# exit N".
#include <map>

#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// The docs leave these commands their default time limits, which a busy machine could reach.
std::string unhurried(std::string command) {
  for (const auto& [name, budget] : {std::pair<std::string, std::string>{"crayon prove ", "--max-rounds 12 "},
                                     {"crayon hunt ", "--time-limit 86400 "}}) {
    if (command.starts_with(name)) command.insert(name.size(), budget);
  }
  return command;
}

void check_session(const Workspace& workspace, const std::string& block) {
  for (std::size_t at = 0; at < block.size();) {
    REQUIRE(block.substr(at, 2) == "$ ");
    const std::size_t line_end = block.find('\n', at);
    const std::size_t next = std::min(block.find("\n$ ", line_end), block.size() - 1) + 1;
    const std::string command = block.substr(at + 2, line_end - at - 2);
    const Finished run = workspace.run("exec 2>&1; " + unhurried(command));
    const std::string& output = run.out;
    INFO(command << "\n" << output);
    CHECK(run.status == (has(command, "# exit ") ? command.back() - '0' : 0));
    const std::string shown = block.substr(line_end + 1, next - line_end - 1);
    if (!has(shown, "...\n")) CHECK(output == shown);
    for (std::size_t begin = 0, matched = 0; begin < shown.size();) {
      const std::size_t gap = std::min(shown.find("...\n", begin), shown.size());
      const std::string part = shown.substr(begin, gap - begin);
      matched = output.find(part, matched);
      REQUIRE(matched != std::string::npos);
      if (begin == 0) CHECK(matched == 0);
      if (gap == shown.size()) CHECK(output.ends_with(part));
      matched += part.size();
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
    } else {
      CHECK(!block.starts_with("$ "));  // it would never be run
    }
    fence = page.find("```", end + 3);
  }
  return sessions;
}

}  // namespace

TEST_CASE("the README shows what the program prints") { CHECK(run_page(project_path("README.md")) == 2); }

TEST_CASE("the docs show what the program prints", "[long]") {
  std::map<std::string, int> sessions;
  for (const std::string& path : files_in("docs")) {
    if (const int count = path.ends_with(".md") ? run_page(path) : 0)
      sessions[std::string(split(path, "/").back())] = count;
  }
  CHECK(sessions == std::map<std::string, int>{{"certificates.md", 1},
                                               {"classes.md", 3},
                                               {"commands.md", 2},
                                               {"formats.md", 1},
                                               {"lean.md", 1},
                                               {"lemmas.md", 1},
                                               {"long-runs.md", 2},
                                               {"proofs.md", 1},
                                               {"search.md", 7},
                                               {"tutorial.md", 7}});
}

TEST_CASE("the rule files in results hold where they say") {
  for (const std::string& path : files_in("results/search/best")) {
    INFO(path);
    const std::string text = read_file(path);
    const int nodes = std::stoi(text.substr(text.find("first fails at ") + 15));
    const std::string check = "crayon check " + shell_quote(path) + " --max-nodes ";
    CHECK(Workspace().run(check + std::to_string(nodes - 1)).status == 0);
    CHECK(Workspace().run(check + std::to_string(nodes)).status == 1);
  }
}

}  // namespace crayon::test
