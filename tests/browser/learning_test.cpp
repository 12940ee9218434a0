// What the workbench remembers, proves and explains.
#include <filesystem>

#include "algorithms/load_algorithm.hpp"
#include "tests/browser/page.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

/// Notes whether the verdict is ever green from now on.
void watch_for_green(Page& page) {
  page.value(
      "new MutationObserver(() => window.wasGreen ||= one('#verdict-text').className === "
      "'holds').observe(one('#verdict-text'), {attributes: true}) || (window.wasGreen = false)");
}

}  // namespace

TEST_CASE("a table that was refuted does not turn green again") {
  const Workspace workspace;
  workspace.write("dfs.rules", tutorial_rule_files().at(1));
  const Site site(workspace, "dfs.rules");
  Page page(workspace, site);
  page.paste_graph("P3");
  page.go_to_line(6);
  page.type("0: open if count(done) >= 9 -> done, stop\n");
  page.click("#job-hunt button");
  page.sees("#job-hunt output.violated", "11 nodes");
  page.count_is("#graph .node", 11);
  CHECK(page.shows_all_of("#job-hunt output"));

  watch_for_green(page);
  page.go_to_line(6);
  page.type("# a comment\n");
  page.sees(".idle-reason", "never fires");
  page.sees("#job-hunt output.violated", "11 nodes");
  page.paste_graph("P3");
  page.retype_line(7, "0: open if count(done) > 8 -> open, stop");
  page.sees("#sizes .holds", "8");
  page.sees("#verdict-text.violated", "Violated on 11 nodes");
  page.sees("#kept .violated", "11 nodes");
  // While that line was being typed, the rules were others.
  watch_for_green(page);
  page.click("#job-check button");
  page.sees("#job-check output.faint", "holds on all");
  CHECK(page.value("window.wasGreen") == false);

  page.open(site.address);
  page.click("#restore-draft");
  page.sees("#kept .violated", "11 nodes");
  page.retype_line(7, "#");
  page.sees("#verdict-text.holds");
  page.paste_graph("P3");
  page.click("#kept .holds");
  page.count_is("#graph .node", 11);
  CHECK(page.errors().empty());
}

TEST_CASE("a failure on the board is a verdict, and results last while the rules mean the same") {
  const Workspace workspace;
  // No hunt gets as far as this fault.
  workspace.write("a.rules", edited("gen6", "1:  init ",
                                    "0: head1 if count(fin) = 61 and count(init) = 2 -> fin, stop\n1: init ")
                                 .text);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.paste_graph("K1,63");
  page.sees("#verdict-text.violated", "Violated on 64 nodes");

  page.start_from("tf5");
  // A check that is asked for before the new rules have arrived is dropped with the old ones.
  page.sees("#verdict-text.holds", "TF5 holds");
  page.retype("#job-check input", "10\n");
  page.sees("#verdict-text.holds", "up to 10 nodes");
  page.retype("#job-check input", "4\n");
  page.sees("#job-check output.holds", "up to 4 nodes");
  page.retype_line(2, "algorithm Renamed # by me");
  page.sees("#verdict-text.holds", "Proved: Renamed");
  page.sees("#verdict-text.holds", "Renamed holds on all 11,569 triangle-free graphs with up to 10 nodes");
  page.sees("#job-check output.holds", "up to 4 nodes");
  page.start_from("tf5");
  page.await("one('.CodeMirror').CodeMirror.getValue().includes('algorithm TF5')");
  CHECK(page.errors().empty());
}

TEST_CASE("a proof starts by itself, and shows its lemmas or what stands in its way", "[firefox]") {
  const Workspace workspace;
  const Site site(workspace, "pf5");
  Page page(workspace, site);
  page.sees("#verdict-text.holds", "Proved: PF5 holds on every phi-free graph, of any size.");
  page.download("#get-certificate", "pf5.proof");
  CHECK(workspace.run("crayon certify pf5.proof").status == 0);
  CHECK_HAS(page.download("#get-latex", "pf5-proof.tex"), "Theorem");
  page.click("#open-proof");
  page.sees("#proof", "count 2 for each init node and 1 for each d0, d1 or d2 node");
  page.value(
      "all('#proof li').find((item) => item.textContent.startsWith('Every d0 node but the start')).id = "
      "'lemma'");
  page.value("one('#lemma').scrollIntoView({block: 'center'})");
  page.hover("#lemma");
  page.sees("#graph .mentioned");
  page.await(
      "all('#graph .node').every((n) => n.matches('.mentioned') === "
      "/d[02]/.test(n.querySelector('.color').textContent))");
  page.click("#close-proof");
  page.count_is("#graph .mentioned", 0);

  page.go_to_line(6);
  page.type("0: d0 if degree > 70 -> fin, stop\n");
  page.sees("#proof-status", "Not proved");
  page.click("#open-proof");
  page.sees("#proof", "rule 0 stops only");
  page.count_is("#situation .agent", 1);
  CHECK(page.errors().empty());
}

TEST_CASE("holes are filled by rule, with new rules, and the graphs of a none can be shown") {
  const Workspace workspace;
  workspace.write("s.rules",
                  "algorithm S\ncolors a b c\nclass tree\n1: a -> *, *\n2: b -> *, *\n3: c -> *, *\n");
  const Site site(workspace, "s.rules");
  Page page(workspace, site);
  page.sees("body", "This is a sketch");
  page.click("[name=perRule]");
  page.click("#job-fill .row button");
  page.sees("#job-fill output.violated", "one action for each line");
  page.sees("#job-fill output", "one of these graphs");
  page.count_is("#job-fill output .graph:nth-of-type(2) svg .node", 2);
  page.click("#job-fill output .graph:nth-of-type(2)");
  page.sees("#graph6", "A_");
  page.click("[name=newRules]", -10, 0);
  page.type(control + "a");
  page.type("1\n");
  page.sees("#job-fill code", "--per-rule --new-rules 1");
  page.click("#use-found");
  page.sees(".CodeMirror", "new1");
  CHECK(page.errors().empty());
}

TEST_CASE("edits outlive the server, and can be downloaded if they cannot be saved", "[served]") {
  const Workspace workspace;
  std::filesystem::create_directory(workspace.path("d"));
  workspace.write("d/a.rules", load_algorithm("gen6").text);
  Site first(workspace, "d/a.rules");
  Page page(workspace, first);
  page.go_to_line(1);
  page.type("# mine\n");
  const std::string mine = page.rules();
  page.click("#open-proof");  // which must not cover the message
  CHECK(first.served->program.stop() == 0);
  page.type(control + "s");
  page.sees("#not-saved", "Not saved");
  CHECK(page.download("#download-rules", "a.rules") == mine);

  const Site second(workspace, "./d/../d/a.rules");
  page.open(second.address);
  page.sees("#draft", "unsaved rules");
  page.go_to_line(1);
  page.type("# other\n");
  page.click("#restore-draft");
  CHECK(page.rules() == mine);
  page.save();
  page.open(second.address);
  page.sees("#verdict-text.holds");
  // Only the text that the draft replaced is left.
  page.click("#restore-draft");
  CHECK(page.rules().starts_with("# other\n"));
  CHECK(page.value("one('#draft').hidden") == true);
}

TEST_CASE("a failure is explained by its steps and its decisive choice") {
  const Workspace workspace;
  workspace.write("a.rules", edited("pf5", "class phi-free", "class connected").text);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.sees("#counter", "end");
  page.await("one('.firing').parentNode.textContent.includes('fin, stop')");
  page.count_is("#step-table tr", 13);
  page.click("#step-table tr:nth-child(8)");
  page.sees("#counter", "step 7 of 12");
  page.click("#decisive");
  page.sees("#decisive-text", "At step 4 the adversary could still have gone right, to node 4.");
  page.sees("#moves .holds", "4");
  page.sees("#step-table .current.decisive", "move to 1");
  CHECK(page.errors().empty());
}

TEST_CASE("a newcomer builds a table from no rules, and can take a rule back") {
  const Workspace workspace;
  const Site site(workspace, "new.rules");
  Page page(workspace, site);
  page.click("#open-syntax");
  for (const char* word : {"count(", "degree", "*", "absent"}) page.sees("#syntax dt", word);
  const std::string blank = page.rules();
  page.sees("#graph6", "@");
  page.click("#add-rule");
  page.sees("#graph6", "A_");
  CHECK(page.rules().ends_with(", stop\n"));
  page.type(control + "z");
  page.sees("#graph6", "@");
  CHECK(page.rules() == blank);
  page.click("#redo");
  page.sees("#graph6", "A_");
  page.click("#add-rule");
  page.await("one('.CodeMirror').CodeMirror.getValue().endsWith('-> open, new\\n')");
  CHECK(page.errors().empty());
}

TEST_CASE("graphs are pasted by name, show that they are being read, and can be zoomed") {
  const Workspace workspace;
  const Site site(workspace, "tc3");
  Page page(workspace, site);
  for (const auto& [name, edges] : {std::pair{"K5", 10}, {"C7", 7}, {"petersen", 15}, {"0-1-2-3", 3}}) {
    page.paste_graph(name);
    page.count_is("#graph .edge", edges);
  }
  page.value(
      "new MutationObserver(() => window.wasBusy ||= !one('#paste progress').hidden).observe(one('#paste "
      "progress'), {attributes: true})");
  page.paste_graph("8x8");
  page.count_is("#graph .node", 64);
  CHECK(page.value("window.wasBusy") == true);
  const auto box = [&] { return page.value("one('#graph .disc').getBoundingClientRect().toJSON()"); };
  const std::string view = "one('#graph').getAttribute('viewBox')";
  const nlohmann::json fitted_view = page.value(view);
  page.sees("#action", "Node 0");
  const nlohmann::json fitted = box();
  page.click("#zoom-in");
  const nlohmann::json zoomed = box();
  CHECK(zoomed["width"] > 1.4 * fitted["width"].get<double>());
  page.drag("#graph", 60, 0);
  CHECK(std::abs(box()["left"].get<double>() - zoomed["left"].get<double>() - 60) < 3);
  page.click("#zoom-fit");
  CHECK(page.value(view) == fitted_view);

  page.start_from("gen6");
  page.retype_line(16, "11: init if path or head1 or neigh -> init, stop");
  page.sees(".idle-reason", "shadowed by rule 1");
  CHECK(page.value("one('.idle-reason').getBoundingClientRect().right <= "
                   "one('#editor').getBoundingClientRect().right") == true);
  CHECK(page.errors().empty());
}

}  // namespace crayon::test
