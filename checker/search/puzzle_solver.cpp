#include "checker/search/puzzle_solver.hpp"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include <chrono>

#include "checker/search/certificate_writer.hpp"
#include "checker/search/finder.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

using Clock = std::chrono::steady_clock;
using Decisions = std::vector<std::pair<Observation, Move>>;

/// Lets a case tell its siblings, and all below them, that they are not needed.
struct Scope {
  const Scope* parent = nullptr;
  std::atomic<bool> closed = false;

  [[nodiscard]] bool is_closed() const {
    return closed.load(std::memory_order_relaxed) || (parent != nullptr && parent->is_closed());
  }
};

struct Branch {
  Answer answer;
  std::string proof;
};

/// Shares out the top of the search tree, and gives each thread's Finder a part of the time.
class PuzzleSolver {
 public:
  PuzzleSolver(const Puzzle& puzzle, const SolverOptions& options)
      : puzzle_(puzzle), options_(options), proof_memory_(options.limits) {}

  Solution solve() {
    options_.progress->refuted_share = 0;
    Branch root = refute({}, 1, everything_);
    if (found_) return {std::move(found_)};
    if (trouble_) std::rethrow_exception(trouble_);
    if (root.answer.kind != Answer::Kind::refuted) throw Cancelled();
    return {std::nullopt, options_.wants_certificate
                              ? write_certificate(puzzle_, options_.sight, std::move(root.proof))
                              : ""};
  }

 private:
  struct Worker {
    std::optional<Backtracker> prover;
    std::optional<Finder> finder;
    Clock::time_point next_finder_turn;
    std::uint64_t splits = 0;
  };

  void report(Candidate candidate) {
    const std::scoped_lock lock(mutex_);
    if (!found_) found_ = std::move(candidate);
    everything_.closed = true;
  }

  bool go_on(Worker& worker, const Scope& scope) {
    if (++worker.splits % 16 != 0) return true;
    options_.progress->splits += 16;
    if (options_.limits.is_cancelled()) everything_.closed = true;
    return !scope.is_closed();
  }

  void give_finder_its_turn(Worker& worker) {
    const Clock::time_point begin = Clock::now();
    if (!options_.restarts || begin < worker.next_finder_turn) return;
    if (!worker.finder) worker.finder.emplace(puzzle_, options_.sight, options_.guides, options_.limits);
    if (auto candidate = worker.finder->attempt(attempts_++, [&] { return go_on(worker, everything_); }))
      report(std::move(*candidate));
    const Clock::time_point end = Clock::now();
    worker.next_finder_turn = end + (worker.finder->is_hopeful() ? (end - begin) / 3 : (end - begin) * 5);
  }

  Backtracker& prover_at(Worker& worker, const Decisions& decisions) {
    if (!worker.prover) worker.prover.emplace(puzzle_, options_.sight, options_.limits);
    worker.prover->restart(decisions);
    return *worker.prover;
  }

  Branch search_alone(const Decisions& decisions, const Scope& scope) {
    Worker& worker = workers_.local();
    Branch branch;
    std::size_t charged = 0;
    const auto on_split = [&] {
      if (worker.splits % 16 == 0) give_finder_its_turn(worker);
      if (branch.proof.size() > charged) {
        const std::scoped_lock lock(mutex_);
        proof_memory_.grow_by(3 << 12);  // proofs are copied on their way up
        charged += 1 << 12;
      }
      return go_on(worker, scope);
    };
    branch.answer =
        prover_at(worker, decisions)
            .search({.go_on = on_split, .proof = options_.wants_certificate ? &branch.proof : nullptr});
    return branch;
  }

  Branch search_cases(const Decisions& decisions, const Split& split, double share, const Scope& scope) {
    const std::size_t depth = decisions.size();
    const auto open_cases =
        std::ranges::count_if(split.cases, [](const Split::Case& one) { return !one.conflict; });
    if (open_cases == 0) options_.progress->refuted_share += share;
    Scope siblings{&scope};
    std::vector<Branch> branches(split.cases.size());
    const auto needs_no_siblings = [&](const Branch& branch) {
      return branch.answer.kind == Answer::Kind::refuted && !branch.answer.blame.has(depth);
    };
    tbb::parallel_for(
        std::size_t{0}, split.cases.size(),
        [&](std::size_t index) {
          if (split.cases[index].conflict) return;
          Decisions deeper = decisions;
          deeper.emplace_back(split.observation, split.cases[index].move);
          branches[index] = refute(deeper, share / static_cast<double>(open_cases), siblings);
          if (needs_no_siblings(branches[index])) siblings.closed = true;
        },
        tbb::simple_partitioner());
    if (const auto enough = std::ranges::find_if(branches, needs_no_siblings); enough != branches.end())
      return std::move(*enough);

    Branch whole;
    whole.answer.kind = Answer::Kind::refuted;
    whole.proof = split.heading;
    for (std::size_t index = 0; index < branches.size(); ++index) {
      if (const std::optional<Conflict>& conflict = split.cases[index].conflict) {
        whole.answer.blame.add(conflict->blame);
        write_failure(whole.proof, conflict->graph);
        continue;
      }
      if (branches[index].answer.kind != Answer::Kind::refuted) return {};
      whole.answer.blame.add(branches[index].answer.blame);
      whole.proof += std::exchange(branches[index].proof, {});
    }
    whole.answer.blame.remove(depth);
    return whole;
  }

  /// Never throws: an exception would make TBB skip cases without a word.
  Branch refute(const Decisions& decisions, double share, const Scope& scope) noexcept {
    try {
      constexpr double tasks_per_thread = 256;
      if (!scope.is_closed() && share * tasks_per_thread * thread_count() > 1) {
        if (const auto split = prover_at(workers_.local(), decisions).next_split())
          return search_cases(decisions, *split, share, scope);
      }
      Branch branch = scope.is_closed() ? Branch() : search_alone(decisions, scope);
      if (branch.answer.kind == Answer::Kind::found) report(std::move(branch.answer.candidate));
      options_.progress->refuted_share += share;
      return branch;
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (!trouble_) trouble_ = std::current_exception();
      everything_.closed = true;
      return {};
    }
  }

  const Puzzle& puzzle_;
  const SolverOptions& options_;
  tbb::enumerable_thread_specific<Worker> workers_;
  Scope everything_;
  std::atomic<std::uint64_t> attempts_ = 0;
  std::mutex mutex_;
  MemoryLease proof_memory_;
  std::optional<Candidate> found_;
  std::exception_ptr trouble_;
};

}  // namespace

Solution solve(const Puzzle& puzzle, const SolverOptions& options) {
  return PuzzleSolver(puzzle, options).solve();
}

}  // namespace crayon
