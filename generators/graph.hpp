// A simple graph of at most 64 nodes, as a bit mask for each.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "support/bits.hpp"

namespace crayon {

constexpr int max_nodes = 64;
using NodeSet = std::uint64_t;
/// The neighbors of each node.
using Adjacency = std::span<const NodeSet>;

/// A simple undirected graph on the nodes 0 to size() - 1.
class Graph {
 public:
  Graph() = default;
  explicit Graph(int nodes) : rows_(static_cast<std::size_t>(nodes)) {}
  explicit Graph(Adjacency rows) : rows_(rows.begin(), rows.end()) {}

  [[nodiscard]] int size() const { return static_cast<int>(rows_.size()); }
  [[nodiscard]] NodeSet nodes() const { return first_bits(size()); }
  [[nodiscard]] Adjacency rows() const { return rows_; }
  [[nodiscard]] NodeSet neighbors(int node) const { return rows_[node]; }
  [[nodiscard]] int degree(int node) const { return size_of(rows_[node]); }
  [[nodiscard]] bool adjacent(int a, int b) const { return contains(rows_[a], b); }
  /// Each edge once, the smaller node first.
  [[nodiscard]] std::vector<std::pair<int, int>> edges() const;
  [[nodiscard]] bool connected() const;
  [[nodiscard]] int largest_degree() const;

  void assign(Adjacency rows) { rows_.assign(rows.begin(), rows.end()); }
  void add_edge(int a, int b) {
    rows_[a] |= bit(b);
    rows_[b] |= bit(a);
  }
  void remove_edge(int a, int b) {
    rows_[a] &= ~bit(b);
    rows_[b] &= ~bit(a);
  }
  bool operator==(const Graph&) const = default;

 private:
  std::vector<NodeSet> rows_;
};

/// The nodes that paths from `from` reach without leaving `within`.
inline NodeSet reachable(Adjacency rows, int from, NodeSet within) {
  NodeSet reached = bit(from);
  for (NodeSet pending = reached; pending != 0;) {
    const NodeSet fresh = rows[lowest(pending)] & within & ~reached;
    reached |= fresh;
    pending = without_lowest(pending) | fresh;
  }
  return reached;
}

/// A graph with the names that its file gave to the nodes.
struct NamedGraph {
  Graph graph;
  std::vector<std::string> names;  ///< empty if nodes go by their numbers
  std::size_t line = 0;            ///< where it starts in its file

  [[nodiscard]] std::string name(int node) const {
    return names.empty() ? std::to_string(node) : names[node];
  }
  /// "a, b, c".
  [[nodiscard]] std::string list(NodeSet nodes) const;
  /// Throws InputError if no node has this name.
  [[nodiscard]] int node_named(const std::string& wanted) const;
};

}  // namespace crayon
