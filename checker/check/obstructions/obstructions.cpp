#include "checker/check/obstructions/obstructions.hpp"

#include <algorithm>
#include <mutex>

#include "generators/enumeration/pruning.hpp"
#include "generators/formats/class_reader.hpp"

namespace crayon {
namespace {

/// Fewest edges first, and otherwise in an order that the threads do not decide.
bool is_sparser(const Graph& one, const Graph& other) {
  const auto edges = [](const Graph& graph) {
    int ends = 0;
    for (const NodeSet row : graph.rows()) ends += size_of(row);
    return ends / 2;
  };
  if (edges(one) != edges(other)) return edges(one) < edges(other);
  return std::ranges::lexicographical_compare(one.rows(), other.rows());
}

/// Listens to a sweep, size by size.
///
/// Invariant: between two sizes, `patterns_` are exactly the obstructions of the finished sizes. So a failing
/// graph of the next size contains a smaller failing graph exactly if it contains one of those.
class ObstructionFinder {
 public:
  ObstructionFinder(Obstructions& result, const Limits& limits)
      : result_(result), spec_(result.spec), limits_(limits), lease_(limits) {}

  void sift(std::span<const Instance> batch, const std::vector<bool>& fails) {
    for (std::size_t index = 0; index < batch.size(); ++index) {
      const Graph& graph = batch[index].named.graph;
      if (!fails[index] && result_.exception) continue;
      if (index % 256 == 0) limits_.poll();
      if (contains_one(patterns_, graph.rows()) == fails[index]) continue;
      const std::scoped_lock lock(mutex_);
      if (fails[index]) {
        lease_.grow_by(2 * sizeof(Graph) + graph.rows().size_bytes());
        candidates_.push_back(graph);
      } else if (!exception_ || is_sparser(graph, *exception_)) {
        exception_ = graph;
      }
    }
  }

  /// Changes the result only if it gets to its end.
  void finish_size(int nodes, const SizeTally& tally) {
    if (nodes != result_.finished_nodes + 1) return;
    std::ranges::sort(candidates_, is_sparser);
    std::vector<Pattern> fresh;
    std::vector<Execution> counterexamples;
    for (const Graph& graph : candidates_) {
      limits_.poll();
      // Only a subgraph that is not induced can have all the nodes.
      if (!spec_.is_induced && contains_one(fresh, graph.rows())) continue;
      fresh.emplace_back(graph, spec_.is_induced);
      counterexamples.push_back(counterexample_on(table_, {{graph}, graph.nodes()}, limits_));
    }
    if (!result_.exception && !exception_ && !spec_.is_induced && !fresh.empty())
      exception_ = exception_containing(fresh, nodes);
    std::ranges::move(fresh, std::back_inserter(patterns_));
    std::ranges::move(counterexamples, std::back_inserter(result_.found));
    result_.exception = exception_;
    result_.finished_nodes = nodes;
    result_.tally.append(tally);
    candidates_.clear();
  }

 private:
  static bool contains_one(const std::vector<Pattern>& patterns, Adjacency rows) {
    return std::ranges::any_of(patterns, [&](const Pattern& pattern) { return pattern.occurs_in(rows); });
  }

  /// The sweep could not know those of its own size. But of the graphs that contain no smaller one, the
  /// candidates are all that fail, so any other that contains one of these is an exception.
  [[nodiscard]] std::optional<Graph> exception_containing(const std::vector<Pattern>& fresh,
                                                          int nodes) const {
    std::optional<Graph> exception;
    const auto is_free = [&](Adjacency rows) {
      limits_.poll();
      return !exception && std::ranges::none_of(patterns_, [&](const Pattern& pattern) {
        return pattern.occurs_at_last_node(rows);
      });
    };
    // geng gives each graph with the same numbers as in the sweep.
    const auto look_at = [&](Adjacency rows) {
      if (is_free(rows) && contains_one(fresh, rows) &&
          !std::ranges::binary_search(candidates_, Graph(rows), is_sparser))
        exception = Graph(rows);
    };
    grow_class(spec_.family, nodes, {.descends = is_free, .output = look_at});
    return exception;
  }

  Obstructions& result_;
  const ObstructionSpec& spec_;
  const Limits& limits_;
  const RuleTable table_{spec_.algorithm};
  std::vector<Pattern> patterns_;
  std::mutex mutex_;  ///< for all below
  MemoryLease lease_;
  std::vector<Graph> candidates_;  ///< of the present size: they fail, and contain no smaller obstruction
  std::optional<Graph> exception_;
};

}  // namespace

std::optional<GraphFamily> Obstructions::remainder() const {
  std::vector<ClassPart> parts = spec.family.graph_class.parts();
  if (spec.family.graph_class == GraphClass::connected && !found.empty()) parts.clear();
  for (const Execution& counterexample : found) {
    const Graph& graph = counterexample.named.graph;
    if (graph.size() < 2 || graph.size() > max_forbidden_nodes || parts.size() == max_class_parts)
      return std::nullopt;
    parts.push_back(class_named((spec.is_induced ? "no induced " : "no ") + usual_name_of(graph)).parts()[0]);
  }
  return GraphFamily(GraphClass(parts), spec.family.most_neighbors);
}

Obstructions find_obstructions(const ObstructionSpec& spec, SweepOptions options) {
  Obstructions result{spec};
  ObstructionFinder finder(result, options.limits);
  options.batch_done = [&](std::span<const Instance> batch, const std::vector<bool>& fails) {
    finder.sift(batch, fails);
  };
  options.size_done = [&](int nodes, const SizeTally& tally) { finder.finish_size(nodes, tally); };
  SweepSpec all = all_graphs(spec.algorithm, spec.family, spec.most_nodes);
  all.keep_going = true;
  try {
    result.shortfall = sweep(all, options).shortfall;
  } catch (const LimitReached& limit) {
    result.shortfall = limit.what();
  } catch (const Cancelled& cancelled) {
    result.shortfall = cancelled.what();
  }
  // A limit after the last size costs nothing.
  if (result.finished_nodes == spec.most_nodes) result.shortfall.clear();
  return result;
}

}  // namespace crayon
