// Files that are opened in the page, and the page as a file.
#include "algorithms/load_algorithm.hpp"
#include "tests/browser/page.hpp"
#include "tests/support/catch.hpp"

namespace crayon::test {

TEST_CASE("rules, graphs and traces are opened or dropped, and other files are refused by name",
          "[firefox]") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  REQUIRE(workspace
              .run("iconv -t UTF-16 $PROJECT/algorithms/tf5.rules >wide.txt; echo 'Bw' | gzip >g.gz; cd "
                   "$PROJECT/tests/stored && "
                   "cp trace-1.json journal-2.txt certificate-2.txt $OLDPWD")
              .status == 0);
  page.open_file("wide.txt");
  page.sees("#verdict-text.holds", "TF5 holds");
  page.sees("#file-name", "wide.txt");
  page.open_file("g.gz");
  page.sees("#graph6", "Bw");
  page.open_file("trace-1.json");
  page.sees("#action.violated", "unvisited");
  for (const auto& [name, refusal] :
       {std::pair{"journal-2.txt", "no journal"}, {"certificate-2.txt", "certificate of a search"}}) {
    page.open_file(name);
    page.sees("#opened-verdict.incomplete", refusal);
  }
  page.click("#close-opened");
  page.value(
      R"(((dataTransfer) => (dataTransfer.items.add(new File(["algorithm Dropped\ncolors a b\n"], "d.rules")),
    one('.CodeMirror-line').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}))))(new DataTransfer()))");
  page.sees("#job-check code", "crayon check d.rules");
  CHECK(page.download("#save", "d.rules") == "algorithm Dropped\ncolors a b\n");
  CHECK(page.errors().empty());
}

TEST_CASE("a proof is checked in the page, and no forged one passes there", "[firefox]") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  for (const std::string& path : files_in("tests/cases/forged")) {
    const std::string text = read_file(path);
    const std::string name = std::filesystem::path(path).filename();
    workspace.write(name, text);
    page.open_file(name);
    page.sees("#opened-title", name);
    page.sees("#opened-verdict.violated", std::string(split(text, "\n")[1].substr(2)));
  }
  const std::string proof = read_file(project_path("results/claims/proofs/pf5.proof"));
  workspace.write("cut.proof", proof.substr(0, proof.size() / 2));
  page.open_file("cut.proof");
  page.sees("#opened-verdict.incomplete", "cut.proof: line ");
  workspace.write("pf5.proof", proof);
  page.open_file("pf5.proof");
  page.sees("#opened-verdict.holds", "valid");
  CHECK(page.value("one('#opened-details').textContent") == workspace.run("crayon certify pf5.proof").out);
  page.click("#use-proved");
  page.sees("#verdict-text.holds", "PF5 holds");
  CHECK(page.errors().empty());
}

TEST_CASE("a copy for a coauthor has the rules, the graph and the step, and their text stays text",
          "[standalone][firefox]") {
  const Workspace workspace;
  const std::string rules = load_algorithm("pf5").text + "# </script><!-- <u>é & {script} @script@\n";
  workspace.write("a.rules", rules);
  const Site site(workspace, "a.rules");
  Page page(workspace, site);
  page.paste_graph(R"([("</script>", "<u>"), ("<u>", "c")])");
  page.sees("#graph6", "Bg");
  page.click("#forward");
  page.click("#forward");
  std::string name = "pf5-workbench.html";
  // A copy of a copy must do too.
  for (const std::string next : {"first.html", "second.html"}) {
    page.sees("#counter", "step 3 of");
    page.download("#send", name);
    std::filesystem::rename(workspace.path(name), workspace.path(next));
    page.value("localStorage.clear()");
    page.open("file://" + workspace.path(next));
    page.sees("#verdict-text.holds", "Proved: PF5");
    page.sees("#counter", "step 3 of");
    page.sees("#starts", "</script>");
    CHECK(page.rules() == rules);
    CHECK(page.value("all('u').length") == 0);
  }
  CHECK(workspace.read("first.html") == workspace.read("second.html"));
  CHECK(page.errors().empty());
}

TEST_CASE("the page is small, has its licences, refuses DOT by name, and may load nothing", "[standalone]") {
  const Workspace workspace;
  const Site site(workspace, "");
  CHECK(workspace.read("crayon.html").size() <= 8000000);
  Page page(workspace, site);
  page.click("#open-licences");
  for (const char* words :
       {"Brendan McKay", "Apache License", "Armin Biere", "Boost Software License", "Victor Zverovich",
        "Niels Lohmann", "Marijn Haverbeke", "Mark Adler", "Thai Open Source", "utf8proc", "libmd",
        "Emscripten authors", "Rich Felker", "LLVM"})
    page.sees("#licences", words);
  page.click("#close-about");
  page.paste_graph("graph { a -- b }");
  page.sees("#paste-problem", "does not read DOT");
  page.retype(
      "#paste textarea",
      R"(<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>)");
  page.click("#read-paste");
  page.sees("#graph6", "A_");
  page.sees("#verdict-text", "Proved");
  CHECK(
      page.value(
          "performance.getEntriesByType('resource').filter(({name}) => !name.startsWith('blob:')).length") ==
      0);
  CHECK(page.errors().empty());
  const Served server(workspace, "");
  page.value("fetch('" + server.address + "').catch(() => window.isRefused = true) && 0");
  page.await("window.isRefused");
  CHECK_HAS(page.errors(), "Content Security Policy");
}

TEST_CASE("cancelled work frees its worker, whether or not the browser can suspend it", "[standalone]") {
  const Workspace workspace;
  const Site site(workspace, "");
  const bool can_suspend = GENERATE(true, false);
  std::string html = workspace.read("crayon.html");
  if (!can_suspend) html.insert(html.find("<body>"), "<script>delete WebAssembly.Suspending</script>");
  workspace.write("crayon.html", html);
  Page page(workspace, site);
  REQUIRE(page.value("CAN_SUSPEND") == can_suspend);
  page.sees("#verdict-text", "Proved");
  page.retype("#job-check input", "11\n");
  page.sees("#job-check progress[value]");
  page.value(
      "window.busy = TRANSPORT.workers.find(({errand}) => errand?.request.includes('\"nodes\":11')), 0");
  // Other questions go on meanwhile.
  page.paste_graph("K5");
  page.count_is("#starts .holds", 5);
  page.click("#job-check button");
  page.await("TRANSPORT.workers.every(({state}) => state === 'idle')");
  CHECK(page.value("busy.state") == (can_suspend ? "idle" : "ended"));
  page.start_from("tf5");
  page.sees("#verdict-text.holds", "Proved: TF5");
  CHECK(page.errors().empty());
}

TEST_CASE("work that needs more memory than a worker has is incomplete, and the page goes on",
          "[standalone]") {
  const Workspace workspace;
  const Site site(workspace, "");
  Page page(workspace, site);
  page.retype("#job-fill [name=nodes]", "11\n");
  page.sees("#job-fill output.incomplete", "memory");
  page.start_from("pf5");
  page.sees("#verdict-text.holds", "Proved: PF5");
  CHECK(page.errors().empty());
}

TEST_CASE("a page whose engine cannot start says so", "[standalone]") {
  const Workspace workspace;
  const Site site(workspace, "");
  std::string html = workspace.read("crayon.html");
  workspace.write("crayon.html",
                  html.insert(html.find("<body>"), "<script>delete window.WebAssembly</script>"));
  Browser page(workspace);
  page.open(site.address);
  page.sees("#verdict-text", "the engine cannot start");
  page.count_is("main .holds", 0);
}

}  // namespace crayon::test
