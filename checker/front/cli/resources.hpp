#pragma once

#include "checker/front/cli/option_list.hpp"
#include "support/limits.hpp"

namespace crayon {

/// How much of the machine a command may take.
struct Resources {
  int threads = 0;
  std::optional<std::size_t> memory;

  void declare_threads(OptionList& options);
  void declare_memory(OptionList& options, const std::string& by_default = "3/4 of what is available");
  /// Sets `threads` to a number that the system allows, and returns it.
  int settle_threads();
  /// From this call on, Ctrl-C and SIGTERM cancel instead of killing.
  [[nodiscard]] Limits limits() const;
};

}  // namespace crayon
