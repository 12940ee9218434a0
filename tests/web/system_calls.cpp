// What the tests need of the system, and Emscripten lacks under Node.js.
#include <poll.h>
#include <spawn.h>

#include <cerrno>
#include <span>

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's names are reserved

/// A test that starts a program fails.
int posix_spawnp(pid_t* /*child*/, const char* /*file*/, const posix_spawn_file_actions_t* /*actions*/,
                 const posix_spawnattr_t* /*attributes*/, char* const* /*arguments*/,
                 char* const* /*environment*/) {
  return ENOSYS;
}

/// The tests read only regular files, which are always ready.
int poll(pollfd* files, nfds_t count, int /*milliseconds*/) {
  for (pollfd& file : std::span(files, count)) file.revents = file.events;
  return static_cast<int>(count);
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)
