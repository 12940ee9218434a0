// What a window knows of a class. The used nodes are connected, so all of a fresh node's edges to them lie in
// one block, and a class that restricts its blocks restricts those edges.
#include "checker/prove/window.hpp"

namespace crayon::prover {
namespace {

class ClassClauses {
 public:
  explicit ClassClauses(Window& window) : window_(window), circuit_(window.circuit) {}

  void bound_degree(int most) {
    for (int node = 0; node < window_.size() && most < window_.cap; ++node)
      circuit_.require({-sees(node, any_trait, most + 1)});
  }

  /// For fresh nodes with at least this degree.
  void bound_used_neighbors(int most, int degree = 0) {
    for (int node = 0; node < window_.size(); ++node)
      circuit_.require({-is(node, fresh_trait), -sees(node, used_trait, most + 1),
                        degree == 0 ? never : -sees(node, any_trait, degree)});
  }

  void forbid_triangles(Wire when = always) {
    for_each_triangle([&](int a, int b, int c) {
      if (a < b && b < c) circuit_.require({-when, -edge(a, b), -edge(b, c), -edge(a, c)});
    });
  }

  void be_tree_or_cycle() {
    const Wire is_cyclic = window_.is_cyclic;
    for (int node = 0; node < window_.size(); ++node) {
      circuit_.require({-is_cyclic, -sees(node, any_trait, 3)});
      circuit_.require({-is_cyclic, -is(node, any_trait), sees(node, any_trait, 2)});
      circuit_.require({is_cyclic, -is(node, fresh_trait), -sees(node, used_trait, 2)});
    }
    forbid_triangles(-is_cyclic);
  }

  /// If a node d is in the block of a triangle, that block is a clique. Unless `may_grow`, it is the
  /// triangle.
  void triangle_blocks_are_cliques(bool may_grow) {
    for_each_triangle([&](int a, int b, int c) {
      for (int d = 0; d < window_.size(); ++d) {
        if (d == a || d == b || d == c) continue;
        const auto require_if = [&](Wires premise, Wire conclusion) {
          premise.insert(premise.end(),
                         {edge(a, b), edge(b, c), edge(a, c), edge(a, d), may_grow ? -conclusion : always});
          for (Wire& wire : premise) wire = -wire;
          circuit_.require(premise);
        };
        if (a < b) require_if({edge(b, d)}, edge(c, d));
        require_if({is(a, fresh_trait), -is(b, fresh_trait), -is(d, fresh_trait)}, edge(b, d));
      }
    });
  }

 private:
  Wire is(int node, int trait) { return window_.holds_at(window_.now, Atom::Kind::is, node, trait); }
  Wire sees(int node, int trait, int count) {
    return window_.holds_at(window_.now, Atom::Kind::sees, node, trait, count);
  }
  [[nodiscard]] Wire edge(int a, int b) const { return window_.now.slots[a].edge[b]; }

  template <class Visit>
  void for_each_triangle(const Visit& visit) const {
    for (int a = 0; a < window_.size(); ++a) {
      for (int b = 0; b < window_.size(); ++b) {
        for (int c = 0; c < window_.size(); ++c) {
          if (a != b && b != c && a != c) visit(a, b, c);
        }
      }
    }
  }

  Window& window_;
  Circuit& circuit_;
};

}  // namespace

void require_class(Window& window, GraphFamily family) {
  ClassClauses clauses(window);
  clauses.bound_degree(family.most_neighbors);
  const ClassDescription& description = description_of(family.graph_class);
  clauses.bound_degree(description.conditions.most_neighbors);
  if (description.facts.is_tree_or_cycle) return clauses.be_tree_or_cycle();
  if (const auto& edges = description.facts.edges_in_block)
    clauses.bound_used_neighbors(edges->most, edges->from_degree);
  switch (description.facts.triangle_blocks) {
    case ClassFacts::TriangleBlocks::any: break;
    case ClassFacts::TriangleBlocks::cliques: clauses.triangle_blocks_are_cliques(true); break;
    case ClassFacts::TriangleBlocks::triangles: clauses.triangle_blocks_are_cliques(false); break;
    case ClassFacts::TriangleBlocks::none: clauses.forbid_triangles(); break;
  }
}

}  // namespace crayon::prover
