#pragma once

#include <mutex>

#include "checker/check/sweep/journal.hpp"
#include "checker/check/sweep/sweep.hpp"

namespace crayon {

/// What the threads of one sweep share: the checker, the ledger, the journal, and where to stop.
class RunningSweep {
 public:
  RunningSweep(const SweepSpec& spec, const SweepOptions& options);

  const SweepSpec& spec;
  const SweepOptions& options;

  /// What induction may lean on. Written between stages only.
  struct Premise {
    /// Every execution on every graph of the class with up to so many nodes is known to stop on its start
    /// with no other node in the first color. While a mark is hidden, `hiding` has shown that.
    int proven_size = 0;
    bool fails = false;  ///< a size that is not so has been met, so `proven_size` is final
    bool has_chosen_mark = false;
    std::shared_ptr<const ReducedRules> hiding;  ///< while a mark is hidden
  } premise;

  /// Looks for a mark to hide, once, when a stage has enough graphs to repay that.
  void choose_mark(int stage);
  /// Whether it would help to know that the graphs before this stage hold.
  [[nodiscard]] bool can_use_induction(int stage) const;
  /// Raises `proven_size` if this finished stage shows that, and gives up a mark that did not settle it.
  void learn_from(int stage);
  /// Calls `size_done` if this stage is finished.
  void announce(int stage) const;
  void plan(int stage, const StagePlan& plan);
  [[nodiscard]] bool is_done(PieceId piece) const;
  /// Whether the sweep was interrupted, or ends before this piece.
  [[nodiscard]] bool is_moot(PieceId piece) const;
  [[nodiscard]] Instance instance_of(NamedGraph graph) const;
  [[nodiscard]] std::size_t batch_size() const {
    return checker_.batch_size(options.limits, premise.hiding.get());
  }
  /// Checks a batch that is cut into parts at `ends`. `piece` names that of the part whose findings come
  /// next.
  void check(const PieceId& piece, std::span<const Instance> batch, std::span<const std::size_t> ends,
             const std::function<void(Findings)>& part_done) const;
  void record(PieceId piece, Findings findings);
  /// Between stages only.
  void release_memory() { checker_.release_memory(); }

  /// Runs `work`. If it throws, the sweep ends at the piece that `piece` then names, and earlier ones go on.
  void attempt(const PieceId& piece, const std::function<void()>& work);
  SweepResult finish();

 private:
  void end_at(PieceId piece);

  RuleTable table_;
  BatchChecker checker_;
  mutable std::mutex mutex_;
  Ledger ledger_;
  std::optional<Journal> journal_;
  std::atomic<std::uint64_t> first_moot_ = ~std::uint64_t{0};
  std::optional<PieceId> troubled_piece_;
  std::exception_ptr trouble_;
};

/// The two sources of graphs.
void sweep_size(RunningSweep& run, int nodes);
void sweep_stream(RunningSweep& run, const GraphStream& graphs);

}  // namespace crayon
