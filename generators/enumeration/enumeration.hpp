// Lists the graphs of a class, in pieces that threads and machines share.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "generators/graph.hpp"
#include "generators/graph_family.hpp"

namespace crayon {

/// The graphs of one class and size in a fixed order, cut into consecutive pieces. A piece is a run of
/// subtrees of the generation tree, so threads and machines can make pieces independently.
class Enumeration {
 public:
  /// Journals and shards rely on the cuts of a stored plan. A passing one has fewer subtrees, which takes
  /// less time to count and to walk past.
  enum class Plan { stored, passing };

  /// Has as many pieces as wanted, unless there are too few graphs. `poll` is as for a Worker.
  Enumeration(GraphFamily family, int nodes, std::uint64_t wanted_pieces, Plan plan,
              const std::function<void()>& poll = {});

  [[nodiscard]] std::uint64_t pieces() const { return pieces_; }
  [[nodiscard]] std::uint64_t subtrees() const { return subtrees_; }

  struct Worker {
    /// The next piece to make, later than the last; nothing to finish.
    std::function<std::optional<std::uint64_t>()> claim;
    std::function<void(Adjacency)> graph;
    std::function<void()> piece_done;
    /// Called often, even while no graph comes; may throw. Optional.
    std::function<void()> poll;
  };
  /// Makes the pieces that the worker claims, on this thread. Any number of workers may run at once.
  void run(const Worker& worker) const;

 private:
  [[nodiscard]] std::uint64_t first_subtree(std::uint64_t piece) const { return piece * subtrees_ / pieces_; }

  GraphFamily family_;
  int nodes_;
  int split_level_ = 0;  ///< the size of the subtrees' roots; 0 for one piece
  std::uint64_t subtrees_ = 1;
  std::uint64_t pieces_ = 1;
};

/// Every graph of the class with this many nodes, in order, on this thread.
void for_each_graph(GraphFamily family, int nodes, const std::function<void(Adjacency)>& visit);
/// Sizes 1 to `most_nodes`.
std::vector<Graph> graphs_up_to(GraphFamily family, int most_nodes);
/// On every thread.
std::uint64_t count_graphs(GraphFamily family, int nodes);

}  // namespace crayon
