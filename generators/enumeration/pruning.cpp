#include "generators/enumeration/pruning.hpp"

#include <algorithm>

#include "generators/block_rules.hpp"
#include "generators/phi_shape.hpp"

namespace crayon {
namespace {

/// docs/architecture.md derives the bounds. Each allows the path, so geng never finds them empty.
std::vector<std::string> geng_arguments(GraphClass graph_class, int nodes) {
  std::vector<std::string> arguments = {"-c", std::to_string(nodes)};
  const auto at_most_edges = [&](int edges) {
    arguments.push_back(std::to_string(nodes - 1) + ":" + std::to_string(edges));
  };
  switch (graph_class) {
    case GraphClass::triangle_free: arguments.emplace_back("-t"); break;
    case GraphClass::subcubic: arguments.emplace_back("-D3"); break;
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

/// The blocks away from the newest node have passed before.
bool allows_new_blocks(GraphClass graph_class, Adjacency rows, int full_size) {
  const int newest = static_cast<int>(rows.size()) - 1;
  for (NodeSet left = rows[newest]; size_of(left) >= 2;) {
    const NodeSet component = reachable(rows, lowest(left), ~bit(newest));
    if (size_of(component & left) >= 2 &&
        !allows_block(graph_class, rows, block_toward(rows, newest, component), full_size))
      return false;
    left &= ~component;
  }
  return true;
}

}  // namespace

void grow_class(GraphClass graph_class, int nodes, GengVisitor visitor) {
  switch (graph_class) {
    case GraphClass::connected:
    case GraphClass::triangle_free:
    case GraphClass::subcubic:
    case GraphClass::tree: break;
    case GraphClass::phi_free: visitor.admits = is_phi_free; break;
    default: visitor.admits = [=](Adjacency rows) { return allows_new_blocks(graph_class, rows, nodes); };
  }
  run_geng(geng_arguments(graph_class, nodes), visitor);
}

}  // namespace crayon
