// Classes of the user's own and obstructions, through every command.
#include <nlohmann/json.hpp>

#include "crayon/crayon.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// Each command in turn, with its exit status and a part of its output.
void check_class_runs(const std::vector<std::tuple<std::string, int, std::string>>& runs) {
  const Workspace workspace;
  REQUIRE(workspace.run("crayon show tf5 | sed 's/^class.*/class bipartite and no K2,3  # mine/' >b.rules")
              .status == 0);
  for (const auto& [command, status, words] : runs) {
    const Finished run = workspace.run("exec 2>&1; " + command);
    INFO(command);
    CHECK(run.status == status);
    std::string in_one_line = run.out;
    std::ranges::replace(in_one_line, '\n', ' ');
    CHECK_HAS(in_one_line, words);
  }
}

}  // namespace

TEST_CASE("every command takes a class of parts") {
  check_class_runs({
      {"crayon check b.rules --max-nodes 6", 0,
       "TF5 holds on all 22 bipartite graphs without a subgraph K2,3 with up to 6 nodes"},
      {"crayon check b.rules --max-nodes 6 --json", 0, R"("class":"bipartite and no K2,3")"},
      {"crayon check b.rules --graph Bw --trace t", 1, "the cycle 1-0-2-1 is odd"},
      {"grep format t; crayon replay t", 1, R"("format": 4)"},
      {"crayon check tf5 --class 'no C4' --max-nodes 6", 1, "wrong-stop"},
      {"crayon check gen6 --class 'no P3' --max-nodes 9", 0, "all 2 connected graphs without a subgraph P3"},
      {"crayon check gen6 --class 'max-degree 3 and no P4' --max-nodes 9", 0, "all 5 connected graphs"},
      {"crayon check gen6 --class 'max-degree 3 and no P4' --nodes 9 --shard 0/2", 0, "This is one shard"},
      {"crayon check gen6 --class 'max-degree 3 and no P4' --nodes 9", 2,
       "no connected graph of degree at most 3 without a subgraph P4 has 9 nodes"},
      {"crayon search --colors 2 --class 'no induced P3 and no K4' --nodes 5", 2,
       "no connected graph without an induced P3 or a subgraph K4 has 5 nodes"},
      {"crayon graphs --class claw-free --nodes 5", 2, "'no induced claw'"},
      {"for class in chordal planar tree; do crayon check gen6 --class $class --nodes 1 --journal j$class "
       ">log; "
       "grep -o 'enumeration.*' j$class; done | sort -u | wc -l",
       0, "3"},
      {"crayon check gen6 --class planar --nodes 20", 3, "too many planar graphs"},
      {"crayon graphs --nodes 6 | crayon check gen6 --graphs - --class 'no induced claw'", 0,
       "all 50 supplied"},
      {"crayon graphs --class 'bipartite and max-degree 3' --nodes 9 --count", 0, "101"},
      {"crayon classify --graph 'D~{' --class 'planar and no induced P3 and no K4'", 0,
       "are a subdivided K5"},
      {"crayon classify --graph 'D~{' --class 'no induced P3 and no K4' --json", 0,
       R"("no induced P3":true,"no K4":false,"no induced P3 and no K4":false})"},
      {"crayon hunt pf5 --class 'planar and no K3' --time-limit 86400 --json", 1,
       R"("class":"planar and no K3")"},
      {"crayon search --colors 3 --class 'no induced P3' --max-nodes 5 --journal s -o f.rules; grep ^class "
       "f.rules; crayon merge s",
       0, "class no induced P3"},
      {"for i in 0 1; do crayon check b.rules --max-nodes 8 --shard $i/2 --journal $i; done >log; crayon "
       "merge 0 1",
       0, "bipartite graphs without a subgraph K2,3"},
      {"crayon check b.rules --max-nodes 8 --shard 0/2 --journal 0 --class bipartite", 2,
       "differs in: class"},
      {"crayon merge $PROJECT/tests/stored/journal-4.txt --failing f; cat f", 0, "DE{"},
      {"crayon merge $PROJECT/tests/stored/search-journal-3.txt", 0, "class no induced P3"},
      {"crayon replay $PROJECT/tests/stored/trace-4.json", 1, "outside the class bipartite and no K2,3"},
      {"crayon certify $PROJECT/tests/stored/proof-3.txt", 0,
       "TF5 holds on every bipartite graph without a subgraph K2,3, of any size."},
  });
  CHECK(enumerate("chordal and no K4", 4).size() == 4);
  CHECK(Model::load("tf5").check(6, {.graph_class = "no K3 and no C4"}).graphs == 17);
}

TEST_CASE("check and merge write the failing graphs, or say why not") {
  const std::string sweep = "crayon check pf5 --class connected --max-nodes 7 ";
  check_class_runs({
      {sweep + "--keep-going --failing all", 1, "violated on 245 of 996 graphs"},
      {"wc -l <all; head -n 1 all", 0, "245 DE{"},
      {"crayon graphs --max-nodes 7 | crayon check pf5 --graphs - --failing f >log; cmp f all && echo same",
       0, "same"},
      {"for i in 0 1; do " + sweep +
           "--shard $i/2 --journal $i --failing f$i; done >log; sort f0 f1 | cmp - <(sort all) && echo same",
       0, "same"},
      {"crayon merge 0 1 --failing m >log; cmp m all && echo same", 0, "same"},
      {sweep + "--merge 0 1 --failing n >log; cmp n all && echo same", 0, "same"},
      {sweep + "--merge 0 1 --keep-going", 1, "245"},
      {"crayon merge 0 --failing half; test -e half", 1,
       "half was not written, since the check is unfinished"},
      {sweep + "--keep-going --journal plain >log; crayon merge plain --failing f", 2, "had no --failing"},
      {sweep + "--journal plain --failing f", 2, "differs in: failing"},
      {sweep + "--failing b.rules", 2, "is a rule file"},
      {"crayon check pf5 --graphs all --failing all", 2, "would be overwritten"},
      {"crayon check gen6 --max-nodes 5 --failing all >log && wc -c <all", 0, "0"},
  });
}

TEST_CASE("obstructions tells where TF5 and PF5 work", "[proofs]") {
  const std::string patient = " --time-limit 86400";
  check_class_runs({
      {"crayon obstructions tf5 --max-nodes 7" + patient, 1,
       "Its only obstruction there is the triangle, K3. Up to that size, TF5 fails on each graph that "
       "contains it, "
       "and on no other."},
      {"(crayon show gen6; echo 'never sees(x, *, 3)') >l.rules; crayon obstructions l.rules --max-nodes 3" +
           patient,
       0, "But Gen6 or a lemma of it fails on a graph with"},
      {"crayon obstructions l.rules --max-nodes 4" + patient, 1, "Gen6 or a lemma of it fails on each graph"},
      {"echo old >o; crayon obstructions gen6 --max-nodes 13 -o o; cat o", 0, "the check is incomplete. old"},
      {"crayon obstructions b.rules --max-nodes 5 --induced" + patient, 1,
       "Proved: TF5 holds on every connected graph without an induced K3, of any size."},
      {"crayon obstructions pf5 --max-nodes 6 --class subcubic" + patient, 0, "PF5 has no obstruction"},
      {"crayon obstructions pf5 --max-nodes 7 -o g" + patient, 1,
       "But PF5 still explores some graphs that do"},
      {"crayon check pf5 --graphs g --keep-going", 1, "violated on 4 of 4 graphs"},
      {"crayon obstructions gen6 --max-nodes 12 --time-limit 0.05 --json", 3,
       R"("exact":null,"beyond":"incomplete")"},
      {"crayon obstructions gen6 --max-nodes 13", 3, "too many connected graphs"},
      {"printf 'algorithm A\\ncolors a b\\n1: * -> a, stay' >a.rules; crayon obstructions a.rules "
       "--max-nodes 4",
       1, "none is left"},
      {"crayon obstructions tf5 -o b.rules", 2, "is a rule file"},
  });
  const Workspace workspace;
  const nlohmann::json report =
      nlohmann::json::parse(workspace.run("crayon obstructions pf5 --max-nodes 7 --json" + patient).out);
  CHECK((report["exact"] == false && report["beyond"] == "violated" && report["obstructions"].size() == 4));
  for (const nlohmann::json& obstruction : report["obstructions"]) {
    workspace.write("t", obstruction["counterexample"].dump());
    CHECK(workspace.run("crayon replay t").status == 1);
    CHECK(obstruction["counterexample"]["graph6"] == obstruction["graph6"]);
  }
}

TEST_CASE("a sheet of obstructions is set by pdflatex, and keeps users' text as text", "[tools]") {
  check_class_runs({
      {"crayon show c4 | sed 's/^algorithm.*/algorithm <u>\\\\end{x} \\&_/' >c.rules; for ending in svg html "
       "tex; do "
       "crayon obstructions c.rules --max-nodes 8 --induced --time-limit 86400 -o s.$ending; done",
       1, "obstructions there"},
      {"pdflatex -interaction=nonstopmode -halt-on-error s.tex >log && ! grep -i 'overfull\\|too large' "
       "s.log && grep -c '^.begin{figure' s.tex",
       0, ""},
      {"! grep '<u>' s.svg s.html && grep -o '&#60;u&#62;' s.svg s.html", 0, "s.html:&#60;u&#62;"},
  });
}

}  // namespace crayon::test
