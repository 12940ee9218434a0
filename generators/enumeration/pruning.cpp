#include "generators/enumeration/pruning.hpp"

#include <algorithm>
#include <stdexcept>

#include "generators/block_rules.hpp"
#include "generators/phi_shape.hpp"

namespace crayon {
namespace {

/// docs/architecture.md derives the bounds. Each allows the path, so geng never finds them empty.
std::vector<std::string> geng_arguments(GraphFamily family, int nodes) {
  std::vector<std::string> arguments = {"-c", std::to_string(nodes)};
  const auto at_most_edges = [&](int edges) {
    arguments.push_back(std::to_string(nodes - 1) + ":" + std::to_string(edges));
  };
  if (family.largest_degree(nodes) < nodes - 1)
    arguments.push_back("-D" + std::to_string(family.largest_degree(nodes)));
  switch (family.graph_class) {
    case GraphClass::triangle_free: arguments.emplace_back("-t"); break;
    case GraphClass::phi_free: at_most_edges(std::max(3 * nodes / 2, 7 * (nodes - 1) / 4)); break;
    case GraphClass::cactus: at_most_edges(3 * (nodes - 1) / 2); break;
    case GraphClass::tree: at_most_edges(nodes - 1); break;
    case GraphClass::tree_or_cycle:
      at_most_edges(nodes);
      if (nodes >= 5) arguments.emplace_back("-tf");
      break;
    default: break;
  }
  return arguments;
}

/// The block in which `node` meets `component`, a component of the graph without it.
NodeSet block_toward(Adjacency rows, int node, NodeSet component) {
  NodeSet block = component;
  for (const int cut : Members(component)) {
    if (contains(block, cut) && size_of(rows[cut]) > 1)
      block &= reachable(rows, node, (block | bit(node)) & ~bit(cut)) | bit(cut);
  }
  return block | bit(node);
}

/// Judges a new node by how it meets the components of the graph before it, which has passed already.
class Pruner {
 public:
  Pruner(GraphClass graph_class, int full_size)
      : graph_class_(graph_class), full_size_(full_size), components_(full_size) {}

  /// geng is about to try every way of adding a node to this graph.
  void prepare(Adjacency rows) {
    if (size_of(rows.back()) < size_of(std::ranges::max(rows, {}, size_of)))
      throw std::logic_error("this geng does not add nodes of maximum degree");
    std::vector<NodeSet>& components = components_[rows.size()];
    components.clear();
    for (NodeSet left = first_bits(static_cast<int>(rows.size())); left != 0; left &= ~components.back())
      components.push_back(reachable(rows, lowest(left), left));
  }

  [[nodiscard]] bool admits(Adjacency rows) const {
    const int newest = static_cast<int>(rows.size()) - 1;
    const int degree = size_of(rows[newest]);
    const bool two_per_component =
        graph_class_ == GraphClass::cactus || (graph_class_ == GraphClass::phi_free && degree >= 4);
    int apart = 0;
    for (const NodeSet component : components_[newest]) {
      const NodeSet met = rows[newest] & component;
      if (met == 0) ++apart;
      if (two_per_component && without_lowest(without_lowest(met)) != 0) return false;
    }
    const int later_nodes = full_size_ - newest - 1;
    if (later_nodes == 0 && apart > 0) return false;
    // geng adds nodes of maximum degree, so each later one has at least this degree and joins half as many
    // components.
    if (two_per_component && apart < later_nodes * ((degree + 1) / 2 - 1)) return false;
    if (graph_class_ == GraphClass::phi_free) return is_phi_free(rows);
    return std::ranges::all_of(
        components_[newest], [&](NodeSet component) { return allows_block_toward(rows, newest, component); });
  }

 private:
  [[nodiscard]] bool allows_block_toward(Adjacency rows, int newest, NodeSet component) const {
    const NodeSet met = rows[newest] & component;
    if (without_lowest(met) == 0) return true;
    NodeSet next_to_all = component;
    NodeSet next_to_some = 0;
    for (const int node : Members(met)) {
      next_to_all &= rows[node] | bit(node);
      next_to_some |= rows[node];
    }
    // Most candidates fall to these, which are cheaper than finding the block.
    const bool in_triangle = (next_to_some & met) != 0;
    if (in_triangle && (next_to_all & met) != met) return false;
    const bool must_be_biclique =
        graph_class_ == GraphClass::cycle_or_biclique_blocks && without_lowest(without_lowest(met)) != 0;
    if (must_be_biclique && (in_triangle || next_to_all == 0)) return false;
    return allows_block(graph_class_, rows, block_toward(rows, newest, component), full_size_);
  }

  GraphClass graph_class_;
  int full_size_;
  std::vector<std::vector<NodeSet>> components_;  ///< of the present graph of each size
};

}  // namespace

void grow_class(GraphFamily family, int nodes, const GengVisitor& visitor) {
  if (nodes > family.most_nodes()) return;
  const GraphClass graph_class = family.graph_class;
  const bool geng_knows_it = graph_class == GraphClass::connected ||
                             graph_class == GraphClass::triangle_free ||
                             graph_class == GraphClass::subcubic || graph_class == GraphClass::tree;
  if (geng_knows_it) return run_geng(geng_arguments(family, nodes), visitor);
  Pruner pruner(graph_class, nodes);
  const auto descends = [&](Adjacency rows) {
    if (visitor.descends && !visitor.descends(rows)) return false;
    pruner.prepare(rows);
    return true;
  };
  run_geng(geng_arguments(family, nodes),
           {[&](Adjacency rows) { return pruner.admits(rows); }, descends, visitor.output});
}

}  // namespace crayon
