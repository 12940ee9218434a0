#include "checker/check/sweep/running_sweep.hpp"

#include "checker/check/sweep/mark_choice.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace crayon {
namespace {

/// Keeps the order, in a form that threads can read without the lock.
std::uint64_t position_of(PieceId piece) {
  return static_cast<std::uint64_t>(piece.stage) << 56 | piece.index;
}

}  // namespace

RunningSweep::RunningSweep(const SweepSpec& spec, const SweepOptions& options)
    : spec(spec),
      options(options),
      table_(spec.algorithm),
      checker_(table_, options.strategy, spec.keep_going, spec.stats),
      ledger_(spec, options.failing) {
  if (options.journal) attempt({}, [&] { journal_.emplace(*options.journal, spec, ledger_); });
  if (const auto last = ledger_.last_needed()) end_at(*last);
}

void RunningSweep::end_at(PieceId piece) {
  first_moot_ = std::min(first_moot_.load(), position_of(piece) + 1);
}

void RunningSweep::plan(int stage, const StagePlan& plan) {
  const std::scoped_lock lock(mutex_);
  const bool known = ledger_.is_planned(stage);
  if (!ledger_.plan(stage, plan))
    throw InputError(printable(options.journal.value_or("")) +
                     ": the journal cuts the graphs into other pieces");
  if (journal_ && !known) journal_->append(PlanRecord{stage, plan});
}

void RunningSweep::choose_mark(int stage) {
  constexpr std::uint64_t enough_graphs = 5000;
  const Strategy& strategy = options.strategy;
  if (!strategy.uses_lanes_for(spec.algorithm) || !strategy.reductions.marks ||
      !strategy.reductions.detours || spec.stats || stage > max_lane_nodes ||
      estimated_count(spec.family, stage) < enough_graphs || std::exchange(premise.has_chosen_mark, true))
    return;
  // The smaller sizes must be shown anew.
  if (auto hiding =
          choose_hidden_mark(table_, strategy.reductions, spec.family, spec.most_nodes, options.limits))
    premise = {.has_chosen_mark = true, .hiding = std::move(hiding)};
}

bool RunningSweep::can_use_induction(int stage) const {
  return checker_.can_use_induction(spec.family.largest_degree(stage), options.limits, premise.hiding.get());
}

void RunningSweep::learn_from(int stage) {
  if (ledger_.hiding_fell_short(stage)) premise.hiding = nullptr;
  const bool covers_all = spec.shard.count == 1 && !spec.start;
  if (covers_all && premise.proven_size == stage - 1 && ledger_.holds_by_colors(stage))
    premise.proven_size = stage;
}

void RunningSweep::announce(int stage) const {
  Ledger::Summary summary = ledger_.summary();
  if (summary.finished_stages.contains(stage)) options.size_done(stage, summary.findings.sizes[stage]);
}

bool RunningSweep::is_done(PieceId piece) const {
  const std::scoped_lock lock(mutex_);
  return ledger_.has(piece);
}

bool RunningSweep::is_moot(PieceId piece) const {
  return position_of(piece) >= first_moot_.load(std::memory_order_relaxed) || options.limits.is_cancelled();
}

Instance RunningSweep::instance_of(NamedGraph graph) const {
  try {
    const NodeSet starts = spec.start ? bit(graph.node_named(*spec.start)) : graph.graph.nodes();
    return {std::move(graph), starts};
  } catch (const InputError& error) {
    throw InputError("--start on " + to_graph6(graph.graph) +
                     (graph.line > 0 ? " (line " + std::to_string(graph.line) + "): " : ": ") + error.what());
  }
}

void RunningSweep::check(const PieceId& piece, std::span<const Instance> batch,
                         std::span<const std::size_t> ends,
                         const std::function<void(Findings)>& part_done) const {
  std::string failing;
  const BatchListener listener = [&](std::span<const Instance> graphs, const std::vector<bool>& fails) {
    for (std::size_t index = 0; index < graphs.size() && spec.lists_failing; ++index) {
      if (fails[index]) failing.append(to_graph6(graphs[index].named.graph)) += '\n';
    }
    if (options.batch_done) options.batch_done(graphs, fails);
  };
  const auto done = [&](Findings findings) {
    findings.failing_graphs = std::exchange(failing, {});
    options.progress->graphs += findings.total().graphs;
    part_done(std::move(findings));
  };
  checker_.check(batch, {ends, spec.lists_failing || options.batch_done ? listener : BatchListener(), done},
                 {options.limits.memory, [&] { return is_moot(piece); }},
                 spec.enumerates() && premise.proven_size >= piece.stage - 1, premise.hiding.get());
}

void RunningSweep::record(PieceId piece, Findings findings) {
  findings.checked_by = {version()};
  const std::scoped_lock lock(mutex_);
  if (journal_) journal_->append(PieceRecord{piece, findings});
  if (!ledger_.add(piece, std::move(findings))) throw std::logic_error("a piece was checked twice");
  if (const auto last = ledger_.last_needed()) end_at(*last);
}

void RunningSweep::attempt(const PieceId& piece, const std::function<void()>& work) {
  try {
    work();
  } catch (const Cancelled&) {
    return;  // whoever cancelled it knows why
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    if (troubled_piece_ && *troubled_piece_ <= piece) return;
    troubled_piece_ = piece;
    trouble_ = std::current_exception();
    first_moot_ = std::min(first_moot_.load(), position_of(piece));
  }
}

SweepResult RunningSweep::finish() {
  release_memory();
  std::string cause = options.limits.is_cancelled() ? "interrupted" : "";
  // Trouble behind the counterexample is met only by threads that ran ahead.
  const bool troubled = trouble_ && !(ledger_.last_needed() && ledger_.last_needed() < troubled_piece_);
  try {
    if (troubled) std::rethrow_exception(trouble_);
    if (journal_) journal_->sync();
  } catch (const LimitReached& limit) {
    cause = limit.what();
  } catch (const std::bad_alloc&) {
    cause = "the system has no more memory";
  }
  // After an interrupt, a counterexample that is already known is worth a moment more.
  const Limits limits =
      options.limits.is_cancelled() ? Limits{options.limits.memory}.within(0.5) : options.limits;
  return conclude(spec, table_, ledger_, cause, limits);
}

}  // namespace crayon
