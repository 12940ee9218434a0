// Lemmas in rule files, through each command and the library.
#include "algorithms/load_algorithm.hpp"
#include "algorithms/stay_elimination.hpp"
#include "crayon/crayon.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// The lemma is on line 17.
std::string gen6_claiming(const std::string& conditions) {
  return load_algorithm("gen6").text + "never " + conditions + "\n";
}

struct LemmaRun {
  std::string script;
  int status;
  std::string output;
};

void check_lemma_runs(const std::vector<LemmaRun>& runs) {
  const Workspace workspace;
  workspace.write("late.rules", gen6_claiming("is(x, neigh), is(y, path), edge(x, y)"));
  workspace.write("first.rules", gen6_claiming("edge(a, x), older(x, a)"));
  workspace.write("true.rules", gen6_claiming("is(a, fin), older(x, y)"));
  workspace.write("large.rules", gen6_claiming("total(path, 12)"));
  for (const auto& [script, status, output] : runs) {
    INFO(script);
    const Finished run = workspace.run("exec 2>&1; " + script);
    CHECK(run.status == status);
    CHECK_HAS(run.out, output);
  }
}

}  // namespace

TEST_CASE("a mistake in a lemma is reported with its place and cause", "[lemmas]") {
  const auto error_in = [](const std::string& lines) {
    return input_error(
        [&] { algorithm_from_text("algorithm A\ncolors w b\n1: * -> b, stop\n" + lines, "f"); });
  };
  for (const auto& [line, error] : std::vector<std::pair<std::string, std::string>>{
           {"never", "f:4:6: expected a condition"},
           {"never iz(x, w)", "f:4:7: unknown condition 'iz'"},
           {"never is(v, w)", "f:4:10: expected a node: a, s, p, x, y or z"},
           {"never is(x, red)", "f:4:13: unknown color 'red'"},
           {"never is(x, <opn>)", "f:4:14: unknown word for a node's past 'opn'; did you mean 'open'?"},
           {"never is(x, <open> <left>)", "f:4:21: 'left' contradicts a word before it"},
           {"never is(x, w) and is(y, b)", "f:4:16: expected ',' or the end of the line"},
           {"never is(x, w),", "f:4:16: expected a condition"},
           {"never is(x, w", "f:4:14: expected ')'"},
           {"never total(w, 0)", "f:4:16: expected a number from 1 to 17"},
           {"never sees_older(x, w, 2)", "f:4:22: expected ')'"},
           {"never memory(q)", "f:4:7: this speaks of a state, but no 'memory' line comes before"},
           {"nevr is(x, w)", "f:4:1: unknown keyword 'nevr'; did you mean 'never'?"}})
    CHECK_HAS(error_in(line), error);
  CHECK_HAS(input_error([] { algorithm_from_text("algorithm A\nnever cyclic\n", "f"); }),
            "f:2:1: the 'colors' line must come before a lemma");
}

TEST_CASE("a line with an arrow is a rule, whatever its label", "[lemmas]") {
  const Algorithm algorithm = algorithm_from_text(
      "algorithm A\ncolors w b\nnever: w -> b, stay\nnever again: b -> b, stop\nNever: is(a, b), cyclic # w "
      "-> b\n");
  CHECK(algorithm.rule_count() == 2);
  REQUIRE(algorithm.lemmas.size() == 1);
  CHECK(algorithm.lemmas[0].line == 5);
  CHECK(eliminate_stay(algorithm).lemmas.empty());
}

TEST_CASE("each command heeds lemmas, or says that it does not", "[lemmas]") {
  const std::string late = "breaks the lemma on line 17 after 7 actions, with x = 2, y = 0.";
  check_lemma_runs({
      {"crayon check true.rules --max-nodes 5", 0, "from every start. So does its lemma."},
      {"crayon check true.rules --max-nodes 3 --json", 0,
       R"x("never":"is(a, fin), older(x, y)","verdict":"holds")x"},
      {"crayon check true.rules --graph 'I~~~~~~~w' --max-memory 1M", 3, "incomplete"},
      {"crayon check late.rules --trace t", 1, "A lemma of Gen6 is violated."},
      {"cmp t $PROJECT/tests/stored/trace-3.json && crayon replay t", 1, late},
      {"crayon check late.rules --json | crayon replay -", 1, late},
      {"crayon run late.rules --graph Bw", 1, late},
      {"crayon prove late.rules --max-rounds 1", 1, late},
      {"sed 's/\"x\":2/\"x\":1/' t | crayon replay -", 2, "\"x\" is 1, but the rules give 2"},
      {"sed 's/never is(x, neigh)/never is(x, init)/' t | crayon replay -", 2,
       "the lemma on line 17 is already broken"},
      {"sed 's/never is(x, neigh)/never is(x, fin)/' t | crayon replay -", 2, "the execution goes on"},
      {"crayon replay t --format svg", 1, ">x</text>"},
      {"crayon replay t --format tikz", 1, "at (v2) {$x$};"},
      {"crayon replay t --format dot", 1, "2 [xlabel=\"x\""},
      {"crayon replay t --format html", 1, R"("terms":["y","","x"])"},
      {"crayon check first.rules --trace t", 1,
       "at the beginning, with a = 0, x = 1, for some order of the untouched nodes."},
      {"crayon replay t", 1, "This one breaks if 1 is older than 0."},
      {"for f in svg tikz dot html; do crayon replay t --format $f | grep -q 'at the beginning' || exit; "
       "done; echo all",
       0, "all"},
      {"crayon run true.rules --graph Bw --trace - | crayon replay -", 0, "success"},
      {"crayon hunt large.rules --threads 1 --time-limit 86400", 1,
       "A lemma of Gen6 is violated on a graph with 13 nodes"},
      {"crayon show true.rules", 0, "\nnever is(a, fin), older(x, y)\n"},
      {"crayon show true.rules --format latex", 0, "\\texttt{never is(a, fin), older(x, y)}"},
      {"crayon show true.rules --format promela --max-nodes 2 >/dev/null", 0, "leaves out the 'never' lines"},
      {"crayon search --sketch true.rules --max-nodes 3", 2, "true.rules:17: a search cannot heed lemmas"},
  });
}

TEST_CASE("a journal resumes only with the lemmas that it has tested", "[lemmas]") {
  check_lemma_runs({
      {"crayon check gen6 --max-nodes 4 --journal plain; head -n 1 plain", 0, "\"crayon-journal\":2"},
      {"crayon check true.rules --max-nodes 4 --journal plain", 2, "it differs in: rules"},
      {"crayon check true.rules --max-nodes 4 --journal j; head -n 1 j", 0, "\"crayon-journal\":3"},
      {"crayon check true.rules --max-nodes 4 --journal j", 0, "So does its lemma."},
      {"crayon check late.rules --max-nodes 4 --journal j", 2, "it differs in: rules"},
      {"crayon merge $PROJECT/tests/stored/journal-3.txt", 1, "broken-lemma"},
  });
}

TEST_CASE("the library tells which lemma is broken", "[lemmas]") {
  const Model model = Model::parse(gen6_claiming("is(a,fin)\nnever total(path, 2)"));
  REQUIRE(model.lemmas().size() == 2);
  CHECK(model.lemmas()[0].text == "never is(a, fin)");
  const Report small = model.check(2);
  CHECK((small.holds() && small.failure().empty() && small.broken_lemma_line() == 0));
  const Report larger = model.check(3);
  CHECK(larger.failure() == "broken-lemma");
  CHECK(larger.broken_lemma_line() == model.lemmas()[1].line);
  CHECK(Report().failure().empty());
}

TEST_CASE("the paper's invariants hold as lemmas", "[lemmas]") {
  check_lemma_runs(
      {{"crayon check $PROJECT/examples/gen6-lemmas.rules --max-nodes 6", 0, "So do its 8 lemmas."},
       {"crayon check $PROJECT/examples/pf5-lemmas.rules --max-nodes 7", 0, "So do its 9 lemmas."},
       {"crayon check $PROJECT/examples/pf5-lemmas.rules --class connected", 1, "broken-lemma"}});
}

TEST_CASE("the paper's invariants are proved as lemmas", "[lemmas][long]") {
  check_lemma_runs({{"crayon prove $PROJECT/examples/gen6-lemmas.rules --max-rounds 6 --json", 0, "proved"},
                    {"crayon prove $PROJECT/examples/pf5-lemmas.rules --max-rounds 6 --json", 0, "proved"}});
}

}  // namespace crayon::test
