#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// Makes a graph from nodes that go by names. Throws InputError with the cause alone.
class GraphBuilder {
 public:
  int add_node(std::string_view name);
  /// An edge may be given more than once.
  void add_edge(std::string_view a, std::string_view b);
  /// Nodes are numbered in the order of their names if all are numbers, else in order of appearance.
  [[nodiscard]] NamedGraph build(std::size_t line) const;

 private:
  std::vector<std::string> names_;
  Graph graph_{max_nodes};
};

/// "0-1 1-2" or "a-b, b-c", or the number of the only node. Throws InputError with the cause alone.
NamedGraph parse_edges(std::string_view text);
/// The two ends of "a-b", "a--b" or "a–b", or else the word itself.
std::vector<std::string> split_at_dash(std::string_view word);

/// Takes off brackets that open in the first word and close in the last, as in "(0" and "1)".
void strip_brackets(std::string& first, std::string& last);

}  // namespace crayon
