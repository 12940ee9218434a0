// The used nodes are connected. So all edges from a fresh node to used ones lie in one block, and a class
// that restricts its blocks restricts those edges. The nodes above any one node are connected too.
#include <map>

#include "checker/trusted/proof/axioms.hpp"
#include "checker/trusted/proof/formula.hpp"

namespace crayon::proof_checker {
namespace {

Axioms operator+(Axioms some, const Axioms& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

const Axioms no_triangle = {"edge(x, y), edge(y, z), edge(x, z)"};

/// Of a part that is one word; nothing if it is unknown.
std::optional<Axioms> axioms_of(std::string_view word) {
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
      {"clique-or-triangle-free-blocks", triangles_are_in_cliques},
      {"bipartite", no_triangle},
      {"planar", {}},
      {"outerplanar", {}},
      {"chordal", {}}};
  const auto found = axioms.find(word);
  return found == axioms.end() ? std::nullopt : std::optional(found->second);
}

/// Some of the graphs that these parts forbid.
const std::multimap<std::string_view, std::string_view> forbidden_by_word = {
    {"bipartite", "C5"},     {"planar", "K5"},          {"planar", "K3,3"},       {"outerplanar", "K4"},
    {"outerplanar", "K2,3"}, {"chordal", "induced C4"}, {"chordal", "induced C5"}};

void forbid(const Forbidden& graph, ClassAxioms& axioms) {
  const int leaves = graph.size() - 1;
  // These say more than the copies among a few nodes do, or say it at once.
  if (graph.is_star() && (!graph.is_induced || leaves == 1)) return axioms.bound_degree(leaves - 1);
  // In a connected graph, a shortest path between two nodes with no edge would begin with an induced P3.
  if (graph.is_star() && leaves == 2) return axioms.never.push_back("not same(x, y), not edge(x, y)");
  if (graph.size() == 3 && graph.is_edge[0][1] && graph.is_edge[1][2] && graph.is_edge[0][2])
    return axioms.never.push_back(no_triangle[0]);
  axioms.forbidden.push_back(graph);
}

void read_word(Line& line, ClassAxioms& axioms) {
  const std::optional<Axioms> more = axioms_of(line.peek());
  if (!more) throw line.expected("a class");
  const std::string_view word = line.take();
  axioms.never = axioms.never + *more;
  axioms.is_forest = axioms.is_forest || word == "tree";
  for (const auto& [part, graph] : forbidden_by_word) {
    Line text(graph, line.number);
    if (part == word) forbid(read_forbidden(text), axioms);
  }
}

}  // namespace

void ClassAxioms::bound_degree(int most) {
  if (most < largest_count) never.push_back("sees(x, *, " + std::to_string(most + 1) + ")");
}

ClassAxioms read_class(Line& line) {
  constexpr int most_parts = 1000;
  ClassAxioms axioms;
  int parts = 0;
  do {
    if (++parts > most_parts) throw Unreadable(line.number, "a class has at most 1,000 parts");
    if (line.accept("no")) {
      forbid(read_forbidden(line), axioms);
    } else if (line.accept("max-degree")) {
      axioms.bound_degree(line.whole_number(0, 63));
    } else {
      read_word(line, axioms);
    }
  } while (line.accept("and"));
  return axioms;
}

}  // namespace crayon::proof_checker
