#include "checker/prove/prove.hpp"

#include <mutex>

#include "checker/check/hunt/hunt.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/prove/proof_writer.hpp"
#include "checker/prove/schedule.hpp"
#include "checker/trusted/proof/proof_checker.hpp"
#include "generators/enumeration/census.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace crayon::prover {
namespace {

/// After the time limit, for telling what is proved so far.
constexpr double grace_seconds = 2;
constexpr int no_task = std::numeric_limits<int>::max();

Limits limits_in_time(const ProveOptions& options) {
  constexpr double usual_seconds = 60;
  if (options.most_rounds && !options.seconds) return options.limits;
  return options.limits.within(options.seconds.value_or(usual_seconds));
}

/// Threads take tasks in order, and each round has more effort than the last. The lowest task that finds a
/// proof, a counterexample or the furthest impasse gives the result, so the threads and their timing do not
/// matter.
class Portfolio {
 public:
  Portfolio(const Algorithm& algorithm, const ProveOptions& options)
      : table_(algorithm),
        options_(options),
        progress_(*options.progress),
        limits_(limits_in_time(options)),
        round_(round_for(table_, options.family, {})) {}

  ProveResult run() {
    // Most wrong tables fail at once.
    sweep_up_to(-1, 6, limits_);
    on_every_thread([&] {
      try {
        work();
      } catch (...) {
        has_ended_ = true;
        throw;
      }
    });
    if (result_.proof && result_.counterexample)
      throw std::logic_error("a table has both a proof and a counterexample");
    result_.cutoff = {cutoff_kind(), options_.most_rounds.value_or(0), starvation_};
    result_.standing = standing();
    return std::move(result_);
  }

 private:
  [[nodiscard]] Standing standing() const {
    const std::size_t lemmas = table_.algorithm().lemmas.size();
    if (result_.proof) return {Goal::stated_lemmas, std::vector(lemmas, Status::proved)};
    Standing standing{.lemmas = std::vector(lemmas, Status::open)};
    if (!result_.impasse || result_.counterexample || !is_confirmed(*result_.impasse)) return standing;
    standing.first_open_goal = result_.impasse->goal;
    for (std::size_t index = 0; index < lemmas; ++index)
      standing.lemmas[index] =
          result_.impasse->proves(table_.algorithm().lemmas[index]) ? Status::proved : Status::open;
    return standing;
  }

  /// False if the checker has no time for it.
  [[nodiscard]] bool is_confirmed(const Impasse& impasse) const {
    using proof_checker::Goal;
    if (impasse.progress() == Impasse().progress()) return true;
    const Limits limits =
        options_.most_rounds && !options_.seconds ? options_.limits : options_.limits.within(grace_seconds);
    try {
      proof_checker::check(write_certificate(impasse.partial_proof), limits.cancelled);
    } catch (const proof_checker::Wrong& error) {
      constexpr std::array claimed = {Goal::lemmas, Goal::has_action, Goal::stops_on_start, Goal::visits_all,
                                      Goal::ends};
      if (error.unmet <= claimed[static_cast<int>(impasse.goal)])
        throw std::logic_error(std::string("the checker rejects the prover's partial proof: ") +
                               error.what());
    } catch (const proof_checker::Unreadable&) {
      return false;
    } catch (const proof_checker::Interrupted&) {
      return false;
    }
    return true;
  }

  [[nodiscard]] Cutoff::Kind cutoff_kind() const {
    if (has_ended_) return Cutoff::Kind::memory;
    if (options_.limits.is_cancelled()) return Cutoff::Kind::interruption;
    if (limits_.is_cancelled() || !options_.most_rounds) return Cutoff::Kind::time;
    // With more memory, these rounds might have been enough.
    return starvation_.empty() ? Cutoff::Kind::rounds : Cutoff::Kind::memory;
  }

  /// An attempt can only find a proof, and the other tasks only a counterexample.
  [[nodiscard]] bool is_moot(int task, bool is_attempt) const {
    if (is_attempt) return proving_task_ < task || refuting_task_ != no_task;
    return refuting_task_ <= task || proving_task_ != no_task;
  }

  void work() {
    const int tasks_in_a_round = static_cast<int>(round_.size());
    while (true) {
      const int task = next_task_++;
      if (options_.most_rounds && task / tasks_in_a_round >= *options_.most_rounds) return;
      const Task& kind = round_[task % tasks_in_a_round];
      const std::optional<Means> means = kind.means;
      const int round = task / tasks_in_a_round - kind.lag;
      if (round < 0) continue;
      const Limits limits{limits_.memory, [&] {
                            return has_ended_ || is_moot(task, means.has_value()) || limits_.is_cancelled();
                          }};
      if (limits.is_cancelled()) return;
      try {
        if (means) attempt(task, plan_for(*means, round, options_.seed), limits);
        if (!means) on_this_thread([&] { refute(task, round, limits); });
      } catch (const Cancelled&) {
      } catch (const proof_checker::Interrupted&) {
      } catch (const LimitReached& limit) {
        // Later rounds only need more.
        const std::scoped_lock lock(mutex_);
        starvation_ = limit.what();
        if (++starved_in_a_row_ >= tasks_in_a_round) has_ended_ = true;
      }
    }
  }

  void attempt(int task, AttemptPlan plan, const Limits& limits) {
    plan.wants_outline = options_.commentary != nullptr;
    if (options_.log) plan.log = [&](const Event& event) { options_.log(task + 1, event); };
    std::variant<Proof, Impasse> outcome = attempt_proof(table_, options_.family, plan, limits);
    if (Proof* proof = std::get_if<Proof>(&outcome)) return submit(task, std::move(*proof), limits);
    const std::scoped_lock lock(mutex_);
    starved_in_a_row_ = 0;
    ++progress_.attempts;
    Impasse& impasse = std::get<Impasse>(outcome);
    if (result_.impasse &&
        std::pair(impasse.progress(), -task) < std::pair(result_.impasse->progress(), -stuck_task_))
      return;
    stuck_task_ = task;
    result_.impasse = std::move(impasse);
  }

  void submit(int task, Proof proof, const Limits& limits) {
    std::string certificate =
        write_certificate(proof, options_.commentary ? options_.commentary(proof) : Commentary());
    proof_checker::Theorem theorem;
    try {
      theorem = proof_checker::check(certificate, limits.cancelled);
    } catch (const proof_checker::Wrong& error) {
      throw std::logic_error(std::string("the checker rejects the prover's proof: ") + error.what());
    } catch (const proof_checker::Unreadable& error) {
      throw InputError("this table does not fit into a certificate: " + printable(error.what()));
    }
    // Whatever is called proved, `certify` must read, and it must be what was asked.
    Algorithm asked = table_.algorithm();
    asked.graph_class = options_.family.graph_class;
    if (meaning_of(second_reading(theorem, "the table in the certificate")) != meaning_of(asked) ||
        theorem.max_degree.value_or(GraphFamily::unbounded) != options_.family.most_neighbors ||
        theorem.bound != proof.ranking.bound)
      throw std::logic_error("the checker has accepted another theorem than the one asked for");
    const std::scoped_lock lock(mutex_);
    if (proving_task_ < task) return;
    proving_task_ = task;
    result_.proof = std::move(proof);
    result_.certificate = std::move(certificate);
    result_.obligations = theorem.obligations;
  }

  /// Tables differ vastly in what a graph costs, so only slices of time share a time limit fairly with the
  /// attempts. A budget of work counts graphs.
  void refute(int task, int round, const Limits& limits) {
    const unsigned effort = 1U << std::min(round, 5);
    HuntOptions hunting{.family = options_.family, .seed = options_.seed + round, .limits = limits};
    if (options_.most_rounds) {
      sweep_up_to(task, affordable_size(7 + round, std::uint64_t{20000} * effort), limits);
      hunting.time_is_up = [&] { return hunting.progress->graphs >= std::uint64_t{100} * effort; };
    } else {
      const double seconds = 0.1 * effort;
      sweep_up_to(task, largest_size(options_.family), limits.within(seconds));
      hunting.time_is_up = limits.within(seconds).cancelled;
    }
    if (limits.is_cancelled()) return;
    keep(task, hunt(table_.algorithm(), hunting).counterexample);
    progress_.hunted_graphs += hunting.progress->graphs;
  }

  [[nodiscard]] int affordable_size(int most_nodes, std::uint64_t most_graphs) const {
    int nodes = std::min(most_nodes, largest_size(options_.family));
    while (estimated_count(options_.family, nodes) > most_graphs) --nodes;
    return nodes;
  }

  void sweep_up_to(int task, int most_nodes, const Limits& limits) {
    if (progress_.swept_nodes >= most_nodes) return;
    const auto size_done = [&](int nodes, const SizeTally& tally) {
      const std::scoped_lock lock(mutex_);
      if (tally.failing == 0 && nodes == progress_.swept_nodes + 1) progress_.swept_nodes = nodes;
    };
    // From one node on, since each size is the premise of the next.
    keep(task, sweep(all_graphs(table_.algorithm(), options_.family, most_nodes),
                     {.limits = limits, .size_done = size_done})
                   .counterexample);
  }

  void keep(int task, std::optional<Execution> counterexample) {
    const std::scoped_lock lock(mutex_);
    if (!counterexample || refuting_task_ < task) return;
    refuting_task_ = task;
    result_.counterexample = std::move(counterexample);
  }

  const RuleTable table_;
  const ProveOptions& options_;
  ProofProgress& progress_;
  const Limits limits_;
  const std::vector<Task> round_;
  std::atomic<int> next_task_ = 0, proving_task_ = no_task, refuting_task_ = no_task;
  std::atomic<bool> has_ended_ = false;
  std::mutex mutex_;
  int stuck_task_ = no_task;  ///< that gave the impasse
  int starved_in_a_row_ = 0;
  std::string starvation_;  ///< what the last task to run out of memory said
  ProveResult result_;
};

}  // namespace

ProveResult prove(const Algorithm& algorithm, const ProveOptions& options) {
  const Limits limits = limits_in_time(options);
  ProveResult result = Portfolio(algorithm, options).run();
  if (!result.counterexample || !result.counterexample->breach) return result;
  // A false lemma says nothing against the table or the other lemmas, so they get a short try without it.
  constexpr int short_try = 2;
  const auto refuted = static_cast<std::ptrdiff_t>(result.counterexample->breach->lemma);
  Algorithm rest = algorithm;
  rest.lemmas.erase(rest.lemmas.begin() + refuted);
  const int rounds = std::min(options.most_rounds.value_or(short_try), short_try);
  // Shrinking the counterexample may have taken all the time.
  const Limits grace = options.limits.within(grace_seconds);
  const Limits extended{limits.memory, [&] { return limits.is_cancelled() && grace.is_cancelled(); }};
  result.standing =
      prove(rest, {.family = options.family, .seed = options.seed, .limits = extended, .most_rounds = rounds})
          .standing;
  result.standing.lemmas.insert(result.standing.lemmas.begin() + refuted, Status::refuted);
  return result;
}

}  // namespace crayon::prover
