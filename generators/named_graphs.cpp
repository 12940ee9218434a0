#include "generators/named_graphs.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// A path through the nodes from `first` to `last`, in a graph of `nodes`.
Graph with_path(int nodes, int first, int last) {
  Graph graph(nodes);
  for (int node = first; node < last; ++node) graph.add_edge(node, node + 1);
  return graph;
}

Graph with_hub(Graph graph, int hub, NodeSet spokes) {
  for (const int node : Members(spokes & ~bit(hub))) graph.add_edge(hub, node);
  return graph;
}

Graph petersen_graph() {
  Graph graph(10);
  for (int node = 0; node < 5; ++node) {
    graph.add_edge(node, (node + 1) % 5);
    graph.add_edge(node, node + 5);
    graph.add_edge(node + 5, (node + 2) % 5 + 5);
  }
  return graph;
}

Graph hypercube(int nodes) {
  Graph graph(nodes);
  for (int node = 0; node < nodes; ++node) {
    for (const int axis : Members(node)) graph.add_edge(node, node ^ 1 << axis);
  }
  return graph;
}

/// "k3,3" for "K3, 3", and "6x6" for "6 × 6".
std::string plainly_spelt(std::string_view name) {
  std::string plain = lower_case(name);
  using Spelling = std::pair<std::string_view, std::string_view>;
  for (const auto& [usual, shortest] :
       {Spelling{"×", "x"}, {" x", "x"}, {"x ", "x"}, {" ,", ","}, {", ", ","}}) {
    // A name has at most one, and so a long text takes one pass.
    if (const std::size_t at = plain.find(usual); at != std::string::npos)
      plain.replace(at, usual.size(), shortest);
  }
  return plain;
}

}  // namespace

Graph grid(int rows, int columns) {
  Graph graph(rows * columns);
  for (int node = 0; node < graph.size(); ++node) {
    if (node % columns > 0) graph.add_edge(node, node - 1);
    if (node >= columns) graph.add_edge(node, node - columns);
  }
  return graph;
}

Graph complete_split(int left, int right, bool left_is_clique) {
  Graph graph(left + right);
  for (int hub = 0; hub < left; ++hub)
    graph = with_hub(graph, hub, graph.nodes() & ~first_bits(left_is_clique ? 0 : left));
  return graph;
}

std::optional<Graph> graph_called(std::string_view name) {
  std::string pattern;
  std::vector<int> numbers;
  for (const char letter : plainly_spelt(name)) {
    const bool is_digit = letter >= '0' && letter <= '9';
    if (is_digit && !pattern.ends_with('#')) numbers.push_back(0);
    if (is_digit) numbers.back() = std::min(1000, 10 * numbers.back() + letter - '0');
    if ((!is_digit || !pattern.ends_with('#')) && letter != '_' && letter != '{' && letter != '}')
      pattern += is_digit ? '#' : letter;
  }
  if (pattern == "petersen") return petersen_graph();
  const std::set<std::string> patterns = {"k#", "c#", "p#", "q#", "k#,#", "#x#"};
  if (!patterns.contains(pattern) || std::ranges::count(name, '#') > 0) return std::nullopt;
  const int first = numbers[0];
  const int nodes = pattern == "q#"    ? 1 << std::min(first, 10)
                    : pattern == "#x#" ? first * numbers[1]
                                       : std::reduce(numbers.begin(), numbers.end());
  if (nodes > max_nodes || nodes < (pattern == "c#" ? 3 : 1))
    throw InputError(in_quotes(name) + " is no simple graph with 1 to " + counted(max_nodes, "node"));
  if (pattern == "#x#") return grid(first, numbers[1]);
  if (pattern[0] == 'k') return complete_split(first, nodes - first, numbers.size() == 1);
  if (pattern == "q#") return hypercube(nodes);
  return with_hub(grid(1, nodes), 0, pattern == "c#" ? bit(nodes - 1) : 0);
}

std::vector<Graph> named_graphs(int nodes) {
  const Graph path = grid(1, nodes);
  if (nodes < 3) return {path};
  const int last = nodes - 1;
  const Graph cycle = with_hub(path, 0, bit(last));
  const Graph fan = with_hub(path, 0, path.nodes());
  std::vector<Graph> graphs = {path, cycle, fan, with_hub(fan, 1, bit(last)), complete_split(nodes, 0, true)};
  graphs.push_back(with_hub(path, 0, path.nodes() & 0xAAAAAAAAAAAAAAAAU));  // a fan with no triangle
  for (int rows = 2; rows * rows <= nodes; ++rows) {
    if (nodes % rows == 0) graphs.push_back(grid(rows, nodes / rows));
  }
  for (const int part : std::set{1, 2, nodes / 3, nodes / 2}) {
    graphs.push_back(complete_split(part, nodes - part));
    graphs.push_back(complete_split(part, nodes - part, true));
    // The cycle loses nodes to a third path, or the graph its last `part` nodes to a tail.
    const int end = last - part;
    if (end >= 3) graphs.push_back(with_hub(with_hub(path, 0, bit(end)), end / 2, bit(last)));
    Graph tailed = with_path(nodes, end, last);
    graphs.push_back(with_hub(tailed, 0, first_bits(end + 1)));
    for (int hub = 0; hub < end; ++hub) tailed = with_hub(tailed, hub, first_bits(end + 1));
    graphs.push_back(tailed);
  }
  return graphs;
}

}  // namespace crayon
