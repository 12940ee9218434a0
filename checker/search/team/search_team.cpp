#include "checker/search/team/search_team.hpp"

#include <algorithm>
#include <thread>

#include "support/threads.hpp"

namespace crayon {
namespace {

/// The decisions between two looks at the limits and the other threads.
constexpr std::uint64_t stretch = 64;
/// Before a case is split for the sake of a symmetry or an idle thread.
constexpr std::uint64_t least_decisions_per_case = 4 * stretch;
constexpr std::uint64_t stretches_per_log = 64;
// Shares of a thread's time.
constexpr double hopeful_finder_share = 0.7, hopeless_finder_share = 0.1;
constexpr double narrow_share_per_thread = 0.25, largest_narrow_share = 0.8;
/// A round that takes longer divides those shares by its length in these, up to `most_doubt`.
constexpr std::chrono::duration<double> patience = std::chrono::seconds(20);
constexpr double most_doubt = 4;
constexpr std::chrono::microseconds idle_nap(200);

}  // namespace

SearchTeam::SearchTeam(const SearchSpec& spec, const SearchOptions& options, CaseBook& book)
    : spec_(spec), options_(options), book_(book), narrow_finder_(spec.family, options.limits) {
  for (std::size_t number = 0; std::cmp_less(number, thread_count()); ++number)
    workers_.emplace_back(new Worker{number, RefutationText(number), Finder(spec.family, options.limits)});
}

bool SearchTeam::go_on(std::uint64_t decisions) {
  options_.progress->decisions += decisions;
  options_.limits.poll();
  return !is_over_;
}

void SearchTeam::report(Candidate candidate) {
  const std::scoped_lock lock(mutex_);
  if (!found_) found_ = std::move(candidate);
  is_over_ = true;
}

/// Of which a turn that began then is the given share. The longer a round has found nothing, the less that
/// counts.
SearchTeam::Clock::duration SearchTeam::period(Clock::time_point turn_began, double share) const {
  const Clock::time_point now = Clock::now();
  const double doubt = std::clamp((now - round_began_) / patience, 1.0, most_doubt);
  return std::chrono::duration_cast<Clock::duration>((now - turn_began) * doubt / share);
}

void SearchTeam::give_finder_its_turn(Worker& worker) {
  const Clock::time_point begin = Clock::now();
  if (!has_finders() || begin < worker.next_finder_turn) return;
  if (auto candidate = worker.finder.attempt(attempts_++, spec_.shard.index, boards_, *guides_,
                                             [this](std::uint64_t decisions) { return go_on(decisions); }))
    return report(std::move(*candidate));
  worker.next_finder_turn =
      begin + period(begin, worker.finder.is_hopeful() ? hopeful_finder_share : hopeless_finder_share);
}

/// There is only one in all shards, as they would all do the same.
void SearchTeam::give_narrow_finder_its_turn() {
  if (!has_finders() || spec_.shard.index > 0) return;
  const double share =
      std::min(largest_narrow_share, narrow_share_per_thread * static_cast<double>(workers_.size()));
  for (Clock::time_point begin = Clock::now(); begin >= next_narrow_turn_ && go_on(stretch);
       begin = Clock::now()) {
    if (auto candidate = narrow_finder_.go_on(stretch, boards_)) return report(std::move(*candidate));
    next_narrow_turn_ += period(begin, share);
  }
}

void SearchTeam::work_on(Worker& worker, const CaseBook::Task& task) {
  constexpr std::size_t block_bytes = 1 << 18;
  if (!worker.solver || worker.solver->is_bloated())
    worker.solver.emplace(spec_.family, options_.limits,
                          book_.wants_refutations() ? &worker.refutation : nullptr);
  Solver& solver = *worker.solver;
  solver.assume(task.assignments, boards_);
  Solver::Outcome outcome = solver.run(0);
  for (std::uint64_t spent = 0; outcome == Solver::Outcome::open; spent += stretch) {
    give_finder_its_turn(worker);
    if (worker.number == 0) give_narrow_finder_its_turn();
    if (!go_on(stretch) || book_.is_refuted(task.which)) return book_.give_back(worker.number, task.which);
    if (spent >= options_.decisions_per_case ||
        (spent >= least_decisions_per_case && (task.has_symmetry || someone_is_idle_))) {
      someone_is_idle_ = false;
      solver.assume(task.assignments, boards_);
      outcome = solver.run(0);
      if (outcome != Solver::Outcome::open) break;
      const auto [variable, live] = solver.next_split();
      return book_.split(worker.number, task.which, variable, live);
    }
    outcome = solver.run(stretch);
    if (++worker.stretches % stretches_per_log == 0)
      options_.log(search_event::SolverCounts{worker.number, solver.conflicts(), solver.restarts(),
                                              solver.nogoods(), solver.game().states()});
    if (worker.refutation.size() > block_bytes) book_.add_nogoods(worker.refutation.take());
  }
  if (outcome == Solver::Outcome::found) {
    report(solver.candidate());
    return book_.give_back(worker.number, task.which);
  }
  if (book_.wants_refutations()) worker.refutation.keep_nogood(Solver::final_nogood);
  book_.refute(task.which, solver.assumptions_needed(),
               book_.wants_refutations() ? worker.refutation.take() : "");
}

void SearchTeam::work(Worker& worker) {
  while (go_on(0) && !book_.is_done()) {
    if (const std::optional<CaseBook::Task> task = book_.take(worker.number)) {
      work_on(worker, *task);
    } else {
      someone_is_idle_ = true;
      std::this_thread::sleep_for(idle_nap);
    }
  }
}

std::optional<Candidate> SearchTeam::round(std::span<const std::unique_ptr<Board>> boards,
                                           const std::vector<Algorithm>& guides) {
  boards_ = boards;
  guides_ = &guides;
  attempts_ = 0;
  next_narrow_turn_ = round_began_ = Clock::now();
  is_over_ = false;
  std::atomic<std::size_t> started = 0;
  on_every_thread([&] {
    try {
      Worker& worker = *workers_[started++];
      worker.next_finder_turn = {};
      work(worker);
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (!trouble_) trouble_ = std::current_exception();
      is_over_ = true;
    }
  });
  if (trouble_) std::rethrow_exception(trouble_);
  return std::exchange(found_, std::nullopt);
}

}  // namespace crayon
