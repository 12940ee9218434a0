#include "generators/enumeration/enumeration.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>

#include "generators/enumeration/census.hpp"
#include "generators/enumeration/pruning.hpp"
#include "support/threads.hpp"

namespace crayon {

Enumeration::Enumeration(GraphFamily family, int nodes, std::uint64_t wanted_pieces, Plan plan,
                         const std::function<void()>& poll)
    : family_(family), nodes_(nodes) {
  if (wanted_pieces <= 1) return;
  // Subtrees differ widely in size, the more so the larger they are, so go for many small ones. Every thread
  // walks through all that lies above them, which caps their number.
  const std::uint64_t small_ones = estimated_count(family, nodes) / 16;
  const std::uint64_t enough = plan == Plan::stored
                                   ? std::max(2 * wanted_pieces, std::min<std::uint64_t>(small_ones, 100000))
                                   : std::max(4 * wanted_pieces, std::min<std::uint64_t>(small_ones, 1000));
  for (int level = 2; level < nodes && subtrees_ < enough; ++level) {
    std::uint64_t roots = 0;
    const auto count_roots = [&](Adjacency rows) {
      if (poll) poll();
      if (static_cast<int>(rows.size()) == level) ++roots;
      return static_cast<int>(rows.size()) < level;
    };
    grow_class(family, nodes, {.descends = count_roots, .output = [](Adjacency) {}});
    if (roots == 0) {  // the class has no graph of this size
      split_level_ = 0;
      subtrees_ = 1;
      break;
    }
    split_level_ = level;
    subtrees_ = roots;
  }
  pieces_ = std::min(wanted_pieces, subtrees_);
}

void Enumeration::run(const Worker& worker) const {
  std::optional<std::uint64_t> piece = worker.claim();
  if (!piece) return;
  std::uint64_t subtree = 0;
  const auto descends = [&](Adjacency rows) {
    if (worker.poll) worker.poll();
    if (!piece || static_cast<int>(rows.size()) != split_level_) return piece.has_value();
    if (subtree == first_subtree(*piece + 1)) {
      worker.piece_done();
      piece = worker.claim();
    }
    return piece && subtree++ >= first_subtree(*piece);
  };
  grow_class(family_, nodes_, {.descends = descends, .output = worker.graph});
  if (!piece) return;
  if (split_level_ != 0 && (subtree != subtrees_ || *piece + 1 != pieces_))
    throw std::logic_error("the enumeration left its plan");
  worker.piece_done();
}

void for_each_graph(GraphFamily family, int nodes, const std::function<void(Adjacency)>& visit) {
  grow_class(family, nodes, {.output = visit});
}

std::vector<Graph> graphs_up_to(GraphFamily family, int most_nodes) {
  std::vector<Graph> graphs;
  for (int nodes = 1; nodes <= most_nodes; ++nodes)
    for_each_graph(family, nodes, [&](Adjacency rows) { graphs.emplace_back(rows); });
  return graphs;
}

std::uint64_t count_graphs(GraphFamily family, int nodes) {
  const Enumeration enumeration(family, nodes,
                                std::min<std::uint64_t>(estimated_count(family, nodes) / 1024, 1024),
                                Enumeration::Plan::passing);
  std::atomic<std::uint64_t> next_piece = 0;
  std::atomic<std::uint64_t> total = 0;
  const auto claim = [&] {
    const std::uint64_t piece = next_piece++;
    return piece < enumeration.pieces() ? std::optional(piece) : std::nullopt;
  };
  on_every_thread([&] {
    std::uint64_t count = 0;
    enumeration.run({.claim = claim, .graph = [&](Adjacency) { ++count; }, .piece_done = [] {}});
    total += count;
  });
  return total;
}

}  // namespace crayon
