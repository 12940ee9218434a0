// The figures for a paper: the life cycle of the colors, chosen steps, and the table without its unreachable
// cases.
#include "algorithms/load_algorithm.hpp"
#include "checker/report/appendix/life_cycle.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

std::string arrows_of(const Algorithm& algorithm) {
  const Diagram diagram = life_cycle(algorithm, {});
  std::vector<std::string> arrows;
  for (const auto& [from, to, label, is_dashed] : diagram.arrows)
    arrows.push_back(diagram.nodes[from].name + (is_dashed ? " ~" : " -") + label + "> " +
                     diagram.nodes[to].name);
  return join(arrows, "; ");
}

}  // namespace

TEST_CASE("the life cycle has the repaintings that happen, and marks those that might") {
  const std::string figure_one =
      "init -2, 3> head1; init -1> neigh; path -10> head1; head1 -5> head2; head2 -7> path; head2 -8, 9> "
      "fin; neigh -11> init";
  CHECK(arrows_of(load_algorithm("gen6")) == figure_one);
  CHECK(arrows_of(edited("gen6", "11:", "12: fin -> path, stay\n11:")) == figure_one);
  CHECK(arrows_of(load_algorithm(project_path("tests/cases/provable/tree.rules"))) ==
        "new -1> open; new -2, 3> done; open -2, 3> done");
  // This table is wrong, so nothing is proved of it.
  CHECK(arrows_of(algorithm_from_text("algorithm A\ncolors a b c d\n1: a if degree > 40 -> c, stop\n2: a -> "
                                      "b, stop\n3: d -> a, stop\n")) == "a -2> b; a ~1?> c");
}

TEST_CASE("the LaTeX table leaves out what is proved unreachable, and says so") {
  const Workspace workspace;
  CHECK_HAS(
      workspace.run("crayon show gen6 --format latex").out,
      "on every connected graph, the agent never acts on a \\textsf{fin} node. So that case is left out.");
  const std::string show = "crayon show $PROJECT/tests/cases/provable/tree.rules --format latex";
  CHECK(!has(workspace.run(show).out, "\\xi(\\textsf{done}"));
  CHECK_HAS(workspace.run(show + " --every-case").out, "\\xi(\\textsf{done}");
  const std::string proof = workspace
                                .run(
                                    "crayon prove pf5 --class cactus --seed 3 --max-rounds 9 --certificate "
                                    "\"it's.proof\" --format latex")
                                .out;
  CHECK_HAS(proof, "rule \\textsf{7} never fires on a \\textsf{d1} node");
  CHECK_HAS(proof, "checker of crayon " CRAYON_VERSION " has accepted");
  CHECK_HAS(proof, "crayon prove pf5 {-}{-}class cactus {-}{-}seed 3 {-}{-}certificate {\\char13}it");
  CHECK_HAS(proof.substr(proof.size() - 150), "crayon certify");
}

TEST_CASE("replay draws the steps that are asked for") {
  const Workspace workspace;
  REQUIRE(workspace.run("crayon run gen6 --graph Bw --adversary longest --trace t.json").status == 0);
  CHECK(
      workspace
          .run(
              R"(crayon replay t.json --format svg --steps '21, 2-4,end' | grep -Eo '>(step [0-9]+|end)<' | tr -d '\n')")
          .out == ">step 21<>step 2<>step 3<>step 4<>end<");
  CHECK_HAS(workspace.run("crayon replay t.json --steps 20-end -o f.tex && cat f.tex").out, "{step 21");
  for (const auto& [options, error] : std::vector<std::pair<std::string, std::string>>{
           {"--format svg --steps 22", "'22' is no step; this execution has 21 steps"},
           {"--format svg --steps 0", "'0' is no step"},
           {"--format svg --steps 1,,2", "'' is no step"},
           {"--format svg --steps 1-2-3", "'2-3' is no step"},
           {"--format tikz --steps 3-2", "runs backwards"},
           {"--format tikz --steps 1-20,1-21", "at most 40 steps"},
           {"--steps 1", "needs --format tikz or svg"}}) {
    const Finished run = workspace.run("crayon replay t.json " + options);
    CHECK_HAS(run.err, error);
    CHECK(run.status == 2);
  }
}

TEST_CASE("pdflatex and Graphviz take a life cycle, whatever the names", "[tools]") {
  for (const std::string table : {"gen6", "$PROJECT/tests/cases/provable/odd-names.rules"}) {
    const Finished run = Workspace().run(
        "set -e -o pipefail; crayon show " + table +
        " --format tikz >l.tex; pdflatex -interaction=nonstopmode -halt-on-error l.tex; crayon show " +
        table + " --format dot | dot -Tplain | grep -c ^edge");
    INFO(run.out << run.err);
    CHECK(run.status == 0);
  }
  CHECK_HAS(Workspace().run("crayon show $PROJECT/tests/cases/provable/odd-names.rules --format svg").out,
            "&#60;b&#62;");
}

TEST_CASE("the table of bounds and the citation are those of today's files") {
  const std::string table = read_file(project_path("results/claims/bounds.md"));
  for (const std::string& path : files_in("results/claims/proofs")) {
    const std::string bound = proof_checker::text_of(proof_checker::check(read_file(path)).bound.value());
    const std::size_t row = table.find("| " + std::string(split(path, "/.").end()[-2]) + " |");
    REQUIRE(row != std::string::npos);
    CHECK_HAS(table.substr(row, table.find('\n', row) - row), "| " + bound + " |");
  }
  CHECK_HAS(read_file(project_path("CITATION.cff")), "\nversion: " CRAYON_VERSION "\n");
}

}  // namespace crayon::test
