// Proofs on classes of the user's own.
#include "algorithms/load_algorithm.hpp"
#include "checker/prove/prove.hpp"
#include "checker/trusted/proof/axioms.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/containment.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

Graph graph_of(const proof_checker::Matrix& is_edge) {
  Graph graph(static_cast<int>(is_edge.size()));
  for (int a = 0; a < graph.size(); ++a) {
    for (int b = 0; b < a; ++b) {
      if (is_edge[a][b]) graph.add_edge(a, b);
    }
  }
  return graph;
}

/// Whether the checker takes the lemma to follow from the class alone.
bool follows_from(const std::string& graph_class, const std::string& lemma) {
  try {
    proof_checker::check("crayon-proof 3\nalgorithm A\ncolors a b\nclass " + graph_class +
                         "\nabsent stop\n1: * -> a, stop\nunvisited a\nnever " + lemma + "\nend\n");
  } catch (const proof_checker::Wrong& error) {
    return error.unmet != proof_checker::Goal::lemmas;
  }
  return true;
}

}  // namespace

TEST_CASE("the checker reads each forbidden graph as the reader of rule files does", "[proofs][faults]") {
  std::vector<std::string> names = {"claw", "paw", "diamond", "K2", "K10", "K1,2",     "K5,5",
                                    "K3,2", "C3",  "C10",     "P2", "P7",  "IheA@GUAo"};
  for (const Graph& graph : graphs_up_to(GraphClass::connected, 5)) {
    if (graph.size() > 1) names.push_back(to_graph6(graph));
  }
  for (const std::string& name : names) {
    INFO(name);
    proof_checker::Line line(name, 1);
    const Graph read = graph_of(proof_checker::read_forbidden(line).is_edge);
    const Graph meant = class_named("no " + name).parts()[0].conditions.forbidden.value().graph();
    CHECK((read.size() == meant.size() && has_copy(read, meant, true)));
  }
  for (const char* wrong : {"no", "no K11", "no K5,6", "no K1", "no C2", "no Q3", "no K3x", "no D~",
                            "no induced", "tree and", "tree planar", "max-degree"})
    CHECK_THROWS_AS(follows_from(wrong, "cyclic"), proof_checker::Unreadable);
}

TEST_CASE("the checker rules out a forbidden graph, and nothing that only resembles it", "[proofs][faults]") {
  const std::string square = "edge(a, x), edge(x, y), edge(y, z), edge(z, a), not same(a, y), not same(x, z)";
  const std::string no_chord = ", not edge(a, y), not edge(x, z)";
  CHECK(follows_from("no C4", square));
  CHECK(!follows_from("no C4", "edge(a, x), edge(x, y), edge(y, z), edge(z, a)"));
  CHECK(!follows_from("no C5", square));
  CHECK(!follows_from("no induced C4", square));
  for (const char* name : {"no induced C4", "chordal"}) CHECK(follows_from(name, square + no_chord));
  for (const char* name : {"bipartite", "planar", "outerplanar"})
    CHECK(!follows_from(name, square + no_chord));
  CHECK(follows_from("outerplanar", square + ", edge(a, y), edge(x, z)"));
  CHECK(!follows_from("planar", square + ", edge(a, y), edge(x, z)"));
  CHECK(follows_from("no claw", "sees(x, *, 3)"));
  CHECK(!follows_from("no claw", "sees(x, *, 2)"));
  CHECK(!follows_from("no induced claw", "sees(x, *, 3)"));
  CHECK(!follows_from("no paw", "sees(x, *, 3)"));
  CHECK(!follows_from("no induced P3", "edge(x, y), edge(y, z), edge(x, z)"));
  CHECK(!follows_from("no induced K3", "not same(x, y), not edge(x, y)"));
}

TEST_CASE("TF5 is proved on bipartite graphs and without K3, and on no class that has a triangle",
          "[proofs]") {
  const Algorithm tf5 = load_algorithm("tf5");
  for (const char* name : {"bipartite", "no K3"})
    CHECK(prover::prove(tf5, {.family = class_named(name), .most_rounds = 4}).proof);
  const std::string proof =
      prover::prove(tf5, {.family = class_named("no K3"), .most_rounds = 4}).certificate;
  for (const std::string name : {"no K4", "no paw", "no induced P3", "outerplanar", "chordal"}) {
    std::string forged = proof;
    CHECK_THROWS_AS(proof_checker::check(forged.replace(forged.find("class no K3") + 6, 5, name)),
                    proof_checker::Wrong);
  }
}

TEST_CASE("a proof that needs a forbidden graph is found, accepted, and confirmed by cvc5",
          "[proofs][tools]") {
  const Workspace workspace;
  const std::string lemma =
      "never edge(a, x), edge(x, y), edge(y, z), edge(z, a), not same(a, y), not same(x, z)\n";
  workspace.write("square.rules", edited("pf5", "class phi-free", "class phi-free and no C4").text + lemma);
  for (const std::string rules : {"square.rules", "$PROJECT/tests/cases/provable/cliques.rules"}) {
    INFO(rules);
    CHECK(workspace
              .run("crayon prove " + rules +
                   " --max-rounds 6 --certificate p >log && crayon certify p --smtlib s >log && "
                   "timeout 300 cvc5 --lang smt2 s | sort -u")
              .out == "unsat\n");
  }
}

}  // namespace crayon::test
