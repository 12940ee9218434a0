#pragma once

#include <mutex>

#include "checker/check/lanes/lane_engine.hpp"

namespace crayon {

/// How to put graphs through the lanes. This decides speed alone.
struct LanePlan {
  ModeSet induction_modes = ~ModeSet{0};
  bool renumbers = false;
  bool skips_detours = true;
  bool keeps_trail = false;

  [[nodiscard]] bool notes_every_visit() const { return keeps_trail && !skips_detours; }
};

/// Remembers what has paid so far in the lanes. Any number of threads may use one.
class LanePlanner {
 public:
  [[nodiscard]] LanePlan plan(bool allows_induction) const;
  /// How many graphs are worth sorting together; 0 if none are sorted.
  [[nodiscard]] std::uint64_t batch_size() const;

  /// After a group in which executions began at so many starts.
  void learn(int nodes, std::uint64_t starts, const LaneWork& work);
  /// True for the first caller with graphs of a new size. It then tries a few both ways, and tells what it
  /// found.
  bool wants_trial(int nodes);
  void learn_from_trial(const LanePlan& best);
  /// That plan has left a graph undecided which holds, although the agent leaves nodes in the first color.
  void learn_of_trail(const LanePlan& tried);

 private:
  mutable std::mutex mutex_;
  LanePlan plan_;
  LaneWork work_;
  std::uint64_t graphs_ = 0;
  int tried_nodes_ = 0;
  bool needs_every_visit_ = false;
};

}  // namespace crayon
