// Lemmas and stuck proofs in the workbench.
#include "algorithms/load_algorithm.hpp"
#include "tests/browser/page.hpp"
#include "tests/support/catch.hpp"

namespace crayon::test {

TEST_CASE("each lemma has its verdict on its line, and the nodes that break one are lit") {
  const Workspace workspace;
  // The lemmas are on lines 26 and 27.
  workspace.write("r.rules", load_algorithm("pf5").text + "never is(a, fin)\nnever is(x, <used> init)\n");
  const Site site(workspace, "r.rules");
  Page page(workspace, site);
  page.go_to_line(27);
  page.await(
      "all('.lemma-verdict.holds').filter((note) => note.textContent.includes('proved')).length === 2");
  page.sees(".cm-keyword", "<used>");
  page.count_is(".cm-term", 2);

  page.retype_line(27, "never is(x, d2), is(y, d1)");
  page.sees("#verdict-text.violated", "breaks the lemma on line 27");
  page.sees(".lemma-verdict.violated", "broken");
  page.sees(".lemma-verdict.incomplete", "holds so far, up to 2 nodes");
  page.await(
      "all('#graph .breaks').map((n) => n.querySelector('.color').textContent + "
      "n.querySelector('.footnote').textContent).sort().join() === 'd1y,d2x'");
  page.click("#back");
  page.count_is("#graph .breaks", 0);

  page.retype_line(27, "never is(a, init)");
  page.sees("#action", "at the beginning");
  page.count_is("#graph .breaks", 1);
  CHECK(page.errors().empty());
}

TEST_CASE("a proof's lemma lights the nodes with the past that it speaks of") {
  const Workspace workspace;
  const Site site(workspace, "pf5");
  Page page(workspace, site);
  // On the path 0-1-2-3 the agent goes to 2 and back to 0, which it repaints, and on to 1.
  const auto lit = [&](const std::string& word) {
    return page.value("mentionedNodes([{colors: 65535, past: ['" + word +
                      "']}], {start: 0, states: [], colors: [], brokenLemma: null, steps: [[0, 1, 1], [1, 1, "
                      "2], [2, 1, 1], "
                      "[1, 1, 0], [0, 2, 1], [1, 2, 1]].map(([at, paint, next]) => ({at, paint, next}))}, 6, "
                      "{names: ['0', '1', '2', '3'], edges: []}).join()");
  };
  CHECK(lit("open") == "0,1");
  CHECK(lit("left") == "2");
  CHECK(lit("fresh") == "3");
  CHECK(lit("recent") == "1");
  CHECK(lit("stale") == "0,2,3");
}

TEST_CASE("a stuck proof shows what is proved and the step in its way") {
  const Workspace workspace;
  workspace.write("r.rules", load_algorithm("pf5").text + "never is(a, fin)\nnever is(a, fin), cyclic\n");
  const Site site(workspace, "r.rules");
  Page page(workspace, site);
  // It is wrong only on graphs that are too large to try.
  page.go_to_line(6);
  page.type("0: d0 if degree > 70 -> fin, stop\n");
  page.sees("#proof-status", "Not proved");
  page.click("#open-proof");
  page.sees("#standing .holds", "proved: the agent is never stuck");
  page.sees("#standing li:not(.holds)", "not proved: it stops only when all nodes are visited");
  page.sees("#standing", "line 27, never is(a, fin)");
  page.sees("#stuck-rule", "0: d0 if degree > 70 -> fin, stop");
  page.sees("#situation .agent", "d0");
  page.sees("#situation-after .agent", "fin");
  CHECK(page.errors().empty());
}

TEST_CASE("the lemma that a stuck proof suggests can be added") {
  const Workspace workspace;
  workspace.write("r.rules", load_algorithm("bfs8").text + "never is(a, fin)\n");
  const Site site(workspace, "r.rules");
  Page page(workspace, site);
  page.sees("#proof-status", "Not proved");
  page.click("#open-proof");
  page.value("one('#add-lemma').scrollIntoView({block: 'center'})");
  const std::string suggested = page.value("one('#suggested-lemma').textContent");
  page.click("#add-lemma");
  CHECK(page.rules().ends_with("\n" + suggested + "\n"));
  CHECK(page.errors().empty());
}

}  // namespace crayon::test
