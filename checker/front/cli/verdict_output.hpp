#pragma once

#include "checker/check/sweep/sweep_result.hpp"
#include "checker/front/cli/terminal.hpp"

namespace crayon {

/// Where the result of a sweep goes.
struct VerdictOutput {
  bool json = false;
  Text trace;

  void declare(OptionList& options);
  /// `algorithm` is how a command can name it. The versions of crayon are told if it is `merged`, or if this
  /// is not the only one.
  [[nodiscard]] ExitCode report(const SweepResult& result, const Text& algorithm, bool merged) const;
  /// What follows any report: the command that reproduces a counterexample, and its trace.
  void hand_over(const std::optional<Execution>& counterexample, const Text& algorithm) const;
};

}  // namespace crayon
