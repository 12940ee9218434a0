#include "generators/shapes.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace crayon {
namespace {

/// Element k has the nodes whose distance from `from` is k, on paths that stay `within`.
std::vector<NodeSet> layers_around(const Graph& graph, int from, NodeSet within) {
  std::vector<NodeSet> layers;
  for (NodeSet layer = bit(from); layer != 0;) {
    layers.push_back(layer);
    within &= ~layer;
    layer = 0;
    for (const int node : Members(layers.back())) layer |= graph.neighbors(node) & within;
  }
  return layers;
}

/// From a node in one of the layers to the first, by the lowest nodes. Two such paths that meet stay
/// together.
std::vector<int> path_back(const Graph& graph, const std::vector<NodeSet>& layers, int node) {
  std::vector<int> path = {node};
  auto layer = std::ranges::find_if(layers, [&](NodeSet nodes) { return contains(nodes, node); });
  while (layer != layers.begin()) path.push_back(lowest(graph.neighbors(path.back()) & *--layer));
  return path;
}

using Drawable = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                       boost::property<boost::edge_index_t, int>>;

/// A graph is outerplanar exactly if it is planar with one more node next to all, so that is added.
Drawable to_draw(Adjacency rows, Surface surface) {
  const int nodes = static_cast<int>(rows.size());
  Drawable copy(nodes + 1);
  int edges = 0;
  for (int node = 0; node < nodes; ++node) {
    for (const int lower : Members(rows[node] & first_bits(node)))
      boost::add_edge(lower, node, edges++, copy);
    if (surface == Surface::outer_face) boost::add_edge(node, nodes, edges++, copy);
  }
  return copy;
}

}  // namespace

std::optional<std::vector<int>> find_odd_cycle(const Graph& graph) {
  for (NodeSet left = graph.nodes(); left != 0;) {
    const std::vector<NodeSet> layers = layers_around(graph, lowest(left), left);
    for (const NodeSet layer : layers) {
      left &= ~layer;
      for (const int node : Members(layer)) {
        if ((graph.neighbors(node) & layer) == 0) continue;
        std::vector<int> cycle = path_back(graph, layers, node);
        const std::vector<int> other = path_back(graph, layers, lowest(graph.neighbors(node) & layer));
        const auto [meeting, others_meeting] = std::ranges::mismatch(cycle, other, std::not_equal_to());
        cycle.erase(meeting + 1, cycle.end());
        cycle.insert(cycle.end(), std::make_reverse_iterator(others_meeting), other.rend());
        return cycle;
      }
    }
  }
  return std::nullopt;
}

/// A hole through a node joins two of its neighbors, not next to each other, by a path that avoids the
/// others.
std::optional<std::vector<int>> find_hole(const Graph& graph) {
  for (const int center : Members(graph.nodes())) {
    const NodeSet near = graph.neighbors(center);
    const NodeSet far = graph.nodes() & ~near & ~bit(center);
    for (const int one : Members(near)) {
      const NodeSet reached = reachable(graph.rows(), one, far) & far;
      for (const int other : Members(near & ~graph.neighbors(one) & ~bit(one))) {
        if ((graph.neighbors(other) & reached) == 0) continue;
        std::vector<int> hole = path_back(graph, layers_around(graph, one, far | bit(other)), other);
        hole.push_back(center);
        return hole;
      }
    }
  }
  return std::nullopt;
}

bool can_be_drawn(Adjacency rows, Surface surface) {
  const int nodes = static_cast<int>(rows.size());
  int ends = 0;
  for (const NodeSet row : rows) ends += size_of(row);
  // The smallest graphs that cannot be drawn have 9 and 6 edges, and Euler's formula bounds those that can.
  const auto [always, at_most] =
      surface == Surface::plane ? std::pair(8, 3 * nodes - 6) : std::pair(5, 2 * nodes - 3);
  if (ends / 2 <= always) return true;
  return ends / 2 <= at_most && boost::boyer_myrvold_planarity_test(to_draw(rows, surface));
}

Graph undrawable_part(const Graph& graph, Surface surface) {
  namespace named = boost::boyer_myrvold_params;
  const Drawable copy = to_draw(graph.rows(), surface);
  std::vector<Drawable::edge_descriptor> edges;
  boost::boyer_myrvold_planarity_test(named::graph = copy,
                                      named::kuratowski_subgraph = std::back_inserter(edges));
  Graph part(graph.size());
  for (const Drawable::edge_descriptor edge : edges) {
    const auto [low, high] = std::minmax({boost::source(edge, copy), boost::target(edge, copy)});
    if (std::cmp_less(high, graph.size())) part.add_edge(static_cast<int>(low), static_cast<int>(high));
  }
  if (can_be_drawn(part.rows(), surface)) throw std::logic_error("a Kuratowski subgraph can be drawn");
  // Boost may leave further edges on it.
  for (const auto& [a, b] : part.edges()) {
    part.remove_edge(a, b);
    if (can_be_drawn(part.rows(), surface)) part.add_edge(a, b);
  }
  return part;
}

}  // namespace crayon
