// Prints the tables of docs/performance.md. Run it with nothing else running.
// usage: crayon_bench [spin|engines|scaling|enumeration|limits|search]...
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <thread>

#include "generators/formats/graph6.hpp"
#include "support/table.hpp"
#include "support/text.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// The median of up to five runs; slow commands get fewer.
Finished measure(const Workspace& workspace, const std::string& command, int status = 0) {
  std::vector<Finished> runs;
  for (double spent = 0; runs.size() < 5 && (spent < 6 || runs.size() % 2 == 0);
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

Table engines(const Workspace& workspace) {
  const std::vector<std::string> variants = {"--engine portable", "--no-reduction all",
                                             "--engine bfs --no-reduction probes"};
  Table table("lrrrr");
  table.add({"`crayon check`", "default", "portable lanes", "no reductions", "BFS"});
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

Table enumeration(const Workspace& workspace) {
  Table table("llrr");
  table.add({"algorithm", "class", "nodes", "enumeration's share"});
  for (const auto& [name, graph_class, nodes] : {std::array<std::string, 3>{"gen6", "connected", "9"},
                                                 {"tf5", "triangle-free", "11"},
                                                 {"pf5", "phi-free", "11"},
                                                 {"tc3", "tree-or-cycle", "15"},
                                                 {"c4", "cycle-or-biclique-blocks", "11"},
                                                 {"us5", "clique-or-triangle-free-blocks", "10"}}) {
    const std::string graphs = fmt::format(" --class {} --nodes {} --threads 1", graph_class, nodes);
    const double share = measure(workspace, "crayon graphs --count" + graphs).seconds /
                         measure(workspace, fmt::format("crayon check {}{}", name, graphs)).seconds;
    table.add({name, graph_class, nodes, fmt::format("{:.0f}%", 100 * share)});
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
  Table table("lrr");
  table.add({"3 colors on the nine obstructions, with counts", "time", "memory"});
  const Finished refuted = measure(workspace,
                                   "crayon search --colors 3 --graphs "
                                   "\"$PROJECT\"/tests/expected/three-color-obstructions.g6 --certificate c",
                                   1);
  table.add({"`crayon search`", seconds(refuted), memory(refuted)});
  const Finished certified = measure(workspace, "crayon certify c");
  table.add({"`crayon certify`, " + with_commas(workspace.read("c").size() >> 20) + " MB", seconds(certified),
             memory(certified)});
  return table;
}

}  // namespace
}  // namespace crayon::test

int main(int argc, char** argv) try {
  using namespace crayon::test;
  const std::map<std::string, crayon::Table (*)(const Workspace&)> sections = {
      {"spin", against_spin},       {"engines", engines}, {"scaling", scaling},
      {"enumeration", enumeration}, {"limits", limits},   {"search", search}};
  std::vector<std::string> wanted(argv + 1, argv + argc);
  if (wanted.empty()) wanted = {"spin", "engines", "scaling", "enumeration", "limits", "search"};
  for (const std::string& name : wanted) {
    if (!sections.contains(name)) throw std::runtime_error("no section is called " + name);
    fmt::print("{}\n", sections.at(name)(Workspace()).markdown());
    std::fflush(stdout);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
