#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generators/formats/document.hpp"
#include "generators/formats/words.hpp"
#include "generators/graph.hpp"

namespace crayon {

/// Makes a graph from nodes that go by names. Errors point to the line of the document with that `index`.
class GraphBuilder {
 public:
  explicit GraphBuilder(const Document& document) : document_(&document) {}

  int add_node(std::size_t index, std::string_view name);
  /// Adds the nodes `first`, `first` + 1, and so on.
  void add_numbered_nodes(std::size_t index, std::uint64_t first, std::uint64_t count);
  /// An edge may be given more than once. Returns whether it is new.
  bool add_edge(std::size_t index, std::string_view a, std::string_view b);
  bool add_edge(std::size_t index, const LinkedEnds& edge);
  /// After this call, an edge to a node that was not added is an error.
  void close_nodes() { closed_ = true; }
  /// Refuses a word without quotes that is more likely a piece of some other notation than a name.
  void require_bare_name(std::size_t index, std::string_view word) const;

  /// Nodes are numbered in the order of their names if all are numbers, else in order of appearance.
  [[nodiscard]] NamedGraph build(std::size_t index) const;

 private:
  const Document* document_;
  std::vector<std::string> names_;
  Graph graph_{max_nodes};
  bool closed_ = false;
};

}  // namespace crayon
