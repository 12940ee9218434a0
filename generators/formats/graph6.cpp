#include "generators/formats/graph6.hpp"

#include <algorithm>
#include <bit>

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr char zero = '?';

bool is_digit6(char letter) { return letter >= zero && letter <= '~'; }

/// Reads characters as a string of bits, six each.
class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {
    const auto bad = std::ranges::find_if_not(text, is_digit6);
    if (bad != text.end())
      throw InputError("the character " + in_quotes(std::string(1, *bad)) +
                       " cannot occur in graph6 or sparse6");
  }
  [[nodiscard]] std::size_t left() const { return 6 * text_.size() - position_; }
  std::uint64_t take(int bits) {
    if (left() < static_cast<std::size_t>(bits))
      throw InputError("truncated graph6 or sparse6: the number of nodes is cut off");
    std::uint64_t value = 0;
    for (; bits > 0; --bits, ++position_)
      value = value << 1 | ((text_[position_ / 6] - zero) >> (5 - position_ % 6) & 1);
    return value;
  }

 private:
  std::string_view text_;
  std::size_t position_ = 0;
};

int take_node_count(BitReader& bits) {
  std::uint64_t nodes = bits.take(6);
  if (nodes == 63) {
    const std::uint64_t high = bits.take(6);
    nodes = high == 63 ? bits.take(36) : high << 12 | bits.take(12);
  }
  require_node_count(nodes);
  return static_cast<int>(nodes);
}

Graph parse_dense(std::string_view text) {
  BitReader bits(text);
  Graph graph(take_node_count(bits));
  const std::size_t needed = (graph.size() * (graph.size() - 1) / 2 + 5) / 6;
  if (bits.left() / 6 != needed) {
    throw InputError(std::string(bits.left() / 6 < needed ? "truncated" : "overlong") +
                     " graph6: " + counted(graph.size(), "node") + " need " + counted(needed, "character") +
                     " of edges, but there are " + std::to_string(bits.left() / 6));
  }
  for (int b = 1; b < graph.size(); ++b) {
    for (int a = 0; a < b; ++a) {
      if (bits.take(1) != 0) graph.add_edge(a, b);
    }
  }
  if (bits.take(static_cast<int>(bits.left())) != 0)
    throw InputError("damaged graph6: its last character has bits beyond the last edge");
  return graph;
}

/// Some writers add a whole character where the edges end with one. Its first bit may be 0, as in all
/// padding.
bool is_sparse_padding(BitReader rest) {
  constexpr std::uint64_t last_five = 31;
  return rest.left() < 6 || (rest.left() == 6 && (rest.take(6) & last_five) == last_five);
}

Graph take_sparse_edges(BitReader& bits, int nodes) {
  Graph graph(nodes);
  const int width = static_cast<int>(std::bit_width(static_cast<unsigned>(nodes - 1)));
  int current = 0;
  BitReader after_last_edge = bits;
  while (bits.left() > static_cast<std::size_t>(width)) {
    current += static_cast<int>(bits.take(1));
    const int other = static_cast<int>(bits.take(width));
    if (current >= nodes || other >= nodes) break;
    if (other > current) {
      current = other;
      continue;
    }
    if (other == current)
      throw InputError("a loop at node " + std::to_string(current) + ": graphs must be simple");
    if (graph.adjacent(other, current)) {
      throw InputError("multiple edges between nodes " + std::to_string(other) + " and " +
                       std::to_string(current) + ": graphs must be simple");
    }
    graph.add_edge(other, current);
    after_last_edge = bits;
  }
  if (!is_sparse_padding(after_last_edge))
    throw InputError("truncated or overlong sparse6: it does not end with its last edge");
  return graph;
}

Graph parse_increment(std::string_view text, const Graph* previous) {
  if (previous == nullptr) throw InputError("incremental sparse6 with no graph before it");
  BitReader bits(text);
  const Graph changes = take_sparse_edges(bits, previous->size());
  std::vector<NodeSet> rows;
  for (int node = 0; node < changes.size(); ++node)
    rows.push_back(previous->neighbors(node) ^ changes.neighbors(node));
  return Graph(rows);
}

}  // namespace

void require_node_count(std::uint64_t nodes) {
  if (nodes == 0) throw InputError("a graph with no nodes");
  if (nodes > max_nodes)
    throw InputError("a graph with " + with_commas(nodes) + " nodes: more than 64 nodes are not supported");
}

std::string to_graph6(const Graph& graph) {
  const int nodes = graph.size();
  const auto digit = [](int value) { return static_cast<char>(zero + value); };
  std::string text = nodes < 63 ? std::string(1, digit(nodes))
                                : std::string{'~', zero, digit(nodes >> 6), digit(nodes & 63)};
  int position = 0;
  for (int b = 1; b < nodes; ++b) {
    for (int a = 0; a < b; ++a, ++position) {
      if (position % 6 == 0) text += zero;
      if (graph.adjacent(a, b)) text.back() = static_cast<char>(text.back() + (32 >> position % 6));
    }
  }
  return text;
}

bool looks_like_graph6(std::string_view text) {
  if (text.starts_with(">>")) return true;
  if (text.find_first_of(":;&+") == 0) text.remove_prefix(1);
  return !text.empty() && std::ranges::all_of(text, is_digit6);
}

bool is_graph6(std::string_view text) {
  try {
    return looks_like_graph6(text) && parse_graph6(text).size() > 0;
  } catch (const InputError&) {
    return false;
  }
}

std::vector<std::string> to_graph6(const std::vector<Graph>& graphs) {
  std::vector<std::string> lines;
  for (const Graph& graph : graphs) lines.push_back(to_graph6(graph));
  return lines;
}

Graph parse_graph6(std::string_view text, const Graph* previous) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
    if (text.starts_with(header)) text.remove_prefix(header.size());
  }
  if (text.find_first_of("&+") == 0 || text.starts_with(">>digraph6<<"))
    throw InputError("a directed graph (digraph6): graphs must be undirected");
  if (text.starts_with(';')) return parse_increment(text.substr(1), previous);
  if (!text.starts_with(':')) return parse_dense(text);
  BitReader bits(text.substr(1));
  const int nodes = take_node_count(bits);
  return take_sparse_edges(bits, nodes);
}

}  // namespace crayon
