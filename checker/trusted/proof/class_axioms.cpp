// The used nodes are connected. So all edges from a fresh node to used ones lie in one block, and a class
// that restricts its blocks restricts those edges. The nodes above any one node are connected too.
#include <map>

#include "checker/trusted/proof/axioms.hpp"

namespace crayon::proof_checker {
namespace {

Axioms operator+(Axioms some, const Axioms& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

}  // namespace

std::optional<Axioms> axioms_of(std::string_view graph_class) {
  const Axioms no_triangle = {"edge(x, y), edge(y, z), edge(x, z)"};
  // In these two lists, w is in the block of the triangle x, y, z.
  const Axioms triangles_are_blocks = {
      "edge(x, y), edge(y, z), edge(x, z), not same(w, z), edge(x, w), edge(y, w)",
      "edge(x, y), edge(y, z), edge(x, z), not same(w, y), not same(w, z), edge(x, w), "
      "is(x, <fresh>), is(y, <used>), is(w, <used>)",
      "edge(x, y), edge(y, z), edge(x, z), not same(w, y), not same(w, z), edge(x, w), above(y, x), above(w, "
      "x)"};
  const Axioms triangles_are_in_cliques = {
      "edge(x, y), edge(y, z), edge(x, z), not same(w, z), edge(x, w), edge(y, w), not edge(z, w)",
      "edge(x, y), edge(y, z), edge(x, z), not same(w, y), not same(w, z), edge(x, w), "
      "is(x, <fresh>), is(y, <used>), is(w, <used>), not edge(y, w)",
      "edge(x, y), edge(y, z), edge(x, z), not same(w, y), not same(w, z), edge(x, w), "
      "above(y, x), above(w, x), not edge(y, w)",
      // Here z is on a cycle through the last edge of the way, and that is in a triangle.
      "parent(x, a), edge(y, x), edge(y, a), edge(z, a), not is(z, <open>), sees(z, <open>, 2), not edge(z, "
      "x)"};
  // An edge between two open nodes that is not on the way closes a cycle with the way between them.
  const Axioms cycles_share_no_edge = {
      "is(x, <fresh>), sees(x, <used>, 3)",
      "not is(x, <open>), sees(x, <open>, 3)",
      "is(x, <open>), sees_above(x, *, 2)",
      "sees_other(x, <open>, 2)",
      "parent(x, y), is(y, <open>), sees_above(y, *), sees_other(x, <open>)",
      "above(x, y), above(y, z), is(z, <open>), edge(x, z), sees_other(y, <open>)",
      "above(x, y), above(y, z), is(z, <open>), edge(x, z), sees_above(y, *)"};
  const std::map<std::string_view, Axioms> axioms = {
      {"connected", {}},
      {"triangle-free", no_triangle},
      {"phi-free",
       {"is(x, <fresh>), sees(x, <used>, 3), sees(x, *, 4)",
        "not is(x, <open>), sees(x, <open>, 3), sees(x, *, 4)",
        "is(x, <open>), sees_above(x, *, 2), sees(x, *, 4)"}},
      {"subcubic", {"sees(x, *, 4)"}},
      {"cactus", cycles_share_no_edge + triangles_are_blocks},
      // The edges to parents span the nodes that were stood on, so a tree has no others among those.
      {"tree", no_triangle + Axioms{"is(x, <fresh>), sees(x, <used>, 2)", "is(x, <used>), sees_above(x, *)",
                                    "is(x, <used>), sees_other(x, <used>)", "sees_above(a, *)",
                                    "sees_other(a, <used>)", "cyclic"}},
      {"tree-or-cycle",
       {"cyclic, sees(x, *, 3)", "cyclic, not sees(x, *, 2)",
        "not cyclic, is(x, <fresh>), sees(x, <used>, 2)", "not cyclic, edge(x, y), edge(y, z), edge(x, z)",
        "not cyclic, is(x, <used>), sees_above(x, *)", "not cyclic, is(x, <used>), sees_other(x, <used>)",
        "not cyclic, sees_above(a, *)", "not cyclic, sees_other(a, <used>)"}},
      {"cycle-or-biclique-blocks", triangles_are_blocks},
      {"clique-or-triangle-free-blocks", triangles_are_in_cliques}};
  const auto found = axioms.find(graph_class);
  return found == axioms.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace crayon::proof_checker
