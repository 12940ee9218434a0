#include "tests/support/workspace.hpp"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "support/files.hpp"
#include "support/text.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS has it in no header

namespace crayon::test {

namespace fs = std::filesystem;

std::string project_path(const std::string& relative) { return CRAYON_SOURCE_DIR "/" + relative; }

std::vector<std::string> files_in(const std::string& relative_folder) {
  std::vector<std::string> paths;
  for (const auto& entry : fs::directory_iterator(project_path(relative_folder)))
    paths.push_back(entry.path());
  if (paths.empty()) throw std::runtime_error(relative_folder + " is empty");
  std::ranges::sort(paths);
  return paths;
}

std::string read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<std::vector<std::string>> read_rows(const std::string& relative) {
  const std::string text = read_file(project_path(relative));
  std::vector<std::vector<std::string>> rows;
  for (const std::string_view line : split(text, "\n")) {
    const auto cells = split(line, "\t");
    rows.emplace_back(cells.begin(), cells.end());
  }
  rows.erase(rows.begin());
  return rows;
}

std::vector<std::string> chromium_flags() {
  std::vector<std::string> flags = {"--headless",
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--no-first-run",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-sync",
                                    "--user-data-dir=profile"};
  if (::geteuid() == 0) flags.emplace_back("--no-sandbox");
  return flags;
}

Workspace::Workspace() : folder_(fs::temp_directory_path() / "crayon-test-XXXXXX") {
  if (::mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

void Workspace::write(const std::string& name, const std::string& text) const {
  write_file(path(name), text);
}

pid_t Workspace::start(const std::string& script) const {
  std::string shell = "bash";
  std::string flag = "-c";
  std::string whole = "cd " + shell_quote(folder_) +
                      " || exit 99\nexport PATH=" + shell_quote(CRAYON_BINARY_DIR) +
                      ":$PATH PROJECT=" + shell_quote(CRAYON_SOURCE_DIR) + "\nexec </dev/null\n" + script;
  const std::array<char*, 4> argv = {shell.data(), flag.data(), whole.data(), nullptr};
  pid_t child = 0;
  if (::posix_spawnp(&child, "bash", nullptr, nullptr, argv.data(), environ) != 0)
    throw std::runtime_error("cannot run bash");
  return child;
}

Finished Workspace::run(const std::string& script) const {
  const auto begin = std::chrono::steady_clock::now();
  const pid_t child = start("exec >.out 2>.err\n" + script);
  int status = 0;
  rusage usage{};
  if (::wait4(child, &status, 0, &usage) != child) throw std::runtime_error("cannot wait for bash");
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - begin;
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read(".out"), read(".err"),
          elapsed.count(), usage.ru_maxrss};
}

}  // namespace crayon::test
