// What a window knows of a class. The used nodes are connected, so all of a fresh node's edges to them lie in
// one block, and a class that restricts its blocks restricts those edges. The nodes above any one node are
// connected too.
#include "algorithms/lemma_parser.hpp"
#include "checker/prove/window.hpp"

namespace crayon::prover {
namespace {

/// That the slots do not have the copy that they have in the present model; nothing if they have none.
std::optional<Wires> clause_against(const Pattern& pattern, const Window& window) {
  const auto edge = [&](int a, int b) { return window.now.slots[a].edge[b]; };
  Graph graph(window.size());
  for (int a = 0; a < window.size(); ++a) {
    for (int b = 0; b < a; ++b) {
      if (window.circuit.value(edge(a, b))) graph.add_edge(a, b);
    }
  }
  const std::optional<std::vector<int>> slots = pattern.find_in(graph.rows());
  if (!slots) return std::nullopt;
  // Its edges say that the slots are present.
  Wires clause;
  for (int a = 0; a < pattern.graph().size(); ++a) {
    for (int b = 0; b < a; ++b) {
      const Wire is_edge = edge((*slots)[a], (*slots)[b]);
      if (pattern.graph().adjacent(a, b)) clause.push_back(-is_edge);
      if (!pattern.graph().adjacent(a, b) && pattern.is_induced()) clause.push_back(is_edge);
    }
  }
  return clause;
}

class ClassClauses {
 public:
  explicit ClassClauses(Window& window) : window_(window), circuit_(window.circuit) {}

  void bound_degree(int most) {
    for (int node = 0; node < window_.size() && most < window_.vocabulary.cap; ++node)
      circuit_.require({-sees(node, any_node, most + 1)});
  }

  /// For fresh nodes with at least this degree.
  void bound_used_neighbors(int most, int degree = 0) {
    for (int node = 0; node < window_.size(); ++node)
      circuit_.require({-is(node, fresh_node), -sees(node, used_node, most + 1),
                        degree == 0 ? never : -sees(node, any_node, degree)});
  }

  void forbid_triangles(Wire when = always) {
    for_each_triangle([&](int a, int b, int c) {
      if (a < b && b < c) circuit_.require({-when, -edge(a, b), -edge(b, c), -edge(a, c)});
    });
  }

  void be_acyclic() { circuit_.require({-window_.is_cyclic}); }

  void be_clique() {
    for (int a = 0; a < window_.size(); ++a) {
      for (int b = 0; b < a; ++b) circuit_.require({-is(a, any_node), -is(b, any_node), edge(a, b)});
    }
  }

  /// There are far too many ways to place the pattern on the slots, so only those in the solver's models are
  /// ruled out.
  void forbid(const Pattern& pattern) {
    circuit_.screen_models([&pattern, &window = window_] { return clause_against(pattern, window); });
  }

  void be_tree_or_cycle() {
    const Wire is_cyclic = window_.is_cyclic;
    for (int node = 0; node < window_.size(); ++node) {
      circuit_.require({-is_cyclic, -sees(node, any_node, 3)});
      circuit_.require({-is_cyclic, -is(node, any_node), sees(node, any_node, 2)});
      circuit_.require({is_cyclic, -is(node, fresh_node), -sees(node, used_node, 2)});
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
        require_if({is(a, fresh_node), -is(b, fresh_node), -is(d, fresh_node)}, edge(b, d));
        require_if({is_above(b, a), is_above(d, a)}, edge(b, d));
      }
    });
  }

 private:
  Wire is(int node, Trait trait) { return window_.is(window_.now, node, trait); }
  Wire is_above(int node, int other) { return window_.is_above(window_.now, node, other); }
  Wire sees(int node, Trait trait, int count) { return window_.sees(window_.now, node, trait, count); }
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

void require_facts_on_way(Window& window, Window::View& view, const ClassFacts& facts, Wire active) {
  const auto forbid = [&](const std::string& conditions) {
    window.assume(view, lemma_from_text(conditions), active);
  };
  const ClassFacts::EdgesInBlock bound = facts.edges_in_block.value_or(ClassFacts::EdgesInBlock{max_degree});
  if (facts.triangle_blocks == ClassFacts::TriangleBlocks::cliques)
    forbid(
        "parent(x, a), edge(y, x), edge(y, a), edge(z, a), not is(z, <open>), sees(z, <open>, 2), not "
        "edge(z, x)");
  if (facts.is_forest() || facts.is_tree_or_cycle) {
    // The edges to parents span the nodes that were stood on.
    const std::string in_tree = facts.is_forest() ? "" : "not cyclic, ";
    for (const char* extra_edge : {"is(x, <used>), sees_above(x, *)", "is(x, <used>), sees_other(x, <used>)",
                                   "sees_above(a, *)", "sees_other(a, <used>)"})
      forbid(in_tree + extra_edge);
  } else if (bound.most == 2) {
    const std::string has_degree =
        bound.from_degree > 0 ? ", sees(x, *, " + std::to_string(bound.from_degree) + ")" : "";
    forbid("not is(x, <open>), sees(x, <open>, 3)" + has_degree);
    forbid("is(x, <open>), sees_above(x, *, 2)" + has_degree);
    if (bound.from_degree > 0) return;
    // No edge of the way is on two cycles.
    forbid("sees_other(x, <open>, 2)");
    forbid("parent(x, y), is(y, <open>), sees_above(y, *), sees_other(x, <open>)");
    forbid("above(x, y), above(y, z), is(z, <open>), edge(x, z), sees_other(y, <open>)");
    forbid("above(x, y), above(y, z), is(z, <open>), edge(x, z), sees_above(y, *)");
  }
}

void require_facts(ClassClauses& clauses, const ClassFacts& facts) {
  if (facts.is_tree_or_cycle) return clauses.be_tree_or_cycle();
  if (facts.is_forest()) clauses.be_acyclic();
  if (facts.is_clique) clauses.be_clique();
  for (const Pattern& pattern : facts.absent) clauses.forbid(pattern);
  if (const auto& edges = facts.edges_in_block) clauses.bound_used_neighbors(edges->most, edges->from_degree);
  switch (facts.triangle_blocks) {
    case ClassFacts::TriangleBlocks::any: break;
    case ClassFacts::TriangleBlocks::cliques: clauses.triangle_blocks_are_cliques(true); break;
    case ClassFacts::TriangleBlocks::triangles: clauses.triangle_blocks_are_cliques(false); break;
    case ClassFacts::TriangleBlocks::none: clauses.forbid_triangles(); break;
  }
}

}  // namespace

void require_class_on_way(Window& window, Window::View& view, GraphFamily family, Wire active) {
  if (!window.vocabulary.has(means::tree)) return;
  for (const ClassPart& part : family.graph_class.parts())
    require_facts_on_way(window, view, part.facts, active);
}

void require_class(Window& window, GraphFamily family) {
  ClassClauses clauses(window);
  clauses.bound_degree(family.largest_degree());
  require_class_on_way(window, window.now, family, always);
  for (const ClassPart& part : family.graph_class.parts()) require_facts(clauses, part.facts);
}

}  // namespace crayon::prover
