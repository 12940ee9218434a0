#include "checker/check/sweep/running_sweep.hpp"
#include "generators/membership.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

struct Chunk {
  PieceId piece;
  std::vector<NamedGraph> graphs;
  bool cut_short = true;  ///< by a bad line or an interrupt
};

/// Cuts a stream into pieces. They start small and double, so that a short file still spreads over threads
/// and shards. Stored journals rely on these very sizes.
class ChunkReader {
 public:
  ChunkReader(RunningSweep& run, const GraphStream& graphs) : run_(run), graphs_(graphs) {}

  /// The next piece that this run has to check.
  std::optional<Chunk> next() {
    while (!ended_ && !run_.is_moot(next_)) {
      Chunk chunk{next_, {}};
      ++next_.index;
      // A bad line counts as coming after the graphs before it, one of which may be a counterexample.
      run_.attempt(next_, [&] { fill(chunk); });
      ended_ |= chunk.cut_short;
      const Shard& shard = run_.spec.shard;
      if (chunk.piece.index % shard.count == shard.index && !run_.is_done(chunk.piece)) return chunk;
    }
    return std::nullopt;
  }

 private:
  void fill(Chunk& chunk) {
    constexpr std::size_t large_graph_weight = 256;
    const std::uint64_t shards = run_.spec.shard.count;
    const std::uint64_t doublings =
        std::min<std::uint64_t>(chunk.piece.index / (shards > 1 ? 16 * shards : 1), 13);
    for (std::size_t weight = 0; weight < bit(static_cast<int>(doublings));) {
      std::optional<NamedGraph> graph = graphs_();
      if (!graph) {
        ended_ = true;
        run_.plan(supplied_stage, {.pieces = next_.index});
        break;
      }
      weight += graph->graph.size() <= max_lane_nodes ? 1 : large_graph_weight;
      chunk.graphs.push_back(std::move(*graph));
    }
    chunk.cut_short = false;
  }

  RunningSweep& run_;
  const GraphStream& graphs_;
  PieceId next_{supplied_stage, 0};
  bool ended_ = false;
};

Findings check_chunk(const RunningSweep& run, const Chunk& chunk) {
  enum class Standing { disconnected, filtered, outside_class, in_class };
  const GraphClass precondition = run.spec.algorithm.graph_class;
  const auto standing_of = [&](const Graph& graph) {
    if (!graph.connected()) return Standing::disconnected;
    if (!belongs(run.spec.family, graph)) return Standing::filtered;
    return belongs(precondition, graph) ? Standing::in_class : Standing::outside_class;
  };
  std::vector<Standing> standings;
  std::vector<Instance> batch;
  for (const NamedGraph& named : chunk.graphs) {
    standings.push_back(standing_of(named.graph));
    if (standings.back() >= Standing::outside_class) batch.push_back(run.instance_of(named));
  }
  Findings findings;
  run.check(chunk.piece, batch, std::array{batch.size()}, [&](Findings all) { findings = std::move(all); });

  // What follows a failure that ends the sweep is not counted.
  const bool ends_early = findings.first_failure && !run.spec.keep_going;
  std::uint64_t left = findings.total().graphs;
  for (std::size_t i = 0; i < standings.size() && (left > 0 || !ends_early); ++i) {
    if (standings[i] == Standing::disconnected) ++findings.disconnected;
    if (standings[i] == Standing::filtered) ++findings.filtered;
    if (standings[i] == Standing::outside_class && findings.outside_class++ == 0)
      findings.first_outside_class = chunk.graphs[i];
    if (standings[i] >= Standing::outside_class) --left;
  }
  return findings;
}

}  // namespace

void sweep_stream(RunningSweep& run, const GraphStream& graphs) {
  ChunkReader reader(run, graphs);
  const auto check = [&](const Chunk& chunk) {
    run.attempt(chunk.piece, [&] {
      Findings findings = check_chunk(run, chunk);
      // A piece that lacks graphs is not finished, unless it ends the sweep anyway.
      if (!chunk.cut_short || (findings.first_failure && !run.spec.keep_going))
        run.record(chunk.piece, std::move(findings));
    });
  };
  run_jobs([&]() -> std::function<void()> {
    std::optional<Chunk> next = reader.next();
    if (!next) return nullptr;
    return [&check, chunk = std::move(*next)] { check(chunk); };
  });
}

}  // namespace crayon
