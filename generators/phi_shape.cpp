#include "generators/phi_shape.hpp"

#include <algorithm>

namespace crayon {
namespace {

/// Three or more neighbors of `t` that stay connected without it, if its degree is 4 or more; else 0.
NodeSet linked_neighbors(Adjacency rows, int t) {
  if (size_of(rows[t]) < 4) return 0;
  for (NodeSet left = rows[t]; size_of(left) >= 3;) {
    const NodeSet linked = reachable(rows, lowest(left), ~bit(t)) & left;
    if (size_of(linked) >= 3) return linked;
    left &= ~linked;
  }
  return 0;
}

/// A shortest path from the set `from` to the set `to` that avoids `t`. There must be one.
std::vector<int> shortest_path(const Graph& graph, NodeSet from, NodeSet to, int t) {
  std::vector<NodeSet> layers = {to};
  NodeSet reached = to | bit(t);
  while ((layers.back() & from) == 0) {
    NodeSet next = 0;
    for (const int node : Members(layers.back())) next |= graph.neighbors(node) & ~reached;
    reached |= next;
    layers.push_back(next);
  }
  std::vector<int> path = {lowest(layers.back() & from)};
  for (layers.pop_back(); !layers.empty(); layers.pop_back())
    path.push_back(lowest(graph.neighbors(path.back()) & layers.back()));
  return path;
}

// Join one neighbor of t to the nearest other, then that path to the nearest third. Being shortest,
// neither path passes a further neighbor, so any fourth can be u.
PhiShape shape_at(const Graph& graph, int t, int first) {
  const std::vector<int> arc = shortest_path(graph, bit(first), graph.neighbors(t) & ~bit(first), t);
  NodeSet on_arc = 0;
  for (const int node : arc) on_arc |= bit(node);
  const std::vector<int> spur = shortest_path(graph, on_arc, graph.neighbors(t) & ~on_arc, t);
  const auto fork = std::ranges::find(arc, spur.front());
  PhiShape shape{.s = spur.front(), .t = t, .u = lowest(graph.neighbors(t) & ~on_arc & ~bit(spur.back()))};
  shape.paths = {std::vector<int>(std::make_reverse_iterator(fork + 1), arc.rend()),
                 std::vector<int>(fork, arc.end()), spur};
  for (std::vector<int>& path : shape.paths) path.push_back(t);
  return shape;
}

}  // namespace

bool is_phi_free(Adjacency rows) {
  for (int t = 0; t < static_cast<int>(rows.size()); ++t) {
    if (linked_neighbors(rows, t) != 0) return false;
  }
  return true;
}

std::optional<PhiShape> find_phi_shape(const Graph& graph) {
  for (int t = 0; t < graph.size(); ++t) {
    if (const NodeSet linked = linked_neighbors(graph.rows(), t)) return shape_at(graph, t, lowest(linked));
  }
  return std::nullopt;
}

}  // namespace crayon
