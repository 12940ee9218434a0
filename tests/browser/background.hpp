#pragma once

#include <sys/types.h>

#include <functional>

#include "tests/support/workspace.hpp"

namespace crayon::test {

/// Whether it comes true within a minute.
bool eventually(const std::function<bool()>& condition);

/// A program that runs in a workspace until it is stopped, or this is destroyed.
class Background {
 public:
  /// It writes to NAME.out and NAME.err.
  Background(const Workspace& workspace, std::string name, const std::string& command);
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;
  ~Background();

  /// Waits for a line of its output that has `marker`, and gives what follows that.
  [[nodiscard]] std::string line_after(const std::string& marker) const;
  /// Interrupts it, and gives its exit status.
  int stop();

 private:
  const Workspace& workspace_;
  std::string name_;
  pid_t process_;
};

/// `crayon serve`, on a port of its own.
struct Served {
  Served(const Workspace& workspace, const std::string& arguments);

  Background program;
  std::string address, token;
  int port;
};

}  // namespace crayon::test
