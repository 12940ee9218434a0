#include <algorithm>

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

/// One thread's share: makes the pieces that it claims and checks them batch by batch.
class SizeWorker {
 public:
  SizeWorker(RunningSweep& run, const Enumeration& enumeration, std::atomic<std::uint64_t>& next_piece,
             int nodes)
      : run_(run), enumeration_(enumeration), next_piece_(next_piece), piece_{nodes, 0} {}

  void work() {
    run_.attempt(piece_, [&] {
      enumeration_.run({.claim = [&] { return claim(); },
                        .graph = [&](Adjacency rows) { add(rows); },
                        .piece_done = [&] { finish_piece(); },
                        .poll =
                            [&] {
                              if (run_.is_moot(piece_)) throw Cancelled();
                            }});
    });
  }

 private:
  std::optional<std::uint64_t> claim() {
    do {
      piece_.index = next_piece_.fetch_add(run_.spec.shard.count);
      if (piece_.index >= enumeration_.pieces() || run_.is_moot(piece_)) return std::nullopt;
    } while (run_.is_done(piece_));
    return piece_.index;
  }

  void add(Adjacency rows) {
    // The instances are used again: they differ only in their edges.
    if (filled_ == batch_.size()) batch_.push_back(run_.instance_of({Graph(rows)}));
    batch_[filled_++].named.graph.assign(rows);
    if (filled_ < BatchChecker::batch_size) return;
    check_batch();
    if (run_.spec.keep_going || !findings_.first_failure) return;
    finish_piece();
    throw Cancelled();
  }

  void check_batch() {
    findings_.append(run_.check(piece_, std::span(batch_).first(std::exchange(filled_, 0))));
  }

  void finish_piece() {
    check_batch();
    run_.record(piece_, std::exchange(findings_, {}));
  }

  RunningSweep& run_;
  const Enumeration& enumeration_;
  std::atomic<std::uint64_t>& next_piece_;
  PieceId piece_;
  std::vector<Instance> batch_;
  std::size_t filled_ = 0;
  Findings findings_;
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
  RunningSweep smaller(spec, options);
  smaller.premise = run.premise;
  smaller.premise.has_chosen_mark = true;
  for (int size = run.premise.proven_size + 1; size < nodes; ++size) {
    sweep_size(smaller, size);
    if (smaller.premise.proven_size < size || !smaller.can_use_induction(nodes)) break;
  }
  run.premise.proven_size = smaller.premise.proven_size;
  run.premise.hides_mark = smaller.premise.hides_mark;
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
