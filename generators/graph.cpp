#include "generators/graph.hpp"

#include <algorithm>

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {

std::vector<std::pair<int, int>> Graph::edges() const {
  std::vector<std::pair<int, int>> list;
  for (int a = 0; a < size(); ++a) {
    for (const int b : Members(rows_[a] & ~first_bits(a))) list.emplace_back(a, b);
  }
  return list;
}

int Graph::largest_degree() const {
  int largest = 0;
  for (const NodeSet row : rows_) largest = std::max(largest, size_of(row));
  return largest;
}

bool Graph::connected() const { return size() > 0 && reachable(rows_, 0, nodes()) == nodes(); }

std::string NamedGraph::list(NodeSet nodes) const {
  std::vector<std::string> parts;
  for (const int node : Members(nodes)) parts.push_back(name(node));
  return join(parts, ", ");
}

int NamedGraph::node_named(const std::string& wanted) const {
  std::vector<std::string> candidates;
  for (int node = 0; node < graph.size(); ++node) {
    candidates.push_back(name(node));
    if (candidates.back() == wanted) return node;
  }
  const std::string hint = names.empty() ? "; its nodes are 0 to " + std::to_string(graph.size() - 1)
                                         : suggestion(wanted, candidates);
  throw InputError("the graph has no node " + in_quotes(wanted) + hint);
}

}  // namespace crayon
