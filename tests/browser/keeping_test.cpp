// The workbench loses no work, and calls nothing work that is none.
#include "algorithms/load_algorithm.hpp"
#include "tests/browser/page.hpp"
#include "tests/support/catch.hpp"

namespace crayon::test {
namespace {

const std::string draft_count = "Object.keys(localStorage).filter((key) => key.startsWith('draft:')).length";

bool warns_on_leaving(Page& page) {
  return page.value("!dispatchEvent(new Event('beforeunload', {cancelable: true}))");
}

std::string first_line(Page& page) { return std::string(split(page.rules(), "\n").at(0)); }

}  // namespace

TEST_CASE("no draft is lost by restoring another, by a preset, or by a double click") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  for (const std::string comment : {"# one\n", "# two\n", "# three\n"}) {
    page.go_to_line(1);
    page.type(comment);
    page.open(site.address);
    page.sees("#draft", "unsaved rules for Gen6");
  }
  page.sees("#draft", "and 2 more");
  for (const char* comment : {"# three", "# two", "# one", "# three"}) {
    page.hover("#editor");
    page.value("one('#restore-draft').click()");
    CHECK(first_line(page) == comment);
    CHECK(page.value(draft_count) == 3);
  }
  page.start_from("tf5");
  page.sees("#draft", "and 2 more");
  page.type(control + "z");
  CHECK(first_line(page) == "# three");
  page.type(control + "y");
  CHECK(page.rules() == load_algorithm("tf5").text);
  CHECK(page.value(draft_count) == 3);
  page.double_click("#discard-draft");
  CHECK(page.value(draft_count) == 2);
  CHECK(page.errors().empty());
}

TEST_CASE("a preset is no unsaved work, and an edit of it is") {
  const Workspace workspace;
  const Site site(workspace, "new.rules");
  Page page(workspace, site);
  CHECK(!warns_on_leaving(page));
  page.start_from("tf5");
  CHECK(!warns_on_leaving(page));
  CHECK(page.value(draft_count) == 0);
  page.type("#");
  CHECK(warns_on_leaving(page));
  CHECK(page.value(draft_count) == 1);
}

TEST_CASE("drafts and graphs that were kept under the path as typed are still found", "[served]") {
  const Workspace workspace;
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.value(R"(localStorage.clear(),
    localStorage["draft:1:1"] = JSON.stringify({file: "a.rules", rules: "# old", base: "", time: 1}),
    localStorage["kept:a.rules"] = JSON.stringify([{figure: FIRST_SCENE.figure, graph6: "EXC_", start: 0, choices: []}]))");
  page.open(site.address);
  page.sees("#kept", "EXC_");
  page.click("#restore-draft");
  CHECK(page.rules() == "# old");
}

TEST_CASE("tabs share their counterexamples, and one can be forgotten") {
  const Workspace workspace;
  std::string rules = tutorial_rule_files().at(1);
  // No sweep or hunt of the page gets as far as this fault.
  rules.insert(rules.find("\n1:") + 1, "0: * if count(done) = 61 and count(new) = 2 -> done, stop\n");
  workspace.write("a.rules", rules);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.sees("#verdict-text.holds");
  const std::string first = page.open_tab(site.address);
  page.load_rules();
  page.paste_graph("K1,63");
  page.sees("#verdict-text.violated", "64 nodes");
  page.switch_to(first);
  page.sees("#verdict-text.violated", "64 nodes");
  page.start_from("blank");
  page.sees("#kept .violated", "@");
  page.open(site.address);
  page.load_rules();
  page.sees("#verdict-text.violated", "64 nodes");

  page.count_is("#kept .remove", 2);
  page.double_click("#kept .remove");
  page.open(site.address);
  page.sees("#kept", "@");
  page.count_is("#kept .remove", 1);
  CHECK(page.errors().empty());
}

TEST_CASE("a shared address is no change on disk, but one behind a reload is", "[served]") {
  const Workspace workspace;
  workspace.write("a.rules", load_algorithm("gen6").text);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.open(site.address + read_rows("tests/stored/address-1.txt").at(0).at(0));
  page.sees("#file-name", "not saved");
  CHECK(page.value("one('#conflict').hidden") == true);
  page.await("history.state !== null");
  workspace.write("a.rules", load_algorithm("tf5").text);
  page.value("window.isOld = true, location.reload()");
  page.await("!window.isOld");
  page.sees("#conflict", "The file on disk has changed");
}

}  // namespace crayon::test
