#include "checker/check/sweep/batch_checker.hpp"

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/reductions/probe.hpp"
#include "checker/check/sweep/lane_checker.hpp"
#include "generators/formats/graph6.hpp"
#include "support/threads.hpp"

namespace crayon {

struct BatchChecker::Shared {
  const RuleTable& table;
  Strategy strategy;
  bool keep_going;
  bool stats;
  ReducedRulesCache reduced{table, strategy.reductions};
  LaneChecker lanes{strategy};
  std::atomic<bool> has_seen_failure = false;
  std::atomic<std::uint64_t> left_to_bfs = 0;
};

class BatchChecker::Batch {
 public:
  Batch(Shared& shared, std::span<const Instance> instances, const Limits& limits, bool smaller_graphs_hold)
      : shared_(shared),
        instances_(instances),
        limits_(limits),
        smaller_graphs_hold_(smaller_graphs_hold),
        verdicts_(instances.size(), Verdict::open),
        measurements_(shared.stats ? instances.size() : 0),
        needed_(instances.size()) {}

  /// Does all that goes faster for many graphs.
  void screen(const ReducedRules* hiding) {
    // Statistics need every configuration of every graph, which only the BFS lists.
    if (!shared_.stats && shared_.strategy.reductions.probes) probe();
    if (hiding != nullptr) check_in_lanes(*hiding);
    hiding_fell_short_ = std::ranges::count(verdicts_, Verdict::holds) < std::ssize(verdicts_);
    if (shared_.strategy.lanes && !shared_.stats && hiding_fell_short_) check_exactly_in_lanes();
  }

  Findings conclude(std::size_t first, std::size_t end, const BatchListener& listener) {
    check_open_graphs(first, end);
    end = std::min<std::size_t>(end, needed_);
    if (listener) {
      std::vector<bool> fails;
      for (std::size_t index = first; index < end; ++index)
        fails.push_back(verdicts_[index] != Verdict::holds);
      listener(instances_.subspan(first, end - first), fails);
    }
    return tally(first, end);
  }

 private:
  using Verdict = GraphVerdict;
  struct Measured {
    Measurements measurements;
    std::vector<bool> fired;
  };

  [[nodiscard]] const Graph& graph(std::size_t index) const { return instances_[index].named.graph; }

  void record_failure(std::size_t index) {
    verdicts_[index] = Verdict::fails;
    shared_.has_seen_failure = true;
    if (shared_.keep_going) return;
    for (std::size_t needed = needed_;
         index + 1 < needed && !needed_.compare_exchange_weak(needed, index + 1);) {
    }
  }

  /// Probes are wasted on graphs that hold, so away from failures there is only one now and then.
  void probe() {
    constexpr std::size_t patience = 32;
    const std::size_t early_graphs = shared_.lanes.expanded() == 0 ? lane_count : 0;
    for (std::size_t index = 0, thorough_until = 0; index < needed_; ++index) {
      const std::size_t sample_gap = index < early_graphs || shared_.has_seen_failure ? 8 : 128;
      const NodeSet starts = instances_[index].starts;
      const bool fails =
          index < thorough_until
              ? probe_finds_failure(shared_.table, graph(index), starts, 4, limits_)
              : index % sample_gap == 0 &&
                    probe_finds_failure(shared_.table, graph(index), bit(lowest(starts)), 1, limits_);
      if (!fails) continue;
      record_failure(index);
      thorough_until = index + patience;
    }
  }

  [[nodiscard]] bool fits(std::size_t index) const { return fits_lanes(instances_[index], verdicts_[index]); }

  void check_exactly_in_lanes() {
    int degree = 0;
    for (std::size_t index = 0; index < needed_ && shared_.table.needs_counts(); ++index) {
      if (fits(index)) degree = std::max(degree, graph(index).largest_degree());
    }
    const ReducedRules* rules = shared_.reduced.up_to_degree(degree, limits_);
    if (rules == nullptr) return;
    // A trail tells more configurations apart, so the lanes keep it only for a table that is seen to hold
    // with one. If that is not enough, they also stop skipping detours.
    const bool can_keep_trail = rules->may_paint_first_color && rules->colors <= most_colors_with_trail;
    while (true) {
      const LanePlan plan = shared_.lanes.plan_for(*rules, smaller_graphs_hold_);
      check_in_lanes(*rules);
      if (!can_keep_trail || plan.notes_every_visit() || !first_open_graph_leaves_trail()) return;
      shared_.strategy.planners->exact.learn_of_trail(plan);
    }
  }

  bool first_open_graph_leaves_trail() {
    std::size_t index = 0;
    while (index < needed_ && !fits(index)) ++index;
    if (index == needed_) return false;
    try {
      BfsChecker bfs(shared_.table, limits_, &shared_.reduced);
      check_alone(bfs, index);
      return verdicts_[index] == Verdict::holds && bfs.left_first_color();
    } catch (const LimitReached&) {
      return false;  // it stays open
    }
  }

  void check_in_lanes(const ReducedRules& rules) {
    const std::span verdicts = std::span(verdicts_).first(needed_);
    if (shared_.lanes.check(
            {instances_.first(needed_), verdicts, rules, limits_, smaller_graphs_hold_, !shared_.keep_going}))
      leaves_first_color_ = true;
    const auto failure = std::ranges::find(verdicts, Verdict::fails);
    if (failure != verdicts.end()) record_failure(failure - verdicts.begin());
  }

  void check_alone(BfsChecker& bfs, std::size_t index) {
    const NodeSet starts = instances_[index].starts;
    const bool fails = shared_.stats
                           ? bfs.measure(graph(index), starts, measurements_[index].measurements).has_value()
                           : bfs.failing_start(graph(index), starts).has_value();
    if (shared_.stats) measurements_[index].fired = bfs.fired();
    verdicts_[index] = Verdict::holds;
    if (fails) record_failure(index);
    if (bfs.left_first_color()) leaves_first_color_ = true;
    ++shared_.left_to_bfs;
  }

  /// Small graphs go side by side. Large ones, and those that found too little memory that way, go one after
  /// another, each on all threads.
  void check_open_graphs(std::size_t first, std::size_t end) {
    constexpr std::size_t run = 16;
    std::vector<std::size_t> small;
    for (std::size_t index = first; index < end && index < needed_; ++index) {
      if (fits(index)) small.push_back(index);
    }
    parallel_for_each((small.size() + run - 1) / run, [&](std::size_t part) {
      try {
        BfsChecker bfs(shared_.table, limits_, &shared_.reduced);
        for (std::size_t i = part * run; i < std::min(small.size(), (part + 1) * run) && small[i] < needed_;
             ++i)
          check_alone(bfs, small[i]);
      } catch (const LimitReached&) {
        return;  // they stay open
      }
    });
    std::optional<BfsChecker> bfs;
    for (std::size_t index = first; index < end && index < needed_; ++index) {
      if (verdicts_[index] != Verdict::open) continue;
      if (!bfs) bfs.emplace(shared_.table, limits_, &shared_.reduced);
      try {
        check_alone(*bfs, index);
      } catch (const LimitReached& limit) {
        throw LimitReached(std::string(limit.what()) + " on the graph " + to_graph6(graph(index)));
      }
    }
  }

  [[nodiscard]] Findings tally(std::size_t first, std::size_t end) const {
    Findings findings{.leaves_first_color = leaves_first_color_, .hiding_fell_short = hiding_fell_short_};
    for (std::size_t index = first; index < end; ++index) {
      SizeTally& size = findings.sizes[graph(index).size()];
      ++size.graphs;
      if (verdicts_[index] != Verdict::holds) {
        ++size.failing;
        if (!findings.first_failure) findings.first_failure = instances_[index];
      }
      if (!shared_.stats) continue;
      const auto& [measurements, fired] = measurements_[index];
      const std::string graph6 = to_graph6(graph(index));
      size.append({.configurations = measurements.configurations,
                   .longest = measurements.longest,
                   .longest_graph6 = graph6,
                   .most_moves = measurements.most_moves,
                   .most_moves_graph6 = graph6});
      for (std::size_t rule = 0; rule < fired.size(); ++rule) {
        if (fired[rule]) findings.fired_rules.insert(static_cast<int>(rule));
      }
    }
    return findings;
  }

  Shared& shared_;
  std::span<const Instance> instances_;
  const Limits& limits_;
  bool smaller_graphs_hold_;
  bool hiding_fell_short_ = false;
  std::atomic<bool> leaves_first_color_ = false;
  std::vector<Verdict> verdicts_;
  std::vector<Measured> measurements_;
  /// Graphs from here on come after a failure that ends the sweep.
  std::atomic<std::size_t> needed_;
};

BatchChecker::BatchChecker(const RuleTable& table, const Strategy& strategy, bool keep_going, bool stats)
    : shared_(new Shared{table, strategy, keep_going, stats}) {
  shared_->strategy.lanes = strategy.uses_lanes_for(table.algorithm());
}

BatchChecker::~BatchChecker() = default;

Findings BatchChecker::check(std::span<const Instance> batch, const Limits& limits, bool smaller_graphs_hold,
                             const ReducedRules* hiding) const {
  const std::array ends = {batch.size()};
  Findings all;
  check(batch, {.ends = ends, .done = [&](Findings findings) { all = std::move(findings); }}, limits,
        smaller_graphs_hold, hiding);
  return all;
}

void BatchChecker::check(std::span<const Instance> batch, const Parts& parts, const Limits& limits,
                         bool smaller_graphs_hold, const ReducedRules* hiding) const {
  Batch checked(*shared_, batch, limits, smaller_graphs_hold);
  checked.screen(hiding);
  std::size_t first = 0;
  for (const std::size_t end : parts.ends) {
    Findings findings = checked.conclude(std::exchange(first, end), end, parts.listener);
    const bool is_last = findings.first_failure && !shared_->keep_going;
    parts.done(std::move(findings));
    if (is_last) return;
  }
}

std::size_t BatchChecker::batch_size(const Limits& limits, const ReducedRules* hiding) const {
  const Strategy& strategy = shared_->strategy;
  if (!strategy.lanes || shared_->stats) return least_batch_size;
  constexpr std::size_t most_bytes_per_graph = 512;
  const std::size_t bytes = std::min(std::size_t{128} << 20, limits.memory->limit() / 4);
  const LanePlanner& planner = hiding != nullptr ? strategy.planners->hiding : strategy.planners->exact;
  const std::uint64_t size =
      std::min<std::uint64_t>(planner.batch_size(), bytes / most_bytes_per_graph / thread_count());
  return std::max<std::size_t>(size, least_batch_size);
}

bool BatchChecker::can_use_induction(int degree, const Limits& limits, const ReducedRules* hiding) const {
  if (!shared_->strategy.lanes || shared_->stats) return false;
  const ReducedRules* rules = hiding != nullptr ? hiding : shared_->reduced.up_to_degree(degree, limits);
  return rules != nullptr && shared_->lanes.plan_for(*rules, true).induction_modes != 0;
}

std::uint64_t BatchChecker::expanded_in_lanes() const { return shared_->lanes.expanded(); }

void BatchChecker::release_memory() { shared_->lanes.release_memory(); }

std::uint64_t BatchChecker::graphs_left_to_bfs() const { return shared_->left_to_bfs; }

}  // namespace crayon
