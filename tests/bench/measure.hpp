// Times commands, and prints figures with two significant digits.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

/// The median of up to five runs; slow commands get fewer.
inline Finished measure(const Workspace& workspace, const std::string& command, int status = 0,
                        std::size_t most_runs = 5) {
  std::vector<Finished> runs;
  for (double spent = 0; runs.size() < most_runs && (spent < 6 || runs.size() % 2 == 0);
       spent += runs.back().seconds) {
    runs.push_back(workspace.run("exec " + command));
    if (runs.back().status != status)
      throw std::runtime_error(command + " failed:\n" + runs.back().out + runs.back().err);
  }
  std::ranges::sort(runs, {}, &Finished::seconds);
  return runs[runs.size() / 2];
}

inline std::string two_digits(double value) {
  if (value <= 0) return "0";
  const double unit = std::pow(10, std::floor(std::log10(value)) - 1);
  const double rounded = std::round(value / unit) * unit;
  return rounded >= 10 ? with_commas(std::llround(rounded)) : fmt::format("{:#.2g}", rounded);
}
inline std::string seconds(const Finished& run) { return two_digits(run.seconds) + " s"; }
inline std::string memory(const Finished& run) {
  return two_digits(static_cast<double>(run.peak_kilobytes) / 1024) + " MB";
}
inline std::string ratio(double value) { return two_digits(value) + "×"; }

}  // namespace crayon::test
