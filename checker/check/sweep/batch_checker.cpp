#include "checker/check/sweep/batch_checker.hpp"

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/lanes/lane_packing.hpp"
#include "checker/check/reductions/probe.hpp"
#include "generators/formats/graph6.hpp"
#include "support/threads.hpp"

namespace crayon {

struct BatchChecker::Shared {
  struct LaneWorkspace {
    LaneGroup group;
    std::unique_ptr<LaneEngine> engine;
    InstructionSet instructions = InstructionSet::narrow;
  };

  const RuleTable& table;
  Strategy strategy;
  bool keep_going;
  bool stats;
  ReducedRulesCache reduced{table, strategy.reductions};
  PerThread<LaneWorkspace> workspaces;
  std::atomic<bool> has_seen_failure = false;
  std::atomic<std::uint64_t> left_to_bfs = 0;
  std::atomic<std::uint64_t> expanded_in_lanes = 0;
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

  Findings check(const ReducedRules* hiding) {
    // Statistics need every configuration of every graph, which only the BFS lists.
    if (!shared_.stats && shared_.strategy.reductions.probes) probe();
    if (hiding != nullptr) check_with_hidden_mark(*hiding);
    const bool some_are_unsettled = std::ranges::count(verdicts_, Verdict::holds) < std::ssize(verdicts_);
    if (shared_.strategy.lanes && !shared_.stats && some_are_unsettled) check_exactly_in_lanes();
    check_open_graphs();
    Findings findings = tally();
    findings.hiding_fell_short = some_are_unsettled;
    return findings;
  }

  /// After `check`.
  void tell(const BatchListener& listener) const {
    std::vector<bool> fails;
    for (std::size_t index = 0; index < needed_; ++index) fails.push_back(verdicts_[index] != Verdict::holds);
    listener(instances_.first(needed_), fails);
  }

 private:
  enum class Verdict : std::uint8_t { open, holds, fails };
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
    const bool is_first = shared_.expanded_in_lanes == 0;
    for (std::size_t index = 0, thorough_until = 0; index < needed_; ++index) {
      const std::size_t sample_gap = is_first || shared_.has_seen_failure ? 8 : 128;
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

  [[nodiscard]] bool fits(std::size_t index) const {
    return verdicts_[index] == Verdict::open &&
           graph(index).size() <= most_lane_nodes(shared_.table.algorithm());
  }

  [[nodiscard]] bool allows_induction() const {
    return smaller_graphs_hold_ && shared_.strategy.reductions.induction && rules_->dead_colors() != 0;
  }

  void check_with_hidden_mark(const ReducedRules& hiding) {
    rules_ = &hiding;
    plan_ = {.induction = allows_induction(), .renumbered = !allows_induction()};
    check_in_lanes();
  }

  void check_exactly_in_lanes() {
    int degree = 0;
    for (std::size_t index = 0; index < needed_ && shared_.table.needs_counts(); ++index) {
      if (fits(index)) degree = std::max(degree, graph(index).largest_degree());
    }
    rules_ = shared_.reduced.up_to_degree(degree, limits_);
    if (rules_ == nullptr) return;
    plan_ = allows_induction() ? shared_.strategy.planner->plan() : LanePlan();
    check_in_lanes();
  }

  void check_in_lanes() {
    std::map<int, LanePacking> packings;
    for (std::size_t index = 0; index < needed_; ++index) {
      if (!fits(index)) continue;
      const int nodes = graph(index).size();
      const NodeSet common_starts = plan_.renumbered ? 0 : instances_[index].starts;
      packings.try_emplace(nodes, nodes, common_starts)
          .first->second.add(graph(index), instances_[index].starts, static_cast<std::uint32_t>(index),
                             shared_.strategy.reductions.orbits);
      verdicts_[index] = Verdict::holds;  // unless one of its lanes says otherwise
    }
    for (auto& [nodes, packing] : packings) check_packing(packing);
  }

  void check_packing(LanePacking& packing) {
    packing.sort();
    std::vector<LaneOutcome> outcomes(packing.groups());
    parallel_for_each(packing.groups(),
                      [&](std::size_t group) { outcomes[group] = check_group(packing, group); });
    for (std::size_t group = 0; group < packing.groups(); ++group) {
      for (std::size_t lane = 0; lane < packing.lanes_in(group); ++lane) {
        if (outcomes[group].failed.has(lane)) {
          record_failure(packing.owner(group, lane));
        } else if (outcomes[group].undecided.has(lane) &&
                   verdicts_[packing.owner(group, lane)] == Verdict::holds) {
          verdicts_[packing.owner(group, lane)] = Verdict::open;
        }
      }
    }
  }

  LaneOutcome check_group(const LanePacking& packing, std::size_t group) {
    Shared::LaneWorkspace& workspace = shared_.workspaces.local();
    packing.fill(group, workspace.group);
    workspace.group.smaller_graphs_hold = plan_.induction;
    LaneOutcome outcome;
    check_lanes(workspace, LaneSet(workspace.group.used), 0, lane_count / 64, outcome);
    return outcome;
  }

  /// Explores the used lanes in these words of the group, in halves if they do not fit the memory together.
  void check_lanes(Shared::LaneWorkspace& workspace, const LaneSet& used, int first, int words,
                   LaneOutcome& outcome) {
    limits_.poll();
    workspace.group.used = {};
    std::copy_n(&used.words[first], words, &workspace.group.used.words[first]);
    const InstructionSet instructions = shared_.strategy.instructions.value_or(
        plan_.narrow ? InstructionSet::narrow : best_instruction_set());
    if (!workspace.engine || workspace.instructions != instructions) {
      workspace.engine.reset();
      workspace.instructions = instructions;
      const auto share = std::make_shared<MemoryBudget>(
          shared_.strategy.lane_memory / std::min(thread_count(), 8), limits_.memory);
      workspace.engine = make_lane_engine(instructions, {share});
    }
    // No result is kept in a variable across the try: GCC 12 drops the initial value of a plain struct that a
    // throwing call was to overwrite.
    const auto keep = [&](const LaneOutcome& part) {
      shared_.expanded_in_lanes += part.work.expanded;
      if (plan_.induction && !rules_->mark) shared_.strategy.planner->learn(part.work);
      std::copy_n(&part.failed.words[first], words, &outcome.failed.words[first]);
      std::copy_n(&part.undecided.words[first], words, &outcome.undecided.words[first]);
    };
    try {
      return keep(workspace.engine->explore(*rules_, workspace.group, limits_));
    } catch (const LimitReached&) {
      workspace.engine.reset();
    }
    if (words == 1) return keep({.undecided = used});
    check_lanes(workspace, used, first, words / 2, outcome);
    check_lanes(workspace, used, first + words / 2, words / 2, outcome);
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
  void check_open_graphs() {
    constexpr std::size_t run = 16;
    std::vector<std::size_t> small;
    for (std::size_t index = 0; index < needed_; ++index) {
      if (verdicts_[index] == Verdict::open && graph(index).size() <= max_lane_nodes) small.push_back(index);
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
    for (std::size_t index = 0; index < needed_; ++index) {
      if (verdicts_[index] != Verdict::open) continue;
      if (!bfs) bfs.emplace(shared_.table, limits_, &shared_.reduced);
      try {
        check_alone(*bfs, index);
      } catch (const LimitReached& limit) {
        throw LimitReached(std::string(limit.what()) + " on the graph " + to_graph6(graph(index)));
      }
    }
  }

  [[nodiscard]] Findings tally() const {
    Findings findings{.leaves_first_color = leaves_first_color_};
    for (std::size_t index = 0; index < needed_; ++index) {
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
  const ReducedRules* rules_ = nullptr;  ///< for the lanes
  LanePlan plan_;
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
                             const ReducedRules* hiding, const BatchListener& listener) const {
  Batch checked(*shared_, batch, limits, smaller_graphs_hold);
  Findings findings = checked.check(hiding);
  if (listener) checked.tell(listener);
  return findings;
}

bool BatchChecker::can_use_induction(int degree, const Limits& limits) const {
  const Strategy& strategy = shared_->strategy;
  if (!strategy.lanes || !strategy.reductions.induction || shared_->stats) return false;
  const ReducedRules* rules = shared_->reduced.up_to_degree(degree, limits);
  return rules != nullptr && rules->dead_colors() != 0 && strategy.planner->plan().induction;
}

std::uint64_t BatchChecker::expanded_in_lanes() const { return shared_->expanded_in_lanes; }

void BatchChecker::release_memory() { shared_->workspaces.clear(); }

std::uint64_t BatchChecker::graphs_left_to_bfs() const { return shared_->left_to_bfs; }

}  // namespace crayon
