// The workbench in a browser. Waiting for something to show is a check too: it throws if that never happens.
#include "tests/browser/page.hpp"
#include "algorithms/load_algorithm.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {

TEST_CASE("the tutorial can be done in the workbench", "[firefox]") {
  const std::vector<std::string> files = tutorial_rule_files();
  REQUIRE(files.size() == 2);
  const Workspace workspace;
  const Site site(workspace, "dfs.rules");
  Page page(workspace, site);

  // Write
  page.retype("#editor", files[0]);
  page.sees("#verdict-text.holds", "DFS holds on all 48 tree graphs with up to 8 nodes");
  page.save();
  CHECK(workspace.read("dfs.rules") == files[0]);
  page.retype("#job-check input", "12");
  page.sees("#job-check code", "crayon check dfs.rules --max-nodes 12");
  page.click("#job-check button");
  page.sees("#job-check output.holds", "DFS holds on all 987 tree graphs with up to 12 nodes");
  page.count_is("#sizes td.holds", 24);

  // Break
  page.retype_line(4, "class tree-or-cycle");
  page.sees("#verdict-text.violated", "Started on node 0, DFS stops on node 1 after 5 actions");
  page.sees("#graph6", "Bw");
  page.sees("#action", "wrong-stop");

  // Read the counterexample
  page.click("#back");
  page.type(left + left);
  page.sees("#counter", "step 3 of 5");
  page.await("one('.firing').parentNode.textContent.includes('if open')");
  page.sees("#moves .violated", "0");
  page.sees("#moves .holds", "1");
  page.click(node("1"));
  page.sees("#counter", "step 4 of 5");
  page.type(end);
  page.sees("#action.holds", "success");
  page.click("#undo");
  page.sees("#counter", "step 3 of 5");
  page.click("#slider", 100, 0);
  page.type(end);
  page.sees("#action.violated", "wrong-stop");
  CHECK_HAS(page.download("[data-export=tikz]", "dfs.tex"), "tikzpicture");
  CHECK_HAS(page.download("[data-export=svg]", "dfs.svg"), "<svg");
  CHECK_HAS(page.download("[data-export=latex]", "dfs-table.tex"), "cases");
  CHECK_HAS(page.download("[data-export=trace]", "dfs.json"), "wrong-stop");
  CHECK(workspace.run("crayon replay dfs.json").status == 1);

  // Mend
  page.retype("#editor", files[1]);
  page.sees("#verdict-text.holds", "tree-or-cycle graphs with up to 8 nodes");
  page.count_is("#starts .holds", 3);
  page.click("#job-check button");
  page.sees("#job-check output.holds", "DFS holds on all 997 tree-or-cycle graphs");

  // Hunt before you believe
  page.go_to_line(6);
  page.type("0: open  if count(done) >= 12 -> done, stop\n");
  page.sees(".idle-reason", "never fires up to 8 nodes");
  page.sees("#job-hunt code", "crayon hunt dfs.rules --time-limit 30");
  page.click("#job-hunt button");
  page.sees("#verdict-text.violated", "Violated on 14 nodes");
  page.count_is("#graph .node", 14);
  CHECK(page.errors().empty());
}

TEST_CASE("errors, shadowed rules and missing rules show as the user types") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  page.sees("#verdict-text.holds", "Gen6 holds on all 12,113");
  page.retype_line(16, "11: neigh -> inti, head2");
  page.sees("#problem", "Line 16: ");
  page.sees(".fault", "inti");
  page.count_is("#sizes .holds, #starts .holds", 0);
  page.retype_line(16, "11: init -> init, stop");
  page.sees(".idle-reason", "shadowed by rule 1 (line 6) and rule 2");
  page.sees("#action.violated", "no-rule");
  page.click("#paint");
  page.type("init\n");
  page.click("#target");
  page.type("head2\n");
  page.click("#add-rule");
  page.await("one('.CodeMirror').CodeMirror.getValue().endsWith('-> init, head2\\n')");
  CHECK_HAS(page.rules(), "\n12: neigh if ");
  page.start_from("tf5");
  page.sees("#verdict-text.holds", "TF5 holds");
  CHECK(page.download("#save", "my.rules") == load_algorithm("tf5").text);
  CHECK(page.errors().empty());
}

TEST_CASE("the agent's state goes with it, and into a rule that is added") {
  const Workspace workspace;
  const Site site(workspace, "bit5");
  Page page(workspace, site);
  page.sees("#verdict-text.holds", "Bit5");
  page.sees("#graph .state", "probing");
  page.retype_line(12, "#");
  page.retype_line(13, "6: head in probing if head -> path, head");
  page.retype_line(16, "9: head in probing -> fin, stop");
  page.sees("#graph .state", "wiping");
  page.click("#add-rule");
  page.await("/: head in wiping if .* -> .*, .*, .*ing\\n$/.test(one('.CodeMirror').CodeMirror.getValue())");
  CHECK(page.errors().empty());
}

TEST_CASE("a graph is drawn, pasted and dragged, and its address restores it") {
  const Workspace workspace;
  const Site site(workspace, "pf5");
  Page page(workspace, site);
  page.click("#new-graph");
  page.click("#graph", -120, 80);
  page.click("#graph", 120, 80);
  page.sees("#starts .incomplete");
  for (const char* name : {"0", "1", "1", "2", "2", "0"}) page.click(node(name));
  page.sees("#witness", "nodes 0, 1, 2 form a triangle");
  page.count_is("#graph .edge.lit", 3);
  page.count_is("#starts .holds", 3);

  page.paste_graph("[(0, 1), (1, ");
  page.sees("#paste-problem", "line 1");
  page.retype("#paste textarea", "DE{");
  page.click("#read-paste");
  page.sees("#witness", "Not φ-free");
  page.count_is("#graph .role", 3);
  page.count_is("#starts .violated", 2);
  page.click("#mode-play");
  page.drag(node("2"), -40, 70);
  page.click("#forward");
  page.sees("#counter", "step 2 of 12");
  const std::string shape = "all('#graph .node').map((node) => node.getAttribute('transform')).join()";
  const nlohmann::json places = page.value(shape);
  page.download("[data-export=html]", "pf5.html");
  page.click("#copy-address");
  const std::string address = page.value("location.href");

  const Site other(workspace, "gen6");
  page.open(other.address + address.substr(address.find('#')));
  page.sees("#counter", "step 2 of 12");
  CHECK(page.rules() == load_algorithm("pf5").text);
  CHECK(page.value(shape) == places);
  page.click("#tidy");
  page.await(shape + " !== " + places.dump());
  page.open(other.address + "#state1=AAAA");
  page.sees("#notice", "cannot be restored");
  page.sees("#verdict-text.holds", "Gen6");

  page.open("file://" + workspace.path("pf5.html"));
  page.sees("#counter", "step 1 of 12");
  const std::string gap =
      "(([a, , b]) => Math.round(Math.hypot(a.e - b.e, a.f - b.f)))(all('#graph .node').map((node) => "
      "node.transform.baseVal[0].matrix))";
  const nlohmann::json exported_gap = page.value(gap);
  page.open(address);
  page.sees("#counter", "step 2 of 12");
  CHECK(page.value(gap) == exported_gap);
  CHECK(page.errors().empty());
}

TEST_CASE("counterexamples leave the user's layout, drawing and history alone") {
  const Workspace workspace;
  workspace.write("a.rules", edited("pf5", "class phi-free", "class connected").text);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.sees("#action.violated");
  const std::string place = "all('#graph .node')[2].getAttribute('transform')";
  const std::string before = page.value(place).dump();
  page.drag(node("2"), 0, 80);
  const std::string dragged = page.value(place).dump();
  REQUIRE(dragged != before);
  page.go_to_line(6);
  page.type("0: * -> fin, stop\n");
  page.sees("#graph6", "A_");
  page.retype_line(6, "#");
  page.sees("#graph6", "DE{");
  CHECK(page.value(place).dump() == dragged);
  page.click("#undo");
  page.await(place + " === " + before);
  page.paste_graph("a-b");
  page.sees("#graph6", "A_");
  page.go_to_line(6);
  page.type("9: d0 if count(fin) > 20 -> fin, stop\n");
  page.sees("#verdict-text.violated", "5 nodes");
  CHECK(page.value("one('#graph6').textContent") == "A_");
  page.click("#counterexample");
  page.sees("#graph6", "DE{");
  page.paste_graph("a-b");
  page.sees("#graph6", "A_");
  page.click("#job-check button");
  page.sees("#graph6", "DE{");
}

TEST_CASE("no check mark outlives what it is about", "[served]") {
  const Workspace workspace;
  Site site(workspace, "");
  Page page(workspace, site);
  page.click("#job-check button");
  page.sees("#job-check output.holds");
  page.retype("#job-check input", "10");
  page.count_is("#job-check output.holds", 0);
  page.click("#mode-draw");
  page.sees("#classes .holds");
  CHECK(site.served->program.stop() == 0);
  for (const char* name : {"0", "1"}) page.click(node(name));
  page.sees("#notice", "does not answer");
  page.count_is("#stage .holds", 0);
  page.go_to_line(1);
  page.type("x");
  page.sees("#verdict-text", "No verdict");
  page.count_is("main .holds", 0);
}

TEST_CASE("a stored address of the workbench still opens") {
  const Workspace workspace;
  const Site site(workspace, "");
  Browser page(workspace);
  page.open(site.address + read_rows("tests/stored/address-1.txt").at(0).at(0));
  page.sees("#counter", "step 4 of 12");
  page.sees("#graph6", "DE{");
  page.sees("#verdict-text.violated", "PF5");
}

TEST_CASE("a change on disk is loaded, or else never overwritten unasked", "[served]") {
  const Workspace workspace;
  const std::string tf5 = load_algorithm("tf5").text;
  workspace.write("a.rules", load_algorithm("gen6").text);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  workspace.write("a.rules", tf5);
  page.sees("#verdict-text.holds", "TF5");
  page.go_to_line(1);
  page.type("# mine\n");
  workspace.write("a.rules", tf5 + "# theirs\n");
  page.type(control + "s");
  page.sees("#notice", "Not saved");
  page.sees("#conflict");
  CHECK(workspace.read("a.rules") == tf5 + "# theirs\n");
  page.click("#overwrite");
  page.sees("#notice", "Saved");
  CHECK(workspace.read("a.rules") == "# mine\n" + tf5);
  page.go_to_line(1);
  page.type("# again\n");
  workspace.write("a.rules", tf5);
  page.type(control + "s");
  page.sees("#notice", "Not saved");
  page.click("#take-file");
  page.await("one('#notice').textContent === ''");
  page.await("one('#conflict').hidden");
  CHECK(page.rules() == tf5);
  page.click("#restore-draft");
  page.await("one('#editor').textContent.includes('# again')");
}

TEST_CASE("a served table that another is saved over stays as a draft", "[served]") {
  const Workspace workspace;
  const std::string mine = "# mine\n" + load_algorithm("tf5").text;
  workspace.write("a.rules", mine);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.start_from("pf5");
  page.save();
  CHECK(workspace.read("a.rules") == load_algorithm("pf5").text);
  page.sees("#draft", "TF5");
  page.click("#restore-draft");
  page.sees("#verdict-text.holds", "TF5");
  CHECK(page.rules() == mine);
}

TEST_CASE("a download leaves a draft, until its file is opened", "[standalone]") {
  const Workspace workspace;
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.go_to_line(1);
  page.type("# mine\n");
  page.save();
  page.start_from("pf5");
  page.sees("#draft", "a copy of the downloaded rules");
  page.open_file("a.rules");
  page.await("one('#editor').textContent.includes('# mine')");
  page.start_from("pf5");
  page.sees("#verdict-text.holds", "PF5");
  CHECK(page.value("one('#draft').hidden") == true);
}

TEST_CASE("long work shows progress and can be cancelled, and holes get filled", "[firefox]") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  page.retype("#job-check input", "11\n");
  page.sees("#job-check progress[value]");
  page.click("#job-check button");
  page.await("one('#job-check output').textContent === 'Cancelled, so there is no result.'");
  page.retype_line(16, "11: neigh -> *, *");
  page.sees("#verdict-text", "sketch");
  page.sees("#job-fill code", "crayon search --sketch my.rules --max-nodes 5");
  page.click("#job-fill button");
  page.sees("#use-found");
  page.go_to_line(1);
  page.type(" ");
  page.sees("#job-fill output", "before your last change");
  page.sees("#job-fill output", "It is verified on the 31 connected graphs");
  page.click("#use-found");
  page.await("all('#sizes td.holds').length >= 10");
  // What was said of the table would outlive the next edit.
  for (const char* claim : {"found", "verified", "proof"}) CHECK(!has(page.rules(), claim));
  CHECK(page.errors().empty());
}

TEST_CASE("the workbench works by keyboard alone") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  page.tab_to("#new-graph");
  page.type(enter);
  page.tab_to("#add-node");
  page.type(enter + enter + enter);
  page.tab_to("#graph .node");
  page.type(enter + tab + enter + enter + tab + enter + down + tab + erase);
  page.sees("#graph6", "Bg");
  page.tab_to("#starts :nth-child(2)");
  page.type(enter);
  page.sees("#action", "Node 1 is init");
  page.type(right);
  page.tab_to("#moves [data-node='2']");
  page.type(enter);
  page.sees("#action", "Node 2 is init");
  page.type(control + "z");
  page.sees("#action", "Node 1 is head1");
  CHECK(page.errors().empty());
}

TEST_CASE("users' text stays text in the workbench") {
  const Workspace workspace;
  const std::string name = "-<u>it's.rules";
  workspace.write(name, "algorithm </script><u>{0}\ncolors a &amp;\n<u>: a -> &amp;, a\n");
  const Site site(workspace, "./" + name);
  Page page(workspace, site);
  page.sees("#verdict-text", "</script><u>{0}");
  page.sees("#file-name", name);
  page.paste_graph(R"([("<u>x", "<img src=x>")])");
  page.sees("#step-table", "<img src=x>");
  page.click("#tab-facts");
  page.sees("#starts", "<img src=x>");
  page.sees("#action", "Rule <u>: paint &amp;");
  CHECK(page.value("all('u, img').length") == 0);
  CHECK(workspace.run(page.value("one('#job-check code').textContent")).status == 1);
  CHECK(page.errors().empty());
}

}  // namespace crayon::test
