#include "generators/enumeration/pruning.hpp"

#include <algorithm>
#include <stdexcept>

#include "generators/blocks.hpp"
#include "generators/phi_shape.hpp"

namespace crayon {
namespace {

/// Each bound allows the path, so geng never finds them empty.
std::vector<std::string> geng_arguments(GraphFamily family, int nodes) {
  std::vector<std::string> arguments = {"-c", std::to_string(nodes)};
  if (family.largest_degree(nodes) < nodes - 1)
    arguments.push_back("-D" + std::to_string(family.largest_degree(nodes)));
  std::optional<int> most_edges;
  for (const ClassPart& part : family.graph_class.parts()) {
    const ClassFacts& facts = part.facts;
    if (part.conditions.forbids_triangles) arguments.emplace_back("-t");
    if (facts.geng_switch != nullptr && facts.geng_switch(nodes) != nullptr)
      arguments.emplace_back(facts.geng_switch(nodes));
    if (facts.most_edges != nullptr)
      most_edges = std::min(facts.most_edges(nodes), most_edges.value_or(nodes * nodes));
  }
  // To newer versions of geng, these two together mean "chordal bipartite", which allows induced 4-cycles.
  const auto is_given = [&](const char* option) { return std::ranges::count(arguments, option) > 0; };
  if (is_given("-b") && is_given("-T")) most_edges = nodes - 1;
  if (most_edges) arguments.push_back(std::to_string(nodes - 1) + ":" + std::to_string(*most_edges));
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
/// Degrees and triangles are left to geng's own switches.
class Pruner {
 public:
  Pruner(const ClassPart& part, int full_size)
      : conditions_(part.conditions), facts_(part.facts), full_size_(full_size), components_(full_size) {}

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
    const bool two_per_component = facts_.edges_in_block && facts_.edges_in_block->most <= 2 &&
                                   degree >= facts_.edges_in_block->from_degree;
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
    if (conditions_.forbids_phi && !is_phi_free(rows)) return false;
    return !conditions_.blocks || std::ranges::all_of(components_[newest], [&](NodeSet component) {
      return allows_block_toward(*conditions_.blocks, rows, newest, component);
    });
  }

 private:
  [[nodiscard]] bool allows_block_toward(const BlockRule& rule, Adjacency rows, int newest,
                                         NodeSet component) const {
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
    const bool must_be_clique = in_triangle && facts_.triangle_blocks != ClassFacts::TriangleBlocks::any;
    if (must_be_clique && (next_to_all & met) != met) return false;
    const bool is_no_cycle = without_lowest(without_lowest(met)) != 0;
    const bool must_be_biclique = is_no_cycle && !rule.clique && !rule.triangle_free;
    if (must_be_biclique && (in_triangle || next_to_all == 0)) return false;
    return allows_block(rule, rows, block_toward(rows, newest, component), full_size_);
  }

  const ClassConditions& conditions_;
  const ClassFacts& facts_;
  int full_size_;
  std::vector<std::vector<NodeSet>> components_;  ///< of the present graph of each size
};

/// Whether a graph has left the part with its last node. This costs more than geng's test for isomorphs, so
/// it comes after that.
bool has_just_left(const ClassConditions& conditions, Adjacency rows) {
  if (conditions.forbidden) return conditions.forbidden->occurs_at_last_node(rows);
  return size_of(rows.back()) > 1 && !can_be_drawn(rows, conditions.surface.value());
}

}  // namespace

void grow_class(GraphFamily family, int nodes, const GengVisitor& visitor) {
  if (nodes > family.most_nodes()) return;
  std::vector<Pruner> pruners;
  std::vector<const ClassConditions*> late_tests;
  for (const ClassPart& part : family.graph_class.parts()) {
    if (part.geng_is_exact) continue;
    if (part.conditions.forbidden || part.conditions.surface) {
      late_tests.push_back(&part.conditions);
    } else {
      pruners.emplace_back(part, nodes);
    }
  }
  if (pruners.empty() && late_tests.empty()) return run_geng(geng_arguments(family, nodes), visitor);
  const auto is_still_in = [&](Adjacency rows) {
    return std::ranges::none_of(late_tests,
                                [&](const ClassConditions* test) { return has_just_left(*test, rows); });
  };
  GengVisitor pruning;
  if (!pruners.empty()) {
    pruning.admits = [&](Adjacency rows) {
      return std::ranges::all_of(pruners, [&](const Pruner& pruner) { return pruner.admits(rows); });
    };
  }
  pruning.descends = [&](Adjacency rows) {
    if (!is_still_in(rows) || (visitor.descends && !visitor.descends(rows))) return false;
    for (Pruner& pruner : pruners) pruner.prepare(rows);
    return true;
  };
  pruning.output = [&](Adjacency rows) {
    if (is_still_in(rows)) visitor.output(rows);
  };
  run_geng(geng_arguments(family, nodes), pruning);
}

}  // namespace crayon
