// Serves the page on which users edit rules and play on graphs. docs/workbench.md describes it.
#pragma once

#include <optional>
#include <string>

#include "support/limits.hpp"

namespace crayon {

struct WorkbenchOptions {
  std::optional<std::string> rules;  ///< a bundled name, or the one file that may be read and written
  int port = 0;                      ///< 0 for any free one
  int threads = 0;
  Limits limits;  ///< for all questions together; cancelling ends the server
};

/// Calls `ready` once it listens, and returns when cancelled. Throws InputError.
void serve_workbench(const WorkbenchOptions& options,
                     const std::function<void(const std::string& address, int port)>& ready);

}  // namespace crayon
