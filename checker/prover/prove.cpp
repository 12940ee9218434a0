#include "checker/prover/prove.hpp"

#include <mutex>

#include "checker/hunt/hunt.hpp"
#include "checker/proof_checker/proof_checker.hpp"
#include "checker/prover/proof_certificate.hpp"
#include "checker/sweep/sweep.hpp"
#include "generators/enumeration/census.hpp"
#include "support/threads.hpp"

namespace crayon::prover {
namespace {

/// The tasks of a round: attempts with these vocabularies, and a turn at looking for a counterexample. Most
/// tables need only the plain vocabularies, though perhaps a second try, so the others lag behind by some
/// rounds.
struct Task {
  std::optional<Richness> richness;
  int lag = 0;
};
constexpr auto round_of_tasks = std::to_array<Task>(
    {{Richness::colors}, {Richness::previous}, {}, {Richness::shapes, 1}, {Richness::pairs, 3}});
constexpr int no_task = std::numeric_limits<int>::max();

/// Threads take tasks in order, and each round has more effort than the last. The lowest task that finds a
/// proof gives the result, so the threads and their timing do not matter.
class Portfolio {
 public:
  Portfolio(const Algorithm& algorithm, const ProveOptions& options)
      : table_(algorithm),
        options_(options),
        progress_(*options.progress),
        limits_(options.limits.within(options.seconds)) {}

  ProveResult run() {
    // Most wrong tables fail at once.
    sweep_up_to(6, limits_);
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
    if (result_.limit.empty())
      result_.limit = options_.limits.is_cancelled() ? "interrupted" : "the time limit was reached";
    return std::move(result_);
  }

 private:
  void work() {
    while (true) {
      const int task = next_task_++;
      const Task& kind = round_of_tasks[task % round_of_tasks.size()];
      const std::optional<Richness> richness = kind.richness;
      const int round = task / static_cast<int>(round_of_tasks.size()) - kind.lag;
      if (round < 0) continue;
      const Limits limits{limits_.memory, [&] {
                            return has_ended_ || proving_task_ < (richness ? task : no_task) ||
                                   limits_.is_cancelled();
                          }};
      if (limits.is_cancelled()) return;
      try {
        if (richness) attempt(task, plan_for(*richness, round), limits);
        if (!richness) on_this_thread([&] { refute(round, limits); });
      } catch (const Cancelled&) {
      } catch (const proof_checker::Interrupted&) {
      } catch (const LimitReached& limit) {
        // Later rounds only need more.
        const std::scoped_lock lock(mutex_);
        if (++starved_in_a_row_ < std::ssize(round_of_tasks)) continue;
        result_.limit = limit.what();
        has_ended_ = true;
      }
    }
  }

  [[nodiscard]] AttemptPlan plan_for(Richness richness, int round) const {
    // Asking for evidence keeps out most lemmas that fit the samples by chance, but also some on rare rules.
    constexpr std::array<std::size_t, 3> evidence = {8, 8, 1};
    const Sampling sampling{.seed = options_.seed + 0x9E3779B97F4A7C15U * round,
                            .most_nodes = 12 + 2 * std::min(round / 2, 4),
                            .steps = std::size_t{50000} << std::min((round + 1) / 2, 4),
                            .evidence = evidence[round % evidence.size()]};
    return {richness, sampling, std::uint64_t{1500} << std::min((round + 1) / 2, 20)};
  }

  void attempt(int task, const AttemptPlan& plan, const Limits& limits) {
    std::variant<Proof, Impasse> outcome = attempt_proof(table_, options_.family, plan, limits);
    if (Proof* proof = std::get_if<Proof>(&outcome)) return submit(task, std::move(*proof), limits);
    const std::scoped_lock lock(mutex_);
    starved_in_a_row_ = 0;
    ++progress_.attempts;
    Impasse& impasse = std::get<Impasse>(outcome);
    if (!result_.impasse || result_.impasse->goal < impasse.goal) result_.impasse = std::move(impasse);
  }

  void submit(int task, Proof proof, const Limits& limits) {
    std::string certificate = write_certificate(proof);
    proof_checker::Theorem theorem;
    try {
      theorem = proof_checker::check(certificate, limits.cancelled);
    } catch (const proof_checker::Wrong& error) {
      throw std::logic_error(std::string("the checker rejects the prover's proof: ") + error.what());
    }
    const std::scoped_lock lock(mutex_);
    if (proving_task_ < task) return;
    proving_task_ = task;
    result_.proof = std::move(proof);
    result_.certificate = std::move(certificate);
    result_.obligations = theorem.obligations;
  }

  void refute(int round, const Limits& limits) {
    const double seconds = 0.1 * (1 << std::min(round, 5));
    sweep_up_to(largest_size(options_.family), limits.within(seconds));
    HuntOptions hunting{.family = options_.family,
                        .seed = options_.seed + round,
                        .time_is_up = limits.within(seconds).cancelled,
                        .limits = limits};
    if (limits.is_cancelled()) return;
    keep(hunt(table_.algorithm(), hunting).counterexample);
    progress_.hunted_graphs += hunting.progress->graphs;
  }

  void sweep_up_to(int most_nodes, const Limits& limits) {
    if (progress_.swept_nodes >= most_nodes) return;
    const auto size_done = [&](int nodes, const SizeTally& tally) {
      const std::scoped_lock lock(mutex_);
      if (tally.failing == 0 && nodes == progress_.swept_nodes + 1) progress_.swept_nodes = nodes;
    };
    // From one node on, since each size is the premise of the next.
    keep(sweep(all_graphs(table_.algorithm(), options_.family, most_nodes),
               {.limits = limits, .size_done = size_done})
             .counterexample);
  }

  void keep(std::optional<Execution> counterexample) {
    const std::scoped_lock lock(mutex_);
    if (!counterexample || result_.counterexample) return;
    result_.counterexample = std::move(counterexample);
    has_ended_ = true;
  }

  const RuleTable table_;
  const ProveOptions& options_;
  ProofProgress& progress_;
  const Limits limits_;
  std::atomic<int> next_task_ = 0, proving_task_ = no_task;
  std::atomic<bool> has_ended_ = false;
  std::mutex mutex_;
  int starved_in_a_row_ = 0;
  ProveResult result_;
};

}  // namespace

ProveResult prove(const Algorithm& algorithm, const ProveOptions& options) {
  return Portfolio(algorithm, options).run();
}

}  // namespace crayon::prover
