#pragma once

#include "checker/search/solver/solver.hpp"

namespace crayon {

/// Searches only the tables under which few executions wait at a time, and allows more whenever it runs out.
/// Each that waits must still end well by luck, so the rare solutions of a tight puzzle are mostly among
/// these.
class NarrowFinder {
 public:
  NarrowFinder(const TableFamily& family, Limits limits) : family_(family), limits_(std::move(limits)) {}

  /// Goes on from where the last call ended, unless there are new boards.
  std::optional<Candidate> go_on(std::uint64_t decisions, std::span<const std::unique_ptr<Board>> boards) {
    if (!solver_ || solver_->is_bloated()) solver_.emplace(family_, limits_, width_);
    if (solver_->game().boards().size() < boards.size()) solver_->assume({}, boards);
    const Solver::Outcome outcome = solver_->run(decisions);
    if (outcome == Solver::Outcome::found) return solver_->candidate();
    if (outcome == Solver::Outcome::refuted) {
      width_.executions += 1 + width_.executions / widening_divisor;
      solver_.reset();
    }
    return std::nullopt;
  }

 private:
  static constexpr int first_width = 2, widening_divisor = 10;

  const TableFamily& family_;
  Limits limits_;
  Solver::Width width_{first_width};
  std::optional<Solver> solver_;
};

}  // namespace crayon
