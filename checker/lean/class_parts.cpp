#include "checker/lean/class_parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "support/text.hpp"

namespace crayon::lean {
namespace {

using namespace term;
using NodePairs = std::vector<std::pair<int, int>>;

Formula has_degree(int least) { return has(x, least, edge(x, y)); }
Formula has_behind(int least) { return has(x, least, edge(x, y) && behind(y, x)); }
Never triangle() { return {edge(x, y), edge(y, z), edge(x, z)}; }

std::vector<Never> beside_triangle(const Never& faults) {
  return {triangle() + Never{edge(x, w), edge(y, w)} + faults,
          triangle() + Never{edge(x, w), behind(y, x), behind(w, x)} + faults};
}

Never copy_of(bool is_induced, int size, const std::function<bool(int, int)>& is_edge) {
  Never never;
  for (int high = 0; high < size; ++high) {
    for (int low = 0; low < high; ++low) {
      never.push_back(is_edge(low, high) ? edge(x + low, x + high) : !same(x + low, x + high));
      if (is_induced && !is_edge(low, high)) never.push_back(!edge(x + low, x + high));
    }
  }
  return never;
}

Never copy_of_cycle(bool is_induced, int size) {
  return copy_of(is_induced, size,
                 [=](int low, int high) { return high == low + 1 || high == low + size - 1; });
}

PartInLean bounded_degree(int most) {
  return {.module = "Degrees",
          .definition = fmt::format("∀ v, G.degree v ≤ {}", most),
          .axioms = {{has_degree(most + 1)}},
          .axioms_text = fmt::format("[[hasDegree {}]]", most + 1),
          .excludes = "excludes_of_degrees",
          .example = "by decide",
          .example_nodes = std::min(most + 1, 3)};
}

PartInLean without_triangles() {
  return {"TriangleFree", "¬G.HasTriangle",          {triangle()},
          "[triangle]",   "excludes_of_no_triangle", "path_has_no_triangle _"};
}

/// By the theorems of Wagner, and of Chartrand and Harary.
PartInLean without_minors(int clique, int one_side, int other_side) {
  const int biclique = one_side + other_side;
  return {.module = "MinorClasses",
          .definition =
              fmt::format("¬G.HasCliqueMinor {} ∧ ¬G.HasBicliqueMinor {} {}", clique, one_side, other_side),
          .axioms = {copy_of(false, clique, [](int, int) { return true; }),
                     copy_of(false, biclique,
                             [=](int low, int high) { return low < one_side && high >= one_side; })},
          .axioms_text = fmt::format("minorAxioms {} {} {}", clique, one_side, other_side),
          .excludes = "excludes_of_no_minors",
          .example = "⟨lacks_larger_minor (by decide), lacks_larger_minor (by decide)⟩"};
}

PartInLean without(const Pattern& pattern) {
  const Graph& graph = pattern.graph();
  NodePairs edges;
  for (int high = 0; high < graph.size(); ++high) {
    for (int low = 0; low < high; ++low) {
      if (graph.adjacent(low, high)) edges.emplace_back(low, high);
    }
  }
  const Never copy = copy_of(pattern.is_induced(), graph.size(),
                             [&](int low, int high) { return graph.adjacent(low, high); });
  if (graph.size() == 3 && edges.size() == 3) return without_triangles();
  const bool leaves_cliques = pattern.is_induced() && graph.size() == 3;
  std::vector<std::string> pairs;
  for (const auto& [low, high] : leaves_cliques ? NodePairs{{0, 1}, {1, 2}} : edges)
    pairs.push_back(fmt::format("({}, {})", low, high));
  const std::string arguments =
      fmt::format("{} {} [{}]", pattern.is_induced(), graph.size(), join(pairs, ", "));
  PartInLean part{"Forbidden",
                  "¬G.Contains " + arguments,
                  {copy},
                  "[copyOf " + arguments + "]",
                  "excludes_of_forbidden",
                  "lacks_larger (by decide)",
                  std::min(graph.size() - 1, 3)};
  if (leaves_cliques) {
    part.axioms = {{!same(x, y), !edge(x, y)}};
    part.axioms_text = "cliqueAxioms";
    part.excludes = "excludes_of_no_induced_path";
  }
  return part;
}

PartInLean of_word(GraphClass::Word word) {
  const std::vector<Never> of_forests = {{!cyclic(), has_behind(2)}, Never{!cyclic()} + triangle()};
  const std::vector<Never> small_triangles = beside_triangle({!same(w, y), !same(w, z)});
  switch (word) {
    case GraphClass::connected:
      return {"Degrees", "True", {}, "[]", "(fun _ => excludes_nothing)", "trivial"};
    case GraphClass::triangle_free: return without_triangles();
    case GraphClass::phi_free:
      return {"PhiFree",
              "¬G.HasPhi",
              {{has_behind(3), has_degree(4)}},
              "phiAxioms",
              "excludes_of_phi_free",
              "path_is_phi_free _"};
    case GraphClass::subcubic: return bounded_degree(3);
    case GraphClass::cactus:
      return {
          "BlockClasses",
          "∀ B, G.IsBlock B → G.IsThin B",
          small_triangles +
              std::vector<Never>{{has_behind(3)}, {has(x, 3, edge(x, y) && relates(Predicate::ahead, y, x))}},
          "cactusAxioms",
          "excludes_of_cactus",
          "fun B _ => path_is_thin _ B"};
    case GraphClass::tree:
      return {"Forests",    "¬G.HasCycle",      of_forests + std::vector<Never>{{cyclic()}},
              "treeAxioms", "excludes_of_tree", "path_has_no_cycle _"};
    case GraphClass::tree_or_cycle:
      return {"Forests",
              "¬G.HasCycle ∨ ∀ v, G.degree v = 2",
              of_forests + std::vector<Never>{{cyclic(), has_degree(3)}, {cyclic(), !has_degree(2)}},
              "treeOrCycleAxioms",
              "excludes_of_tree_or_cycle",
              ".inl (path_has_no_cycle _)"};
    case GraphClass::cycle_or_biclique_blocks:
      return {"BlockClasses",
              "∀ B, G.IsBlock B → G.IsThin B ∨ G.IsBiclique B",
              small_triangles,
              "smallTriangleAxioms",
              "excludes_of_cycles_or_bicliques",
              "fun B _ => .inl (path_is_thin _ B)"};
    case GraphClass::clique_or_triangle_free_blocks:
      return {"BlockClasses",
              "∀ B, G.IsBlock B → G.IsClique B ∨ ¬G.HasTriangleIn B",
              beside_triangle({!same(w, y), !edge(y, w)}) + beside_triangle({!same(w, z), !edge(z, w)}),
              "cliqueTriangleAxioms",
              "excludes_of_cliques_or_no_triangles",
              "fun B _ => .inr (path_has_no_triangle_in _ B)"};
    case GraphClass::bipartite:
      return {"OddCycles",       "G.IsBipartite",         {triangle(), copy_of_cycle(false, 5)},
              "bipartiteAxioms", "excludes_of_bipartite", "path_is_bipartite _"};
    case GraphClass::planar: return without_minors(5, 3, 3);
    case GraphClass::outerplanar: return without_minors(4, 2, 3);
    case GraphClass::chordal:
      return {"Forbidden",
              "∀ last ≥ 3, ¬G.Contains true (last + 1) (cycleEdges last)",
              {copy_of_cycle(true, 4), copy_of_cycle(true, 5)},
              "chordalAxioms",
              "excludes_of_chordal",
              "path_is_chordal _"};
  }
  throw std::logic_error("a class of no kind");
}

}  // namespace

PartInLean in_lean(const ClassPart& part) {
  const auto word = std::ranges::find(class_names(), part.name) - class_names().begin();
  PartInLean found = part.kind == ClassPart::Kind::word     ? of_word(static_cast<GraphClass::Word>(word))
                     : part.kind == ClassPart::Kind::degree ? bounded_degree(part.conditions.most_neighbors)
                                                            : without(part.conditions.forbidden.value());
  found.name = part.name;
  return found;
}

}  // namespace crayon::lean
