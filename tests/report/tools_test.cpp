// What crayon writes, given to the programs that users give it to. A missing program fails its test.
#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/algorithm_views.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// A loop, with every character in its names that some format gives a meaning to.
Execution awkward_execution() {
  const RuleTable table(
      algorithm_from_text("algorithm </script><b>\\N \"x\" 100% $_{&amp;} é φ 漢\ncolors a_0 \\b$ {c}~^&\"\n"
                          "<i>[1]: a_0 if count(\\b$) < 1 -> \\b$, a_0\n*/2%: * -> {c}~^&\", stay\n"));
  const NamedGraph named{parse_graph6("F?z\\w"),
                         {"<!--", "</script>", "\\end{x}", "a\"b", "&lt;", "[x]", "Zoë`"}};
  return perform(table, named, 0, [](const Execution&, const Action& action) { return lowest(action.next); });
}

template <class Renderer>
std::string laid_out(const Renderer& render, const Execution& execution) {
  return render(execution, lay_out(execution.named.graph));
}

/// Opens the page with a script added, and returns what the script logged.
std::string drive(const Execution& execution, const std::string& script) {
  const Workspace workspace;
  workspace.write("page.html", laid_out(render_html, execution) + R"(<pre id="log"></pre><script>
    const one = (selector) => document.querySelector(selector);
    const log = (...values) => { one("#log").textContent += values.join("|") + ";"; };
    const press = (key) => document.dispatchEvent(new KeyboardEvent("keydown", {key}));
    const count = (selector) => document.querySelectorAll(selector).length;
    window.onerror = (message) => log("error", message);)" +
                                   script + "</script>");
  const Finished browser = workspace.run("\"${CHROMIUM:-chromium}\" " + join(chromium_flags(), " ") +
                                         " --virtual-time-budget=60000 --dump-dom \"file://$PWD/page.html\"");
  INFO(browser.err);
  REQUIRE(browser.status == 0);
  const std::size_t begin = browser.out.rfind("<pre id=\"log\">") + 14;
  return browser.out.substr(begin, browser.out.find("</pre>", begin) - begin);
}

std::string spin_verdict(const Algorithm& algorithm, const std::vector<Graph>& graphs) {
  std::vector<Instance> instances;
  for (const Graph& graph : graphs) instances.push_back({{graph}, graph.nodes()});
  const Workspace workspace;
  workspace.write("model.pml", algorithm_promela(algorithm, instances));
  const Finished spin = workspace.run("spin -a model.pml && gcc -w -DNOREDUCE -o pan pan.c && ./pan -a -w20");
  INFO(spin.out << spin.err);
  REQUIRE(spin.status == 0);
  if (has(spin.out, "pan:1: acceptance cycle")) return "cycle";
  if (has(spin.out, "pan:1: assertion violated")) return "assertion";
  REQUIRE((has(spin.out, "errors: 0") && !has(spin.out, "not completed") && !has(spin.out, "too small")));
  return "holds";
}

}  // namespace

TEST_CASE("the page steps by keys, slider and play in Chromium", "[tools]") {
  const Execution execution =
      sweep(all_graphs(load_algorithm("pf5"), GraphClass::connected, 5)).counterexample.value();
  for (const char* fetch : {"src=", "href=", "http", "@import"})
    CHECK(!has(laid_out(render_html, execution), fetch));
  CHECK(drive(execution, R"(
    const state = () => log(one("#counter").textContent, one(".agent .name").textContent, one(".agent .color").textContent,
                            one(".firing th")?.textContent, count(".unvisited"), count(".choice"), count(".move[d]"));
    state(); press("ArrowRight"); state(); press("End"); state(); press("ArrowLeft"); state();
    one("#slider").value = 6; one("#slider").dispatchEvent(new Event("input")); state();
    press("Home"); one("#play").click(); log(one("#play").textContent);
    setTimeout(() => log(one("#counter").textContent, one("#play").textContent, one("#loop").hidden), 20000);)") ==
        "step 1 of 12|0|init|3|4|0|0;step 2 of 12|0|d0|4|4|2|1;end|0|fin||1|0|0;"
        "step 12 of 12|0|d0|7|1|0|0;step 7 of 12|4|init|1|1|0|1;Pause;end|Play|true;");
}

TEST_CASE("the page shows a loop, and users' text as text", "[tools]") {
  CHECK(drive(awkward_execution(), R"(
    log(count("b, i"), count("script"), one("h1").textContent.includes("F?z\\w"), document.querySelectorAll(".name")[1].textContent.length);
    press("End"); log(one("#loop").textContent, one("#loop").className); press("ArrowRight"); log(one("#counter").textContent);)") ==
        "0|3|true|9;loop: steps 3 to 3|inside;end;");
}

TEST_CASE("on the page no text of a node runs into another, or out of its node", "[tools]") {
  const Finished petersen = Workspace().run("nauty-genspecialg -q -g -P10,3");
  REQUIRE(petersen.status == 0);
  const Execution execution =
      perform(RuleTable(load_algorithm("gen6")), {parse_graph6(split(petersen.out, "\n").front())}, 0,
              [](const Execution&, const Action& action) { return lowest(action.next); });
  CHECK(drive(execution, R"(
    one("#slider").value = 40; one("#slider").dispatchEvent(new Event("input"));
    const boxes = (selector) => [...document.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
    const [discs, texts] = [boxes(".disc"), boxes(".node .name, .node .color")];
    log(texts.length, texts.filter((text, index) => inside(text, discs[index >> 1]) && text.height > 5).length,
        texts.filter((text) => discs.filter((disc) => meet(text, disc)).length > 1).length);)") ==
        "40|40|0;");
}

TEST_CASE("no text of an SVG is cut off, however long the names", "[tools]") {
  const std::string name(60, 'W');
  const RuleTable table(
      algorithm_from_text("algorithm " + name + "\ncolors a b\n" + name + ": * -> b, stop\n"));
  const Execution execution =
      perform(table, {grid(1, 40)}, 0, [](const Execution&, const Action&) { return 0; });
  CHECK(drive(execution, "const svg = " + nlohmann::json(laid_out(render_svg, execution)).dump() + R"(;
    document.body.insertAdjacentHTML("beforeend", `<div id="strip">${svg}</div>`);
    const {width, height} = one("#strip svg").viewBox.baseVal;
    const boxes = [...document.querySelectorAll("#strip .caption, #strip .legend")].map((text) => text.getBBox());
    log(boxes.length > 6, boxes.filter((box) => box.x < 0 || box.x + box.width > width || box.y + box.height > height).length);)") ==
        "true|0;");
}

TEST_CASE("a strip shows the decisive choice, however many others there are") {
  // PF5's smallest counterexample, behind a star whose leaves the adversary may take in any order.
  Graph graph(20);
  for (const auto& [a, b] : parse_graph6("DE{").edges()) graph.add_edge(a, b);
  for (int leaf = 5; leaf < graph.size(); ++leaf) graph.add_edge(0, leaf);
  const RuleTable table(load_algorithm("pf5"));
  const Execution execution = perform(table, {graph}, 0, [](const Execution&, const Action& action) {
    return action.next >> 5 != 0 ? lowest(action.next >> 5) + 5 : lowest(action.next);
  });
  REQUIRE(execution.failure == Failure::unvisited);
  const std::vector<Frame> frames = key_frames(execution);
  const auto decisive =
      std::ranges::find_if(frames, [](const Frame& frame) { return has(frame.title, "decisive"); });
  REQUIRE(decisive != frames.end());
  CHECK(decisive->agent() == 3);
  CHECK(decisive->destination() == 1);
}

TEST_CASE("Graphviz renders the DOT, with users' text intact", "[tools]") {
  const Workspace workspace;
  workspace.write("trace.dot", render_dot(awkward_execution()));
  const Finished dot = workspace.run("dot -Tsvg trace.dot");
  CHECK(dot.status == 0);
  CHECK(dot.err.empty());
  for (const char* text : {"F?z\\w", "\\N &quot;x&quot;", "&amp;lt;", "\\end{x}"}) CHECK_HAS(dot.out, text);
}

TEST_CASE("pdflatex compiles the TikZ strip and the rule tables", "[tools]") {
  const Workspace workspace;
  const Execution awkward = awkward_execution();
  workspace.write("awkward.tex", laid_out(render_tikz, awkward));
  workspace.write("long.tex", laid_out(render_tikz, perform(RuleTable(load_algorithm("gen6")), {grid(1, 64)},
                                                            0, [](const Execution&, const Action& action) {
                                                              return lowest(action.next);
                                                            })));
  std::string tables = algorithm_latex(awkward.algorithm);
  for (const Algorithm& algorithm : known_algorithms()) tables += algorithm_latex(algorithm);
  workspace.write("tables.tex", "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n" + tables +
                                    "\\end{document}\n");
  for (const std::string name : {"awkward", "long", "tables"}) {
    const Finished latex = workspace.run("pdflatex -interaction=nonstopmode -halt-on-error " + name + ".tex");
    INFO(latex.out << latex.err);
    CHECK(latex.status == 0);
  }
}

TEST_CASE("SPIN gives our verdicts, cycles included", "[tools]") {
  CHECK(spin_verdict(load_algorithm("gen6"), graphs_up_to(GraphClass::connected, 5)) == "holds");
  CHECK(spin_verdict(load_algorithm("bit5"), graphs_up_to(GraphClass::connected, 5)) == "holds");
  CHECK(spin_verdict(load_algorithm("tc3"), {grid(1, 17), grid(1, 3)}) == "holds");
  CHECK(spin_verdict(load_algorithm("pf5"), graphs_up_to(GraphClass::connected, 5)) == "assertion");
  CHECK(spin_verdict(awkward_execution().algorithm, {grid(1, 2)}) == "cycle");
  CHECK(spin_verdict(load_algorithm(project_path("tests/cases/rules/one-choice-loops.rules")),
                     graphs_up_to(GraphClass::connected, 5)) == "cycle");
  std::set<Verdict> verdicts;
  std::vector<Algorithm> samples = sample_algorithms(11, 1, 3);
  Random random(11);
  for (const std::string name : {"bit5", "bit5", "gen6", "pf5", "c4", "tc3"})
    samples.push_back(with_memory(with_rare_rule(load_algorithm(name), random), random, 1));
  for (std::size_t index = bundled_names().size(); index < samples.size(); ++index) {
    INFO(samples[index].text);
    const Verdict ours = sweep(all_graphs(samples[index], GraphClass::connected, 3)).verdict();
    CHECK((spin_verdict(samples[index], graphs_up_to(GraphClass::connected, 3)) == "holds") ==
          (ours == Verdict::holds));
    verdicts.insert(ours);
  }
  CHECK(verdicts.size() == 2);
}

TEST_CASE("the GNU parallel recipe gives the verdict, and resumes", "[tools]") {
  const Workspace workspace;
  const std::string recipe = "HOME=$PWD \"$PROJECT\"/scripts/parallel-sweep.sh 3 'my journals' ";
  for (int run = 0; run < 2; ++run)
    CHECK_HAS(workspace.run(recipe + "gen6 --max-nodes 7").out, "Gen6 holds on all 996");
  CHECK(workspace.run(recipe + "bfs8 --max-nodes 7").status == 2);
  // No shard of this one gets as far as its journal.
  CHECK(workspace.run(recipe + "tf5 --class connected --nodes 13").status == 2);
  CHECK(Workspace().run(recipe + "tf5 --class connected --nodes 13").status == 3);
  CHECK(Workspace().run(recipe + "pf5 --graph 'DE{'").status == 1);
  CHECK_HAS(
      Workspace()
          .run(recipe +
               "search --colors 4 --dead-color --observe 1 --max-nodes 5 --certificate c; crayon certify c")
          .out,
      "valid: ");
}

}  // namespace crayon::test
