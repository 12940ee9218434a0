// The threads of a search, which take turns between refuting cases and finding tables.
#pragma once

#include <chrono>

#include "checker/search/solver/finder.hpp"
#include "checker/search/solver/narrow_finder.hpp"
#include "checker/search/team/case_book.hpp"

namespace crayon {

/// A worker for each thread. It refutes the book's cases, and gives its Finder a part of the time. What it
/// has learned stays with it from one round to the next.
class SearchTeam {
 public:
  SearchTeam(const SearchSpec& spec, const SearchOptions& options, CaseBook& book);

  /// Works until it has a table for these boards, or no case is left. Throws Cancelled or LimitReached.
  std::optional<Candidate> round(std::span<const std::unique_ptr<Board>> boards,
                                 const std::vector<Algorithm>& guides);

 private:
  using Clock = std::chrono::steady_clock;
  struct Worker {
    std::size_t number;
    RefutationText refutation;
    Finder finder;
    std::optional<Solver> solver;
    Clock::time_point next_finder_turn;
    std::uint64_t stretches = 0;  ///< that its solvers have run
  };

  [[nodiscard]] bool has_finders() const { return options_.restarts && tuning_for(spec_.family).has_finders; }
  bool go_on(std::uint64_t decisions);
  void report(Candidate candidate);
  [[nodiscard]] Clock::duration period(Clock::time_point turn_began, double share) const;
  void give_finder_its_turn(Worker& worker);
  void give_narrow_finder_its_turn();
  void work_on(Worker& worker, const CaseBook::Task& task);
  void work(Worker& worker);

  const SearchSpec& spec_;
  const SearchOptions& options_;
  CaseBook& book_;
  std::vector<std::unique_ptr<Worker>> workers_;
  NarrowFinder narrow_finder_;  ///< the first worker's
  Clock::time_point next_narrow_turn_;

  // Of the current round:
  std::span<const std::unique_ptr<Board>> boards_;
  const std::vector<Algorithm>* guides_ = nullptr;
  Clock::time_point round_began_;
  std::atomic<std::uint64_t> attempts_ = 0;
  std::atomic<bool> is_over_ = false, someone_is_idle_ = false;
  std::mutex mutex_;
  std::optional<Candidate> found_;
  std::exception_ptr trouble_;
};

}  // namespace crayon
