#include "generators/blocks.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>

namespace crayon {

std::vector<NodeSet> blocks_of(const Graph& graph) {
  struct EdgeData {
    std::size_t block = 0;
  };
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, EdgeData> copy(
      graph.size());
  for (const auto& [a, b] : graph.edges()) boost::add_edge(a, b, copy);
  std::vector<NodeSet> blocks(boost::biconnected_components(copy, boost::get(&EdgeData::block, copy)));
  for (const auto edge : boost::make_iterator_range(boost::edges(copy))) {
    blocks[copy[edge].block] |=
        bit(static_cast<int>(boost::source(edge, copy))) | bit(static_cast<int>(boost::target(edge, copy)));
  }
  return blocks;
}

bool is_cycle(Adjacency rows, NodeSet block) {
  for (const int node : Members(block)) {
    if (size_of(rows[node] & block) != 2) return false;
  }
  return true;
}

bool is_clique(Adjacency rows, NodeSet block) {
  for (const int node : Members(block)) {
    if ((block & ~rows[node]) != bit(node)) return false;
  }
  return true;
}

bool is_biclique(Adjacency rows, NodeSet block) {
  const NodeSet far_side = rows[lowest(block)] & block;
  for (const int node : Members(block)) {
    if ((rows[node] & block) != (contains(far_side, node) ? block & ~far_side : far_side)) return false;
  }
  return true;
}

NodeSet find_triangle(Adjacency rows, NodeSet within) {
  for (const int a : Members(within)) {
    for (const int b : Members(rows[a] & within & ~first_bits(a))) {
      if (const NodeSet common = rows[a] & rows[b] & within) return bit(a) | bit(b) | bit(lowest(common));
    }
  }
  return 0;
}

bool allows_block(const BlockRule& rule, Adjacency rows, NodeSet block, int nodes) {
  const bool may_be_cycle = rule.cycle || (rule.whole_cycle && size_of(block) == nodes);
  return size_of(block) <= 2 || (may_be_cycle && is_cycle(rows, block)) ||
         (rule.biclique && is_biclique(rows, block)) || (rule.clique && is_clique(rows, block)) ||
         (rule.triangle_free && find_triangle(rows, block) == 0);
}

}  // namespace crayon
