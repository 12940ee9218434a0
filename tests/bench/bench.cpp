// Prints the tables of docs/performance.md. Run it with nothing else running.
// usage: crayon_bench [SECTION]...   with the first release built in build-baseline, as `make bench` does
#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "algorithms/load_algorithm.hpp"
#include "generators/formats/graph6.hpp"
#include "support/table.hpp"
#include "support/text.hpp"
#include "tests/browser/browser.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// The median of up to five runs; slow commands get fewer.
Finished measure(const Workspace& workspace, const std::string& command, int status = 0,
                 std::size_t most_runs = 5) {
  std::vector<Finished> runs;
  for (double spent = 0; runs.size() < most_runs && (spent < 6 || runs.size() % 2 == 0);
       spent += runs.back().seconds) {
    runs.push_back(workspace.run("exec " + command));
    if (runs.back().status != status)
      throw std::runtime_error(command + " failed:\n" + runs.back().out + runs.back().err);
  }
  std::ranges::sort(runs, {}, &Finished::seconds);
  return runs[runs.size() / 2];
}

std::string seconds(const Finished& run) { return fmt::format("{:.3g} s", run.seconds); }
std::string memory(const Finished& run) { return with_commas(run.peak_kilobytes / 1024) + " MB"; }
std::string ratio(double value) {
  return value < 100 ? fmt::format("{:.2f}×", value) : with_commas(static_cast<std::uint64_t>(value)) + "×";
}
std::string from_corner(int rows, int columns) {
  return "gen6 --start 0 --graph " + shell_quote(to_graph6(grid(rows, columns)));
}

Table against_spin(const Workspace& workspace) {
  struct Job {
    std::string name, arguments;
    int hash_bits;
  };
  Table table("lrrrrrr");
  table.add({"job", "SPIN", "crayon", "time ratio", "SPIN memory", "crayon memory", "memory ratio"});
  for (const Job& job : {Job{"Gen6, 8 nodes", "gen6 --nodes 8", 28},
                         {"TF5, 9 nodes", "tf5 --nodes 9", 24},
                         {"PF5, 10 nodes", "pf5 --nodes 10", 24},
                         {"Gen6, 6×6 grid, one start", from_corner(6, 6), 24}}) {
    const Finished built = workspace.run("crayon show " + job.arguments +
                                         " --format promela >model.pml && spin -a model.pml && gcc -O3 -w "
                                         "-DSAFETY -DNOREDUCE -DNOBOUNDCHECK -DNOFAIR -o pan pan.c");
    if (built.status != 0) throw std::runtime_error(built.out + built.err);
    const Finished spin = measure(workspace, "./pan -w" + std::to_string(job.hash_bits));
    if (spin.out.find("errors: 0") == std::string::npos ||
        spin.out.find("not completed") != std::string::npos)
      throw std::runtime_error(spin.out);
    const Finished ours = measure(workspace, "crayon check " + job.arguments);
    table.add({job.name, seconds(spin), seconds(ours), ratio(spin.seconds / ours.seconds), memory(spin),
               memory(ours),
               ratio(static_cast<double>(spin.peak_kilobytes) / static_cast<double>(ours.peak_kilobytes))});
  }
  return table;
}

const std::string baseline = "\"$PROJECT\"/build-baseline/build/crayon ";

Table against_first_release(const Workspace& workspace) {
  Table table("lrrrrr");
  table.add({"`crayon check`", "1.0.0", "now", "speed-up", "times enumeration", "memory"});
  for (const auto& [name, graph_class, nodes] : {std::array<std::string, 3>{"gen6", "connected", "9"},
                                                 {"gen6", "connected", "10"},
                                                 {"tf5", "triangle-free", "11"},
                                                 {"tf5", "triangle-free", "12"},
                                                 {"pf5", "phi-free", "12"},
                                                 {"gen7", "connected", "9"},
                                                 {"tf6", "triangle-free", "10"},
                                                 {"bfs8", "connected", "9"},
                                                 {"tc3", "tree-or-cycle", "15"},
                                                 {"c4", "cycle-or-biclique-blocks", "12"},
                                                 {"us5", "clique-or-triangle-free-blocks", "10"}}) {
    const std::string job = name + " --nodes " + nodes;
    const Finished before = measure(workspace, baseline + "check " + job);
    const Finished now = measure(workspace, "crayon check " + job);
    const Finished floor =
        measure(workspace, "crayon graphs --count --class " + graph_class + " --nodes " + nodes);
    table.add({"`" + job + "`", seconds(before), seconds(now), ratio(before.seconds / now.seconds),
               ratio(now.seconds / floor.seconds), memory(now)});
  }
  return table;
}

Table counting(const Workspace& workspace) {
  Table table("llrrr");
  table.add({"Gen6", "graphs", "time", "over presence only", "in 1.0.0"});
  const Algorithm gen6 = load_algorithm("gen6");
  const Algorithm spelled = spelled_out(gen6, 4);
  const std::string one_count = edited("gen6", "head2  if path ", "head2 if count(path) = 1 ").text;
  for (const auto& [name, text, graphs] :
       {std::array<std::string, 3>{"rule 8 with `count(path) = 1`", one_count, "--nodes 8"},
        {"every multiset up to degree 4", spelled.text, "--class subcubic --nodes 11"},
        {"the same, then its own rules", spelled.text + write_rule_lines(gen6), "--nodes 8"}}) {
    workspace.write("counts.rules", text);
    const auto slowdown = [&, &chosen = graphs](const std::string& program) {
      const Finished counts = measure(workspace, program + "check counts.rules " + chosen);
      return std::pair(counts,
                       ratio(counts.seconds / measure(workspace, program + "check gen6 " + chosen).seconds));
    };
    const auto [run, now] = slowdown("crayon ");
    table.add(
        {name, "`" + graphs + "`", seconds(run), now, text.size() < 10000 ? slowdown(baseline).second : "-"});
  }
  return table;
}

Table large_graphs(const Workspace& workspace) {
  Table table("lr");
  table.add({"job", "time"});
  for (const auto& [name, graph] : {std::pair<std::string, Graph>{"K64", complete_split(64, 0, true)},
                                    {"K32,32", complete_split(32, 32)},
                                    {"the star on 64 nodes", complete_split(1, 63)}}) {
    Finished slowest;
    for (const std::string& algorithm : bundled_names()) {
      const std::string command = "crayon check " + algorithm + " --graph " + shell_quote(to_graph6(graph));
      const Finished run = measure(workspace, command, std::min(workspace.run(command).status, 1));
      if (run.seconds > slowest.seconds) slowest = run;
    }
    table.add({"the slowest bundled algorithm on " + name, seconds(slowest)});
  }
  for (const std::string name : {"gen6", "bfs8"}) {
    std::array<Finished, 2> totals;
    for (int seed = 0; seed < 5; ++seed) {
      Random random(seed);
      const Graph graph = random_graph(random, 16, 60);
      for (const int more : {0, 1})
        totals[more].seconds +=
            measure(workspace, "crayon check " + name + " --graph " +
                                   shell_quote(to_graph6(more == 1 ? graph : without_node(graph, 15))))
                .seconds;
    }
    table.add({name + " on five random graphs with 16 nodes",
               seconds(totals[1]) + ", " + ratio(totals[1].seconds / totals[0].seconds) + " that with 15"});
  }
  return table;
}

Table planted_faults(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"fault", "smallest known", "shrunk to", "time"});
  for (const std::string& path : files_in("tests/cases/planted")) {
    const Finished run = measure(workspace, "crayon hunt " + shell_quote(path), 1, 1);
    table.add(
        {std::string(split(path, "/.").end()[-2]),
         std::to_string(smallest_known_failure(load_algorithm(path))),
         std::string(split(std::string_view(run.out).substr(run.out.find("a graph with ") + 13)).front()),
         seconds(run)});
  }
  return table;
}

Table first_run(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"in a new clone", "1.0.0", "now", "speed-up"});
  workspace.write("clone",
                  "git clone -q \"$PROJECT\" now && mkdir before && git -C \"$PROJECT\" archive adf83b7 | "
                  "tar -xC before");
  measure(workspace, "bash clone", 0, 1);
  for (const std::string target : {"verify", "test"}) {
    const Finished before = measure(workspace, "make -C before " + target, 0, 1);
    const Finished now = measure(workspace, "make -C now " + target, 0, 1);
    table.add({"`make " + target + "`", seconds(before), seconds(now), ratio(before.seconds / now.seconds)});
  }
  return table;
}

Table engines(const Workspace& workspace) {
  const std::vector<std::string> variants = {"--engine portable", "--no-reduction induction",
                                             "--no-reduction all", "--engine bfs"};
  Table table("lrrrrr");
  table.add({"`crayon check`", "default", "portable lanes", "no induction", "no reductions", "BFS"});
  for (const std::string job : {"gen6 --nodes 8", "tf5 --nodes 10", "pf5 --nodes 11",
                                "tf5 --nodes 8 --class connected --keep-going"}) {
    const int status = job.ends_with("going") ? 1 : 0;
    const Finished standard = measure(workspace, "crayon check " + job, status);
    std::vector<std::string> row = {"`" + job + "`", seconds(standard)};
    for (const std::string& variant : variants)
      row.push_back(
          ratio(measure(workspace, fmt::format("crayon check {} {}", job, variant), status).seconds /
                standard.seconds));
    table.add(row);
  }
  return table;
}

Table scaling(const Workspace& workspace) {
  const std::string cores = std::to_string(std::thread::hardware_concurrency());
  Table table("lrrrr");
  table.add({"job", "1 thread", cores + " threads", "speed-up", "memory"});
  for (const auto& [name, job] : {std::pair<std::string, std::string>{"Gen6, 9 nodes", "gen6 --nodes 9"},
                                  {"TF5, 11 nodes", "tf5 --nodes 11"},
                                  {"PF5, 11 nodes", "pf5 --nodes 11"},
                                  {"Gen6, 6×6 grid, one start", from_corner(6, 6)}}) {
    const Finished one = measure(workspace, "crayon check " + job + " --threads 1");
    const Finished all = measure(workspace, "crayon check " + job);
    table.add({name, seconds(one), seconds(all), ratio(one.seconds / all.seconds), memory(all)});
  }
  return table;
}

Table limits(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"10,000 rules on 16 colors", "`check --nodes 2`", "`show`", "after Ctrl-C"});
  for (const bool with_counts : {false, true}) {
    Random random(1);
    workspace.write("huge.rules", huge_algorithm(random, max_rules, with_counts).text);
    Finished interrupted =
        measure(workspace, "timeout -s INT 2 crayon check huge.rules --max-nodes 12 --keep-going", 124);
    interrupted.seconds -= 2;
    table.add({with_counts ? "with counts" : "presence only",
               seconds(measure(workspace, "crayon check huge.rules --nodes 2", 1)),
               seconds(measure(workspace, "crayon show huge.rules")), seconds(interrupted)});
  }
  return table;
}

Table search(const Workspace& workspace) {
  Table table("lrrrr");
  table.add({"3 colors, with counts", "1.0.0", "now", "speed-up", "memory"});
  const auto compare = [&](const std::string& name, const Finished& before, const Finished& now) {
    table.add({name, seconds(before), seconds(now), ratio(before.seconds / now.seconds), memory(now)});
  };
  const std::string nine =
      "search --colors 3 --graphs \"$PROJECT\"/tests/expected/three-color-obstructions.g6 --certificate c";
  const Finished searched_before = measure(workspace, baseline + nine, 1);
  Finished before = measure(workspace, baseline + "certify c");
  const Finished searched = measure(workspace, "crayon " + nine, 1);
  Finished now = measure(workspace, "crayon certify c");
  compare("the nine obstructions: `search`", searched_before, searched);
  compare("`certify`, " + with_commas(workspace.read("c").size() >> 20) + " MB now", before, now);
  before.seconds += searched_before.seconds;
  now.seconds += searched.seconds;
  now.peak_kilobytes = std::max(now.peak_kilobytes, searched.peak_kilobytes);
  compare("both", before, now);
  const std::string net = "search --colors 3 --graph EEiW";
  compare("finding a table for `EEiW`", measure(workspace, baseline + net),
          measure(workspace, "crayon " + net));
  return table;
}

Table proofs(const Workspace& workspace) {
  const Finished sweep = measure(workspace, "crayon check gen6 --max-nodes 10");
  Table table("lrrrr");
  table.add({"table", "`prove`", "of `check gen6 --max-nodes 10`", "lemmas", "`certify`"});
  Finished theorems;
  for (const std::string name : {"gen6", "tf5", "pf5", "gen7", "tf6", "tc3", "lazy6", "tree"}) {
    const std::string path = std::ranges::count(bundled_names(), name) > 0
                                 ? name
                                 : project_path("tests/cases/provable/" + name + ".rules");
    const Finished run = measure(workspace, "crayon prove --certificate p " + shell_quote(path));
    table.add({name, seconds(run), ratio(run.seconds / sweep.seconds),
               std::string(trim(workspace.run("grep -c ^never p | tr -d '\\n'").out)),
               seconds(measure(workspace, "crayon certify p"))});
    theorems.seconds += run.seconds;
    if (name == "pf5")
      table.add({"those three", seconds(theorems), ratio(theorems.seconds / sweep.seconds), "", ""});
  }
  return table;
}

Table proved_mutants(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"with one more rule", "proved", "undecided", "median time of a proof"});
  for (const std::string name : {"gen6", "tf5", "pf5"}) {
    Random random(1);
    std::vector<Finished> proved;
    int undecided = 0;
    while (std::ssize(proved) + undecided < 40) {
      workspace.write("m.rules", with_rare_rule(load_algorithm(name), random).text);
      const Finished run = workspace.run("crayon prove m.rules --time-limit 15");
      if (run.status == 2) throw std::runtime_error(run.err);
      if (run.status == 0) proved.push_back(run);
      undecided += run.status == 3 ? 1 : 0;
    }
    std::ranges::sort(proved, {}, &Finished::seconds);
    table.add({name, std::to_string(proved.size()), std::to_string(undecided),
               seconds(proved.at(proved.size() / 2))});
  }
  return table;
}

/// From a key press to the first frame that shows this, by the page's own clock.
Finished time_to_show(Browser& page, const std::string& key, const std::string& selector) {
  page.value(fmt::format(R"(window.taken = 0, addEventListener("keydown", ({{timeStamp}}) => {{
    let wasAbsent = false;
    const look = () => {{
      wasAbsent ||= !one("{0}");
      if (wasAbsent && one("{0}")) window.taken = performance.now() - timeStamp; else requestAnimationFrame(look);
    }};
    look();
  }}, {{once: true, capture: true}}))",
                         selector));
  page.type(key);
  page.await("window.taken");
  return {.seconds = page.value("window.taken").get<double>() / 1000};
}

Table workbench(const Workspace& workspace) {
  const Served served(workspace, "gen6");
  Browser page(workspace);
  page.open(served.address);
  page.sees("#verdict-text.holds");
  page.click("#editor");
  std::array<Finished, 2> slowest;
  for (const Rule& rule : load_algorithm("gen6").rules) {
    page.value(fmt::format("one('.CodeMirror').CodeMirror.setCursor({}, 0)", rule.line - 1));
    const std::array<Finished, 2> edits = {
        time_to_show(page, "#", "main:has(#verdict-text.violated) #stage:not(.is-stale) #action.violated"),
        time_to_show(page, keys::backspace, "#verdict-text.holds")};
    for (const int edit : {0, 1})
      slowest[edit].seconds = std::max(slowest[edit].seconds, edits[edit].seconds);
  }
  const Finished command = measure(workspace, "crayon check gen6 --max-nodes 8");
  Table table("lrr");
  table.add(
      {"the slowest of Gen6's rules", "key press to screen", "times `crayon check gen6 --max-nodes 8`"});
  for (const int edit : {0, 1})
    table.add({edit == 0 ? "commented out: the counterexample" : "put back: holds up to 8 nodes",
               seconds(slowest[edit]), ratio(slowest[edit].seconds / command.seconds)});
  return table;
}

}  // namespace
}  // namespace crayon::test

int main(int argc, char** argv) try {
  using namespace crayon::test;
  using Section = std::pair<std::string, crayon::Table (*)(const Workspace&)>;
  const std::vector<Section> sections = {{"proofs", proofs},       {"mutants", proved_mutants},
                                         {"spin", against_spin},   {"release", against_first_release},
                                         {"counting", counting},   {"engines", engines},
                                         {"scaling", scaling},     {"large", large_graphs},
                                         {"hunt", planted_faults}, {"limits", limits},
                                         {"search", search},       {"workbench", workbench},
                                         {"build", first_run}};
  std::vector<std::string> wanted(argv + 1, argv + argc);
  for (std::size_t index = 0; argc == 1 && index < sections.size(); ++index)
    wanted.push_back(sections[index].first);
  for (const std::string& name : wanted) {
    const auto section = std::ranges::find(sections, name, &Section::first);
    if (section == sections.end()) throw std::runtime_error("no section is called " + name);
    fmt::print("{}\n", section->second(Workspace()).markdown());
    std::fflush(stdout);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
