// Looks for a failure on graphs too large to sweep. It can find a counterexample, but never that there is
// none.
#pragma once

#include <set>

#include "checker/model/execution.hpp"
#include "generators/graph_family.hpp"

namespace crayon {

/// Written by a running hunt, for another thread to show.
struct HuntProgress {
  std::atomic<std::uint64_t> graphs = 0;
  std::atomic<std::uint64_t> executions = 0;
  std::atomic<std::uint64_t> exhausted = 0;  ///< graphs on which every execution from a start was explored
  std::atomic<int> failing_nodes = 0;        ///< once there is a failure to shrink
};

struct HuntOptions {
  GraphFamily family;
  int most_nodes = max_nodes;
  std::uint64_t seed = 0;
  /// Ends the looking. A failure is then still shrunk and traced, within `limits`.
  std::function<bool()> time_is_up;
  Limits limits;
  std::shared_ptr<HuntProgress> progress = std::make_shared<HuntProgress>();

  /// Sets the time to look, and `limits` that leave some more for shrinking a failure found at the last
  /// moment.
  void allow(double seconds, const Limits& outer) {
    constexpr double seconds_to_shrink = 20;
    time_is_up = outer.within(seconds).cancelled;
    limits = outer.within(seconds + seconds_to_shrink);
  }
};

struct HuntResult {
  std::optional<Execution> counterexample;
  bool is_shortest = false;       ///< on its graph; else that was too large to explore
  int first_nodes = 0;            ///< before shrinking
  std::optional<Graph> untraced;  ///< with no counterexample: a graph that fails, on which none could be had
  std::set<int> fired_rules;
};

/// On all threads. On one, the same seed gives the same graphs and executions.
HuntResult hunt(const Algorithm& algorithm, const HuntOptions& options);

}  // namespace crayon
