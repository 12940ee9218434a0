#include "tests/bench/typing.hpp"

#include "algorithms/load_algorithm.hpp"
#include "tests/bench/measure.hpp"
#include "tests/browser/page.hpp"

namespace crayon::test {
namespace {

const std::string counterexample_shown =
    "main:has(#verdict-text.violated) #stage:not(.is-stale) #action.violated";
const std::string check_shown = "#verdict-text.holds";
const std::string proof_shown = "#verdict-text.holds b";

/// The seconds from a key press, or with no key from the request for the page, to the first frames that show
/// these.
std::vector<double> times_to_show(Browser& page, const std::string& key,
                                  const std::vector<std::string>& selectors) {
  // Awaited in the page, since asking it again and again would take a core.
  page.value(fmt::format(R"(window.taken = new Promise((resolve) => {{
    const watch = (begin, wasAbsent) => Promise.all({}.map((selector) => new Promise((shown) => {{
      const look = (wasAbsent) => wasAbsent && one(selector) ? shown((performance.now() - begin) / 1000) :
        requestAnimationFrame(() => look(wasAbsent || !one(selector)));
      look(wasAbsent);
    }}))).then(resolve);
    if ({}) watch(0, true); else addEventListener("keydown", ({{timeStamp}}) => watch(timeStamp, false), {{once: true, capture: true}});
  }}), 0)",
                         nlohmann::json(selectors).dump(), key.empty()));
  if (!key.empty()) page.type(key);
  return page.value("window.taken");
}

Table typing(const Workspace& workspace, bool is_standalone) {
  const Site site(workspace, "gen6", is_standalone);
  Browser page(workspace);
  std::array<std::vector<double>, 6> times;
  for (int visit = 0; visit < 5; ++visit) {
    page.open(site.address);
    const std::vector<double> opened = times_to_show(page, "", {"#graph .agent", check_shown, proof_shown});
    for (const int row : {0, 1, 2}) times[row].push_back(opened[row]);
  }
  page.click("#editor");
  for (const Rule& rule : load_algorithm("gen6").rules) {
    page.value(fmt::format("one('.CodeMirror').CodeMirror.setCursor({}, 0)", rule.line - 1));
    times[3].push_back(times_to_show(page, "#", {counterexample_shown})[0]);
    const std::vector<double> mended = times_to_show(page, keys::backspace, {check_shown, proof_shown});
    for (const int row : {0, 1}) times[4 + row].push_back(mended[row]);
  }
  page.open("about:blank");
  const double check = measure(workspace, "crayon check gen6 --max-nodes 8").seconds;
  const double proof = measure(workspace, "crayon prove gen6").seconds;
  const std::array<std::pair<const char*, double>, 6> rows = {
      {{"opened: an execution to play", 0},
       {"opened: holds up to 8 nodes", check},
       {"opened: proved", proof},
       {"a rule commented out: the counterexample", check},
       {"put back: holds up to 8 nodes", check},
       {"put back: proved", proof}}};
  Table table("lrrr");
  table.add({is_standalone ? "Gen6 in `crayon.html`" : "Gen6 in `crayon serve`", "median", "slowest",
             "median over the command's time"});
  for (std::size_t row = 0; const auto& [name, command] : rows) {
    std::vector<double>& taken = times[row++];
    std::ranges::sort(taken);
    const double median = taken[taken.size() / 2];
    table.add({name, seconds({.seconds = median}), seconds({.seconds = taken.back()}),
               command > 0 ? ratio(median / command) : ""});
  }
  return table;
}

}  // namespace

Table served_workbench(const Workspace& workspace) { return typing(workspace, false); }
Table standalone_workbench(const Workspace& workspace) { return typing(workspace, true); }

}  // namespace crayon::test
