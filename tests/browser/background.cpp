#include "tests/browser/background.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <thread>
#include <utility>

namespace crayon::test {

bool eventually(const std::function<bool()>& condition) {
  using namespace std::chrono_literals;
  // This only ends a test that has failed. Filling a worker's memory takes over a minute on a slow machine.
  const auto deadline = std::chrono::steady_clock::now() + 5min;
  // Each look takes processor time from the work that is awaited.
  for (auto pause = 20ms; !condition(); pause = std::min(2 * pause, 160ms)) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(pause);
  }
  return true;
}

Background::Background(const Workspace& workspace, std::string name, const std::string& command)
    : workspace_(workspace), name_(std::move(name)) {
  for (const char* ending : {".out", ".err"}) workspace.write(name_ + ending, "");
  process_ = workspace.start("exec >" + name_ + ".out 2>" + name_ + ".err; exec " + command);
}

Background::~Background() { stop(); }

std::string Background::line_after(const std::string& marker) const {
  std::string output;
  const auto end = [&] { return output.find('\n', output.find(marker)); };
  if (!eventually([&] {
        output = workspace_.read(name_ + ".out");
        return end() != std::string::npos;
      }))
    throw std::runtime_error(name_ + " did not start: " + workspace_.read(name_ + ".err"));
  return output.substr(0, end()).substr(output.find(marker) + marker.size());
}

int Background::stop() {
  int status = 0;
  if (process_ == 0) return -1;
  ::kill(process_, SIGTERM);
  ::waitpid(std::exchange(process_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

Served::Served(const Workspace& workspace, const std::string& arguments)
    : program(workspace, "serve", "crayon serve --no-browser " + arguments),
      address(program.line_after("")),
      token(program.line_after("?token=")),
      port(std::stoi(program.line_after("127.0.0.1:"))) {}

}  // namespace crayon::test
