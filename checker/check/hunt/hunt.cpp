#include "checker/check/hunt/hunt.hpp"

#include <mutex>

#include "checker/check/bfs/walks.hpp"
#include "checker/check/hunt/shrink.hpp"
#include "checker/model/trace_json.hpp"
#include "generators/membership.hpp"
#include "generators/named_graphs.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

/// One thread's supply of graphs: the named ones by size, random members, and mutations of telling ones.
class GraphSupply {
 public:
  GraphSupply(const HuntOptions& options, Random& random)
      : family_(options.family),
        most_nodes_(std::min(options.most_nodes, family_.most_nodes())),
        random_(random) {}

  Graph next() {
    if (++turns_ % 3 == 0) {
      if (named_.empty()) list_named();
      Graph graph = std::move(named_.back());
      named_.pop_back();
      // They are few, so later rounds vary them.
      return rounds_ == 0 ? graph : mutated(graph, family_, most_nodes_, random_);
    }
    if (telling_.empty() || random_.below(4) == 0) return random_member(family_, random_size(), random_);
    // The smaller of two: executions on large graphs take long, and most faults show early.
    const Graph& one = telling_[random_.below(telling_.size())];
    const Graph& other = telling_[random_.below(telling_.size())];
    Graph graph = one.size() < other.size() ? one : other;
    for (int edits = 1 + random_.below(3); edits > 0; --edits)
      graph = mutated(graph, family_, most_nodes_, random_);
    return graph;
  }

  void keep(Graph graph) {
    constexpr std::size_t most = 2000;
    if (telling_.size() < most) return telling_.push_back(std::move(graph));
    telling_[random_.below(most)] = std::move(graph);
  }

 private:
  int random_size() {
    const int ceiling = std::array{16, 24, 32, max_nodes}[random_.below(4)];
    return std::min(most_nodes_, ceiling / 3 + 1 + random_.below(ceiling - ceiling / 3));
  }

  /// The path is in every family, so there is one.
  void list_named() {
    if (named_size_ == most_nodes_) ++rounds_;
    named_size_ = rounds_ == 0 ? named_size_ + 1 : random_size();
    named_ = named_graphs(named_size_);
    std::erase_if(named_, [&](const Graph& graph) { return !is_seen_to_belong(family_, graph); });
  }

  GraphFamily family_;
  int most_nodes_;
  Random& random_;
  std::uint64_t turns_ = 0;
  int named_size_ = 0;
  std::uint64_t rounds_ = 0;
  std::vector<Graph> named_;
  std::vector<Graph> telling_;
};

/// Returns only with a failure. Throws Cancelled.
Find look(Challenger& challenger, const HuntOptions& options) {
  GraphSupply supply(options, challenger.random);
  while (true) {
    Graph graph = supply.next();
    if (auto find = challenger.challenge(graph, std::min(graph.size(), 12))) return std::move(*find);
    if (challenger.saw_something_new) supply.keep(std::move(graph));
  }
}

}  // namespace

HuntResult hunt(const Algorithm& algorithm, const HuntOptions& options) {
  const RuleTable table(algorithm);
  ReducedRulesCache reduced(table, {});
  HuntProgress& progress = *options.progress;
  HuntResult result;
  std::optional<Find> find;
  std::mutex mutex;
  std::atomic<std::uint64_t> hunters = 0;
  const Limits looking{options.limits.memory, [&] {
                         return progress.failing_nodes > 0 || options.limits.is_cancelled() ||
                                (options.time_is_up && options.time_is_up());
                       }};
  on_every_thread([&] {
    Challenger challenger(table, reduced, looking, progress, options.seed + 0x9E3779B97F4A7C15U * hunters++);
    try {
      Find found = look(challenger, options);
      const std::scoped_lock lock(mutex);
      if (!find) progress.failing_nodes = find.emplace(std::move(found)).graph.size();
    } catch (const Cancelled&) {
    }
    const std::scoped_lock lock(mutex);
    if (challenger.untraced) result.untraced = challenger.untraced;
    for (int rule = 0; rule < algorithm.rule_count(); ++rule) {
      if (challenger.coverage.firings(rule) > 0) result.fired_rules.insert(rule);
    }
  });
  if (!find) return result;

  result.first_nodes = find->graph.size();
  try {
    HuntProgress uncounted;
    Challenger challenger(table, reduced, options.limits, uncounted, options.seed);
    shrink(*find, options.family, challenger, progress);
    constexpr std::size_t tracing_memory = std::size_t{256} << 20;
    const Limits tracing{std::make_shared<MemoryBudget>(tracing_memory, options.limits.memory),
                         options.limits.cancelled};
    find->walk = shortest_failure(table, find->graph, find->walk.nodes[0], tracing).value();
    result.is_shortest = true;
  } catch (const Cancelled&) {
  } catch (const LimitReached&) {
  }
  result.counterexample = replayed_failure(table, {find->graph}, find->walk);
  return result;
}

}  // namespace crayon
