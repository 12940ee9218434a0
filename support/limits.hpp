// What ends the work of any engine early: a memory budget and an interrupt.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <limits>
#include <memory>
#include <stdexcept>

#include "support/input_error.hpp"

namespace crayon {

/// Some work could not finish. This never says anything about the verdict.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The bytes that all engines together may hold.
class MemoryBudget {
 public:
  /// What is charged here is charged to the `whole` as well, if this is a part of one.
  explicit MemoryBudget(std::size_t limit = std::numeric_limits<std::size_t>::max(),
                        std::shared_ptr<MemoryBudget> whole = nullptr)
      : limit_(limit), whole_(std::move(whole)) {}
  /// Throws LimitReached.
  void charge(std::size_t bytes);
  void refund(std::size_t bytes) {
    used_ -= bytes;
    if (whole_) whole_->refund(bytes);
  }
  [[nodiscard]] std::size_t limit() const { return limit_; }

 private:
  std::size_t limit_;
  std::shared_ptr<MemoryBudget> whole_;
  std::atomic<std::size_t> used_ = 0;
};

/// Three quarters of the usable memory.
std::size_t default_memory_limit();

struct Limits {
  std::shared_ptr<MemoryBudget> memory = std::make_shared<MemoryBudget>();
  /// Asked from any thread. Optional.
  std::function<bool()> cancelled;

  [[nodiscard]] bool is_cancelled() const { return cancelled && cancelled(); }
  /// The same limits, and cancelled too once this time has passed.
  [[nodiscard]] Limits within(double seconds) const;
  void poll() const {
    if (is_cancelled()) throw Cancelled();
  }
};

/// A share of the budget, given back on destruction.
class MemoryLease {
 public:
  explicit MemoryLease(const Limits& limits, std::size_t bytes = 0) : budget_(limits.memory) {
    grow_to(bytes);
  }
  MemoryLease(const MemoryLease&) = delete;
  MemoryLease& operator=(const MemoryLease&) = delete;
  ~MemoryLease() { budget_->refund(bytes_); }

  void grow_by(std::size_t bytes) {
    budget_->charge(bytes);
    bytes_ += bytes;
  }
  void shrink_by(std::size_t bytes) {
    budget_->refund(bytes);
    bytes_ -= bytes;
  }
  void grow_to(std::size_t bytes) {
    if (bytes > bytes_) grow_by(bytes - bytes_);
  }

 private:
  std::shared_ptr<MemoryBudget> budget_;
  std::size_t bytes_ = 0;
};

}  // namespace crayon
