// The used nodes are connected. So all edges from a fresh node to used ones lie in one block, and a class
// that restricts its blocks restricts those edges. Each line says what never holds.
#include <map>

#include "checker/trusted/proof/argument.hpp"

namespace crayon::proof_checker {

std::optional<std::vector<std::string_view>> axioms_of(std::string_view graph_class) {
  constexpr std::string_view triangle = "edge(x, y), edge(y, z), edge(x, z)";
  // In these four, w is in the block of the triangle x, y, z.
  constexpr std::string_view two_triangles =
      "edge(x, y), edge(y, z), edge(x, z), not same(w, z), edge(x, w), edge(y, w)";
  constexpr std::string_view two_triangles_in_no_clique =
      "edge(x, y), edge(y, z), edge(x, z), not same(w, z), edge(x, w), edge(y, w), not edge(z, w)";
  constexpr std::string_view triangle_and_cycle =
      "edge(x, y), edge(y, z), edge(x, z), not same(w, y), not same(w, z), edge(x, w), "
      "is(x, <fresh>), is(y, <used>), is(w, <used>)";
  constexpr std::string_view triangle_and_cycle_in_no_clique =
      "edge(x, y), edge(y, z), edge(x, z), not same(w, y), not same(w, z), edge(x, w), "
      "is(x, <fresh>), is(y, <used>), is(w, <used>), not edge(y, w)";
  const std::map<std::string_view, std::vector<std::string_view>> axioms = {
      {"connected", {}},
      {"triangle-free", {triangle}},
      {"phi-free", {"is(x, <fresh>), sees(x, <used>, 3), sees(x, *, 4)"}},
      {"subcubic", {"sees(x, *, 4)"}},
      {"cactus", {"is(x, <fresh>), sees(x, <used>, 3)", two_triangles, triangle_and_cycle}},
      {"tree", {"is(x, <fresh>), sees(x, <used>, 2)", triangle}},
      {"tree-or-cycle",
       {"cyclic, sees(x, *, 3)", "cyclic, not sees(x, *, 2)",
        "not cyclic, is(x, <fresh>), sees(x, <used>, 2)", "not cyclic, edge(x, y), edge(y, z), edge(x, z)"}},
      {"cycle-or-biclique-blocks", {two_triangles, triangle_and_cycle}},
      {"clique-or-triangle-free-blocks", {two_triangles_in_no_clique, triangle_and_cycle_in_no_clique}}};
  const auto found = axioms.find(graph_class);
  return found == axioms.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace crayon::proof_checker
