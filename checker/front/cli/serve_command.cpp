#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "checker/front/cli/commands.hpp"
#include "checker/front/workbench/workbench.hpp"
#include "support/text.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS has it in no header

namespace crayon {
namespace {

std::string setting(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

/// With no terminal, so that a text browser does not take over ours, and in a process group of its own, so
/// that Ctrl-C does not close it.
void open_browser(std::string address) {
#ifdef __APPLE__
  const std::string opener = "open";
#else
  const std::string opener = "xdg-open";
#endif
  const std::string preferred = setting("BROWSER");
  std::string program = preferred.empty() ? opener : preferred.substr(0, preferred.find(':'));
  posix_spawn_file_actions_t streams;
  ::posix_spawn_file_actions_init(&streams);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    ::posix_spawn_file_actions_addopen(&streams, stream, "/dev/null", O_RDWR, 0);
  posix_spawnattr_t apart;
  ::posix_spawnattr_init(&apart);
  ::posix_spawnattr_setflags(&apart, POSIX_SPAWN_SETPGROUP);
  const std::array<char*, 3> arguments = {program.data(), address.data(), nullptr};
  pid_t child = 0;
  if (::posix_spawnp(&child, program.c_str(), &streams, &apart, arguments.data(), environ) == 0) {
    std::thread([child] { ::waitpid(child, nullptr, 0); }).detach();
  } else {
    note("cannot run " + in_quotes(program) + "; open the address yourself");
  }
  ::posix_spawnattr_destroy(&apart);
  ::posix_spawn_file_actions_destroy(&streams);
}

struct ServeJob {
  WorkbenchOptions serving;
  bool no_browser = false;
  Resources resources;

  void declare(OptionList& options) {
    options.text("RULE_FILE", "", "The file to edit, which need not exist yet, or a bundled name",
                 serving.rules);
    options.number("--port", "N", "Default: 0, which is a free one, and as a rule the same as last time",
                   serving.port, 0, 65535);
    options.flag("--no-browser", "Only print the address", no_browser);
    resources.declare_threads(options);
    resources.declare_memory(options, "2G, or less if that is not available");
  }

  void announce(const std::string& address, int port) const {
    print(address + "\n");
    flush_output();
    const bool is_remote = !setting("SSH_CONNECTION").empty() && setting("BROWSER").empty();
    if (is_remote) note(fmt::format("from your own machine: ssh -N -L {0}:127.0.0.1:{0} THIS_HOST", port));
    note("Ctrl-C ends the workbench");
    if (!no_browser && !is_remote) open_browser(address);
  }

  ExitCode run() {
    if constexpr (CRAYON_HAS_WORKBENCH) {
      // Modest, since checks start unasked, and perhaps on a shared machine.
      if (!resources.memory) resources.memory = std::min(default_memory_limit(), std::size_t{2} << 30);
      if (serving.rules) {
        note_unread_file(*serving.rules);
        require_same_kind(*serving.rules, FileKind::rules);
      }
      serving.limits = resources.limits();
      serving.threads = resources.threads;
      serve_workbench(serving, [this](const std::string& address, int port) { announce(address, port); });
      return exit_yes;
    }
    throw InputError("this crayon was built without cpp-httplib or CodeMirror, which the workbench needs");
  }
};

}  // namespace

Command serve_command() {
  return command_of<ServeJob>("serve", "Edit rules and play on graphs in a browser",
                              {"crayon serve my.rules", "crayon serve --port 8000 --no-browser"});
}

}  // namespace crayon
