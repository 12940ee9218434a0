#include <algorithm>
#include <deque>

#include "checker/check/sweep/running_sweep.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

/// Pieces are large enough to fill lanes, and many enough to share out evenly. Threads play no part, and
/// stored journals rely on this very formula.
std::uint64_t wanted_pieces(const SweepSpec& spec, int nodes) {
  const std::uint64_t graphs = estimated_count(spec.family, nodes);
  const std::uint64_t for_lanes = graphs / (nodes <= max_lane_nodes ? 4096 : 256);
  const std::uint64_t for_threads = std::min<std::uint64_t>(graphs / 1024, 8);
  const std::uint64_t for_shards = spec.shard.count > 1 ? 128 * spec.shard.count : 1;
  return std::min<std::uint64_t>(std::max({for_lanes, for_threads, for_shards}), 1 << 17);
}

/// One thread's share: makes the pieces that it claims and checks them batch by batch. A batch may hold
/// several pieces, and a piece may take several batches.
class SizeWorker {
 public:
  SizeWorker(RunningSweep& run, const Enumeration& enumeration, std::atomic<std::uint64_t>& next_piece,
             int nodes)
      : run_(run), enumeration_(enumeration), next_piece_(next_piece), making_{nodes, 0}, due_(making_) {}

  void work() {
    run_.attempt(due_, [&] {
      try {
        make_pieces();
      } catch (const Cancelled&) {
        // The pieces that are made come earlier, and may still be needed.
        filled_ = ends_.empty() ? 0 : ends_.back();
      }
      if (!ends_.empty()) check_batch();
    });
  }

 private:
  void make_pieces() {
    const auto poll = [&] {
      if (run_.is_moot(making_)) throw Cancelled();
    };
    enumeration_.run({.claim = [&] { return claim(); },
                      .graph = [&](Adjacency rows) { add(rows); },
                      .piece_done = [&] { end_piece(); },
                      .poll = poll});
  }

  std::optional<std::uint64_t> claim() {
    do {
      making_.index = next_piece_.fetch_add(run_.spec.shard.count);
      if (making_.index >= enumeration_.pieces() || run_.is_moot(making_)) return std::nullopt;
    } while (run_.is_done(making_));
    if (made_.empty()) due_ = making_;
    return making_.index;
  }

  void add(Adjacency rows) {
    // The instances are used again: they differ only in their edges.
    if (filled_ == batch_.size()) batch_.push_back(run_.instance_of({Graph(rows)}));
    batch_[filled_++].named.graph.assign(rows);
    if (filled_ < batch_size_) return;
    ends_.push_back(filled_);
    check_batch();
  }

  void end_piece() {
    made_.push_back(making_);
    ends_.push_back(filled_);
    const bool gains_by_more_graphs = batch_size_ > BatchChecker::least_batch_size;
    if (!gains_by_more_graphs) check_batch();
  }

  void check_batch() {
    const std::vector<std::size_t> ends = std::exchange(ends_, {});
    run_.check(due_, std::span(batch_).first(std::exchange(filled_, 0)), ends, [&](const Findings& part) {
      findings_.append(part);
      const bool ends_sweep = findings_.first_failure && !run_.spec.keep_going;
      if (made_.empty() && !ends_sweep) return;
      run_.record(due_, std::exchange(findings_, {}));
      if (ends_sweep) throw Cancelled();
      made_.pop_front();
      due_ = made_.empty() ? making_ : made_.front();
    });
    batch_size_ = wanted_size();
  }

  [[nodiscard]] std::size_t wanted_size() const {
    return making_.stage <= max_lane_nodes ? run_.batch_size() : BatchChecker::least_batch_size;
  }

  RunningSweep& run_;
  const Enumeration& enumeration_;
  std::atomic<std::uint64_t>& next_piece_;
  PieceId making_;
  std::deque<PieceId> made_;  ///< whole, but not yet recorded
  PieceId due_;               ///< the first of those, or else the one in the making
  Findings findings_;         ///< of its graphs in earlier batches
  std::vector<Instance> batch_;
  std::size_t filled_ = 0;
  std::vector<std::size_t> ends_;  ///< of the pieces in the batch
  std::size_t batch_size_ = wanted_size();
};

/// Checks the smaller sizes that induction needs and this run has not seen whole, unless that would take
/// longer than it saves. They are no part of the result, and no journal's word is taken for them.
void prove_smaller_sizes(RunningSweep& run, int nodes, std::uint64_t graphs_left) {
  const GraphFamily family = run.spec.family;
  const bool is_worth_it =
      (run.spec.start ? graphs_left / nodes : graphs_left) * 2 >= estimated_count(family, nodes - 1);
  if (run.premise.fails || run.premise.proven_size >= nodes - 1 || nodes > max_lane_nodes ||
      graphs_left == 0 || !is_worth_it)
    return;
  const SweepSpec spec = all_graphs(run.spec.algorithm, family, nodes - 1);
  SweepOptions options = run.options;
  options.journal.reset();
  options.batch_done = nullptr;
  options.failing = nullptr;
  run.release_memory();
  RunningSweep smaller(spec, options);
  smaller.premise = run.premise;
  smaller.premise.has_chosen_mark = true;
  for (int size = run.premise.proven_size + 1; size < nodes; ++size) {
    sweep_size(smaller, size);
    if (smaller.premise.proven_size < size || !smaller.can_use_induction(nodes)) break;
  }
  run.premise.proven_size = smaller.premise.proven_size;
  run.premise.hiding = smaller.premise.hiding;
  run.premise.fails = run.premise.proven_size < nodes - 1;
}

}  // namespace

void sweep_size(RunningSweep& run, int nodes) {
  const SweepSpec& spec = run.spec;
  const bool is_stored = run.options.journal || spec.shard.count > 1;
  const Enumeration enumeration(spec.family, nodes, wanted_pieces(spec, nodes),
                                is_stored ? Enumeration::Plan::stored : Enumeration::Plan::passing,
                                [&] { run.options.limits.poll(); });
  run.plan(nodes, {enumeration.pieces(), enumeration.subtrees()});

  std::uint64_t pieces_left = 0;
  for (std::uint64_t piece = spec.shard.index; piece < enumeration.pieces(); piece += spec.shard.count)
    pieces_left += run.is_done({nodes, piece}) ? 0 : 1;
  const std::uint64_t graphs_left = estimated_count(spec.family, nodes) * pieces_left / enumeration.pieces();
  if (graphs_left > 0) run.choose_mark(nodes);
  if (nodes > 1 && run.can_use_induction(nodes)) prove_smaller_sizes(run, nodes, graphs_left);
  SweepProgress& progress = *run.options.progress;
  progress.graphs = 0;
  progress.expected = graphs_left;
  progress.stage = nodes;

  std::atomic<std::uint64_t> next_piece = spec.shard.index;
  on_every_thread([&] { SizeWorker(run, enumeration, next_piece, nodes).work(); });
  run.learn_from(nodes);
}

}  // namespace crayon
