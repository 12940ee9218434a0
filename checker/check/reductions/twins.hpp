#pragma once

#include <vector>

#include "checker/model/configuration.hpp"

namespace crayon {

/// The classes of nodes that have the same neighbors, apart from each other. Exchanging two is an
/// automorphism.
class Twins {
 public:
  Twins() = default;
  /// The `fixed` node is nobody's twin.
  Twins(const Graph& graph, int fixed) {
    for (NodeSet left = graph.nodes() & ~bit(fixed); left != 0;) {
      const int first = lowest(left);
      NodeSet same = 0;
      for (const int other : Members(left)) {
        if ((graph.neighbors(first) & ~bit(other)) == (graph.neighbors(other) & ~bit(first)))
          same |= bit(other);
      }
      add(same);
      left &= ~same;
    }
  }

  [[nodiscard]] bool any() const { return !classes_.empty(); }

  /// The twins that stay twins if no exchange may change this configuration, or the `visited` nodes.
  [[nodiscard]] Twins fixing(const Configuration& configuration, NodeSet visited = 0) const {
    Twins finer;
    for (const NodeSet twins : classes_) {
      for (int color = 0; color < 16; ++color) {
        const NodeSet alike = configuration.colored(color, twins & ~bit(configuration.position()));
        finer.add(alike & visited);
        finer.add(alike & ~visited);
      }
    }
    return finer;
  }

  /// Keeps the lowest of each class among nodes that the agent may move to alike.
  [[nodiscard]] NodeSet firsts(NodeSet choices) const {
    for (const NodeSet twins : classes_) choices &= ~without_lowest(choices & twins);
    return choices;
  }

  /// The one among those that exchanges give: in each class the agent comes first, then the colors in order.
  template <int Words>
  [[nodiscard]] PackedConfiguration<Words> sorted(PackedConfiguration<Words> configuration) const {
    const int at = configuration.position();
    for (NodeSet twins : classes_) {
      std::array<int, 16> counts{};
      for (const int node : Members(twins & ~bit(at))) ++counts[configuration.color(node)];
      if (contains(twins, at)) {
        configuration.paint(lowest(twins), configuration.color(at));
        configuration.move_to(lowest(twins));
        twins = without_lowest(twins);
      }
      for (int color = 0; const int node : Members(twins)) {
        while (counts[color] == 0) ++color;
        --counts[color];
        configuration.paint(node, color);
      }
    }
    return configuration;
  }

 private:
  void add(NodeSet twins) {
    if (without_lowest(twins) != 0) classes_.push_back(twins);
  }

  std::vector<NodeSet> classes_;
};

}  // namespace crayon
