#pragma once

#include <algorithm>
#include <mutex>

#include "support/limits.hpp"
#include "support/system_memory.hpp"

namespace crayon {

/// Limits for work that keeps no account of its memory, by watching the process grow. For any thread.
class Watch {
 public:
  explicit Watch(const Limits& limits, double seconds = std::numeric_limits<double>::infinity())
      : limits_(limits), timed_(limits.within(seconds)), growth_(limits) {}

  bool must_stop() {
    const std::scoped_lock lock(mutex_);
    if (timed_.is_cancelled())
      reason_ = limits_.is_cancelled() ? "interrupted" : "the time limit was reached";
    try {
      growth_.grow_to(std::max(resident_memory(), resident_at_first_) - resident_at_first_);
    } catch (const LimitReached& limit) {
      reason_ = limit.what();
    }
    return !reason_.empty();
  }
  [[nodiscard]] LimitReached limit() const { return LimitReached(reason_); }

 private:
  Limits limits_, timed_;
  MemoryLease growth_;
  std::size_t resident_at_first_ = resident_memory();
  std::mutex mutex_;
  std::string reason_;
};

}  // namespace crayon
