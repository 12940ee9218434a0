// What `prove` and `certify` say of a theorem, and that they agree.
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// Both streams of a script that finds the samples in $IN, with the lines of paragraphs joined.
std::string unwrapped_output(const Workspace& workspace, const std::string& script, int status) {
  const Finished run = workspace.run("set -o pipefail; exec 2>&1; IN=$PROJECT/tests/cases/inputs; " + script);
  INFO(script << "\n" << run.out);
  CHECK(run.status == status);
  std::string text = run.out;
  std::ranges::replace(text, '\n', ' ');
  return text;
}

}  // namespace

TEST_CASE("every statement of a theorem gives its setting", "[proofs]") {
  const Workspace workspace;
  const std::string prove = "crayon prove $IN/latex-omits-absent.rules --max-rounds 9 ";
  for (const std::string& script : {prove + "--certificate p", prove + "--brief", prove + "--json",
                                    prove + "--format latex", std::string("crayon certify p")}) {
    INFO(script);
    const std::string text = unwrapped_output(workspace, script, 0);
    CHECK_HAS(text, "every tree graph, of any size, if a move to an absent color is a stay.");
    CHECK_HAS(text, "At first every node has the color ");
    CHECK_HAS(text, "visits all nodes and stops on its start");
  }
  CHECK_HAS(unwrapped_output(workspace, "crayon check $IN/latex-omits-absent.rules", 0),
            "from every start, if a move to an absent color is a stay.");
  CHECK_HAS(unwrapped_output(workspace, "crayon certify $PROJECT/results/claims/proofs/bit5.proof", 0),
            "the color init, and the agent is in the state probing.");
  // Each of its moves is to a color that its guard asks for.
  CHECK(
      !has(unwrapped_output(
               workspace, "crayon prove $PROJECT/tests/cases/provable/tree.rules --max-rounds 9 --brief", 0),
           "absent"));
}

TEST_CASE("certify notes a bundled name on other rules, and only there", "[proofs]") {
  const Workspace workspace;
  CHECK_HAS(unwrapped_output(workspace, "crayon certify $IN/renamed.proof", 0),
            "this is not the bundled TF5");
  const std::string narrowed =
      "sed 's/^class .*/class tree/' $PROJECT/results/claims/proofs/gen6.proof | crayon certify -";
  CHECK(!has(unwrapped_output(workspace, narrowed, 0), "bundled"));
}

TEST_CASE("certify reads whatever prove writes", "[proofs]") {
  const Workspace workspace;
  std::string deepest;
  for (int depth = 0; depth < 100; ++depth) deepest += "not ";
  workspace.write("deepest.rules", "algorithm D\ncolors new open done\nclass tree\n1: * if " + deepest +
                                       "new -> open, new\n2: * if open -> done, open\n3: * -> done, stop\n");
  for (const std::string file :
       {"$IN/not52.rules", "$IN/separator-in-name.rules", "$IN/bidi.rules", "deepest.rules"}) {
    INFO(file);
    const std::string text = unwrapped_output(
        workspace,
        "crayon prove " + file + " --max-rounds 9 --certificate p && crayon certify p --smtlib s && cat s",
        0);
    CHECK_HAS(text, "valid: all");
    for (const std::string raw : {"\xE2\x80\xAE", "\u2028", "\u2029"}) CHECK(!has(text, raw));
  }
}

TEST_CASE("certify tells an unreadable proof from a wrong one, and both from a limit", "[proofs]") {
  const Workspace workspace;
  CHECK_HAS(unwrapped_output(workspace, "crayon certify $IN/cr.proof", 0), "AllDone holds");
  workspace.write("old", "(check-sat)\n");
  const std::string stale =
      unwrapped_output(workspace, "crayon certify $IN/stale-smtlib.proof --smtlib old", 2);
  CHECK_HAS(stale, "stale-smtlib.proof: line 68: expected 'end'");
  CHECK_HAS(stale, "old is not from this run");
  for (const std::string file :
       {"$IN/many-ranks.proof.gz", "$PROJECT/tests/cases/mistakes/many-kept.cert.gz"}) {
    CHECK_HAS(unwrapped_output(workspace, "crayon certify " + file + " --time-limit 0.000000001", 3),
              "incomplete: the time limit was reached");
    CHECK_HAS(unwrapped_output(workspace, "crayon certify " + file + " --max-memory 4M", 3),
              "incomplete: the memory limit of 4 MiB was reached");
  }
}

TEST_CASE("an SMT-LIB script names its theorem and counts its questions", "[proofs]") {
  const Workspace workspace;
  unwrapped_output(workspace, "crayon certify $PROJECT/results/claims/proofs/bit5.proof --smtlib s", 0);
  const std::string script = workspace.read("s");
  const auto questions = std::ranges::count(split(script, "\n"), "(check-sat)");
  for (const std::string& part : std::vector<std::string>{
           "; Expect " + std::to_string(questions) + " answers.", "every graph of the class 'connected'",
           "; algorithm Bit5\n", "c0 is init, c1 is path", "q0 is probing", "; absent stop\n",
           "11: neigh -> init, head\n", "rank 3 = 1\n"})
    CHECK_HAS(script, part);
}

}  // namespace crayon::test
