// The workbench leaves a newcomer at no dead end, and hides nothing.
#include "algorithms/load_algorithm.hpp"
#include "tests/browser/page.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {

TEST_CASE("accepting each proposed rule leads from a blank table to one that holds") {
  const Workspace workspace;
  const Site site(workspace, "new.rules");
  Page page(workspace, site);
  const std::string offer = "one('#stage:not(.is-stale) #add-rule:enabled')";
  const std::string holds = "one('#verdict-text.holds')";
  // Three colors have 24 observations.
  for (int rules = 0; rules < 24; ++rules) {
    page.await(holds + " || (one('#verdict-text.violated') && " + offer + ")");
    if (page.value("Boolean(" + holds + ")") == true) break;
    page.value(offer + "?.click()");
  }
  page.sees("#verdict-text.holds", "Mine holds on all 48 tree graphs");
  CHECK(page.errors().empty());
}

TEST_CASE("a longer try at a proof shows its progress, and can be cancelled") {
  const Workspace workspace;
  const Site site(workspace, "bfs8");
  Page page(workspace, site);
  page.click("#cancel-proof");
  page.sees("#proof-status", "Not proved");
  page.click("#prove-longer");
  page.sees("#proof-status", "attempt");
  page.await("one('#proof-row progress').value > 0");
  page.sees("#open-proof", "What stands in the way");
  page.click("#prove-longer");
  page.click("#cancel-proof");
  page.sees("#open-proof", "What stands in the way");
  page.sees("#prove-longer[title='For up to 60 s']");
  CHECK(page.errors().empty());
}

TEST_CASE("memory needs no tick for its search, and leaves none behind") {
  const Workspace workspace;
  const Site site(workspace, "bit5");
  Page page(workspace, site);
  page.sees("#job-fill code", "--per-rule");
  page.click("#job-fill .row button");
  page.sees("#use-found");
  page.start_from("gen6");
  page.await("one('#job-fill code').textContent === 'crayon search --sketch gen6 --max-nodes 5'");
  page.count_is("[name=perRule]:checked", 0);
}

TEST_CASE("a long execution says which steps its table leaves out, and the zoomed view follows the agent") {
  const Workspace workspace;
  const Site site(workspace, "gen6");
  Page page(workspace, site);
  page.paste_graph("8 × 8");
  page.count_is("#graph .node", 64);
  page.click("#tab-steps");
  page.sees("#step-table .gap", "later steps");
  for (int clicks = 0; clicks < 3; ++clicks) page.click("#zoom-in");
  const std::string agent_is_in_view =
      R"((([agent, view]) => agent.left >= view.left && agent.right <= view.right &&
    agent.top >= view.top && agent.bottom <= view.bottom)(['#graph .agent', '#graph'].map((s) => one(s).getBoundingClientRect())))";
  page.value("all('#step-table .gap button').pop().click()");
  page.sees("#counter", "step 401 of");
  page.sees("#step-table .gap", "earlier steps");
  CHECK(page.value(agent_is_in_view) == true);
  page.type(home);
  CHECK(page.value(agent_is_in_view) == true);
  CHECK(page.errors().empty());
}

TEST_CASE("nodes that are added by the button leave room for every edge") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  page.click("#new-graph");
  for (int nodes = 1; nodes < 9; ++nodes) page.click("#add-node");
  page.count_is("#graph .node", 9);
  // How near any node comes to the line between two others. A node's radius is 27.
  CHECK(
      page.value(
          R"(((all) => Math.min(...all.flatMap((a) => all.flatMap((b) => all.filter((c) => c !== a && c !== b).flatMap((c) =>
      Array.from({length: 101}, (_, i) => Math.hypot(a.e + (b.e - a.e) * i / 100 - c.e, a.f + (b.f - a.f) * i / 100 - c.f)))))))
    (all('#graph .node').map((node) => node.transform.baseVal[0].matrix)))") > 33);
}

TEST_CASE(
    "paste takes an address as mail leaves it, under Draw too, and forgets the number of the last graph") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  page.click("#open-paste");
  page.retype("#paste textarea", "A_\nBw");
  page.retype("#paste [name=index]", "2\n");
  page.sees("#graph6", "Bw");
  page.paste_graph("K3, 3");
  page.count_is("#graph .edge", 9);

  std::string address =
      "<http://127.0.0.1:1/?token=0" + read_rows("tests/stored/address-1.txt").at(0).at(0) + ">";
  for (std::size_t at = 0; at < address.size(); at += 76) address.insert(at, "\r\n> ");
  page.click("#mode-draw");
  page.click("#open-paste");
  page.value("one('#paste textarea').value = " + nlohmann::json(address).dump());
  page.click("#read-paste");
  page.sees("#counter", "step 4 of 12");
  page.count_is("#graph .agent", 1);
  CHECK(page.errors().empty());
}

TEST_CASE("the editor keeps some lines in a low window, whatever else is open") {
  const Workspace workspace;
  workspace.write("s.rules",
                  "algorithm S\ncolors a b c\nclass tree\n1: a -> *, *\n2: b -> *, *\n3: c -> *, *\n");
  const Site site(workspace, "s.rules");
  Page page(workspace, site);
  page.go_to_line(1);
  page.type("#\n");
  page.start_from("gen6");
  page.sees("#draft");
  page.click("#job-hunt button");
  page.click("#open-syntax");
  page.resize(1366, 520);
  CHECK(page.value("one('#editor').getBoundingClientRect().height") >= 70);
  CHECK(page.value(
            "one('#editor').getBoundingClientRect().bottom <= one('#verdict').getBoundingClientRect().top") ==
        true);
}

TEST_CASE("the page tells where a table works, and writes that class into its rules") {
  const Workspace workspace;
  workspace.write("a.rules", edited("tf5", "class triangle-free", "class planar  # for now").text);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.sees("#verdict-text.violated");
  page.paste_graph("K5");
  page.sees("#witness", "Not planar");
  page.click("#job-obstructions button");
  page.sees("#job-obstructions output", "Proved: TF5 holds on every connected graph without a subgraph K3");
  page.count_is("#sheet .graph", 1);
  page.click("#sheet .graph");
  page.sees("#graph6", "Bw");
  page.sees("#action.violated", "wrong-stop");
  CHECK_HAS(page.download("[data-sheet=svg]", "tf5-obstructions.svg"), "class=\"obstruction\"");
  page.click("#use-class");
  page.sees("#verdict-text.holds", "Proved: TF5 holds on every connected graph without a subgraph K3");
  CHECK_HAS(page.rules(), "\nclass no K3  # for now\n");
  page.sees("#witness", "Outside “no K3”");
  page.count_is("#graph .edge.lit", 3);
  CHECK(page.errors().empty());
}

}  // namespace crayon::test
