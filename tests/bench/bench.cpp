// Prints the tables of docs/performance.md. Run it with nothing else running.
// usage: crayon_bench [SECTION]...
// The sections whose names begin with "baseline" compare with the crayon that CRAYON_BASELINE names.
#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "algorithms/load_algorithm.hpp"
#include "generators/formats/graph6.hpp"
#include "support/table.hpp"
#include "support/text.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/theorems.hpp"
#include "tests/bench/typing.hpp"
#include "tests/bench/untuned.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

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

struct SweepJob {
  std::string name, nodes;
  [[nodiscard]] std::string arguments() const { return name + " --nodes " + nodes; }
};
const std::vector<SweepJob> sweep_jobs = {{"gen6", "9"}, {"gen6", "10"}, {"tf5", "11"},
                                          {"tf5", "12"}, {"pf5", "12"},  {"bfs8", "9"},
                                          {"tc3", "15"}, {"c4", "12"},   {"us5", "10"}};

Table sweeps(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"`crayon check`", "time", "times enumeration", "memory"});
  for (const SweepJob& job : sweep_jobs) {
    const Finished run = measure(workspace, "crayon check " + job.arguments());
    const Finished floor =
        measure(workspace, "crayon graphs --count --class " + name_of(load_algorithm(job.name).graph_class) +
                               " --nodes " + job.nodes);
    table.add({"`" + job.arguments() + "`", seconds(run), ratio(run.seconds / floor.seconds), memory(run)});
  }
  return table;
}

Table against_baseline(const Workspace& workspace) {
  std::vector<std::pair<std::string, int>> jobs = {{"check tf5 --nodes 9 --class connected --keep-going", 1},
                                                   {nine_graphs, 1}};
  for (const std::string job : {"\"$PROJECT\"/tests/cases/provable/lazy6.rules", "gen7", "bit5"})
    jobs.emplace_back("check " + job + " --nodes 9", 0);
  jobs.emplace_back("check tf6 --nodes 11", 0);
  for (const SweepJob& job : sweep_jobs) jobs.emplace_back("check " + job.arguments(), 0);
  Table table("lrrr");
  table.add({"`crayon`", "baseline", "now", "speed-up"});
  for (const auto& [job, status] : jobs) {
    const Finished before = measure(workspace, "\"${CRAYON_BASELINE:?}\" " + job, status);
    const Finished now = measure(workspace, "crayon " + job, status);
    table.add({"`" + job + "`", seconds(before), seconds(now), ratio(before.seconds / now.seconds)});
  }
  return table;
}

Table marks(const Workspace& workspace) {
  Table table("lrrrr");
  table.add({"`crayon check`", "time", "memory", "with `--no-reduction marks`", "speed-up"});
  workspace.write("lazy6", load_algorithm(project_path("tests/cases/provable/lazy6.rules")).text);
  for (const std::string job : {"./lazy6 --nodes 9", "bit5 --nodes 9", "gen7 --nodes 9", "tf6 --nodes 10"}) {
    const Finished hidden = measure(workspace, "crayon check " + job);
    const Finished shown = measure(workspace, "crayon check " + job + " --no-reduction marks");
    table.add({"`" + job + "`", seconds(hidden), memory(hidden), seconds(shown),
               ratio(shown.seconds / hidden.seconds)});
  }
  return table;
}

Table against_geng(const Workspace& workspace) {
  const std::vector<InstructionSet> sets = supported_instructions();
  Table table("llrrr");
  table.add({"on one thread", "lanes", "time", "geng alone", "ratio"});
  for (const auto& [job, geng] :
       {std::pair<std::string, std::string>{"gen6 --nodes 10", "-cu 10"}, {"tf5 --nodes 12", "-ctu 12"}}) {
    const Finished floor = measure(workspace, "\"$(command -v nauty-geng geng | head -1)\" " + geng);
    for (const InstructionSet set : sets) {
      if (set != sets.back() && set != InstructionSet::avx2) continue;
      const std::string_view engine = instruction_set_names[static_cast<int>(set)];
      const Finished run =
          measure(workspace, fmt::format("crayon check {} --threads 1 --engine {}", job, engine));
      table.add({"`" + job + "`", std::string(engine), seconds(run), seconds(floor),
                 ratio(run.seconds / floor.seconds)});
    }
  }
  return table;
}

Table classes(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"`graphs --count` on one thread", "time", "geng alone", "ratio"});
  for (const auto& [name, nodes, option] : {std::array<std::string, 3>{"bipartite", "13", "-b"},
                                            {"chordal", "11", "-T"},
                                            {"no induced claw", "12", "-F"},
                                            {"no C4", "13", "-f"},
                                            {"no K4", "10", "-k"},
                                            {"planar", "9", ""}}) {
    const Finished ours = measure(
        workspace, fmt::format("crayon graphs --count --threads 1 --class '{}' --nodes {}", name, nodes));
    const Finished geng = measure(
        workspace, fmt::format("\"$(command -v nauty-geng geng | head -1)\" -cu {} {}", option, nodes));
    table.add({fmt::format("`{}`, {} nodes", name, nodes), seconds(ours), seconds(geng),
               ratio(ours.seconds / geng.seconds)});
  }
  return table;
}

Table obstructions(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"`crayon obstructions`", "time", "`check --keep-going`", "ratio"});
  for (const std::string job : {"tf5 --max-nodes 7", "tf5 --max-nodes 9", "pf5 --max-nodes 9",
                                "tc3 --max-nodes 9", "c4 --max-nodes 9", "us5 --max-nodes 9"}) {
    const Finished run = measure(workspace, "crayon obstructions " + job, 1);
    const Finished sweep = measure(workspace, "crayon check --class connected --keep-going " + job, 1);
    table.add({"`" + job + "`", seconds(run), seconds(sweep), ratio(run.seconds / sweep.seconds)});
  }
  return table;
}

Table counting(const Workspace& workspace) {
  Table table("llr");
  table.add({"Gen6", "graphs", "time over presence only"});
  const Algorithm gen6 = load_algorithm("gen6");
  const Algorithm spelled = spelled_out(gen6, 4);
  const std::string one_count = edited("gen6", "head2  if path ", "head2 if count(path) = 1 ").text;
  for (const auto& [name, text, graphs] :
       {std::array<std::string, 3>{"rule 8 with `count(path) = 1`", one_count, "--nodes 8"},
        {"every multiset up to degree 4", spelled.text, "--class subcubic --nodes 11"},
        {"the same, then its own rules", spelled.text + write_rule_lines(gen6), "--nodes 8"}}) {
    workspace.write("counts.rules", text);
    table.add({name, "`" + graphs + "`",
               ratio(measure(workspace, "crayon check counts.rules " + graphs).seconds /
                     measure(workspace, "crayon check gen6 " + graphs).seconds)});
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
  Table table("lr");
  table.add({"in a new clone", "time"});
  measure(workspace, "git clone -q \"$PROJECT\" clone", 0, 1);
  for (const std::string target : {"verify", "test"})
    table.add({"`make " + target + "`", seconds(measure(workspace, "make -C clone " + target, 0, 1))});
  return table;
}

Table engines(const Workspace& workspace) {
  const std::vector<std::string> variants = {"--engine portable", "--no-reduction induction",
                                             "--no-reduction all", "--engine bfs"};
  Table table("lrrrr");
  table.add({"`crayon check`", "portable lanes", "no induction", "no reductions", "BFS"});
  for (const std::string job : {"gen6 --nodes 8", "tf5 --nodes 10", "pf5 --nodes 11",
                                "tf5 --nodes 8 --class connected --keep-going"}) {
    const int status = job.ends_with("going") ? 1 : 0;
    const Finished standard = measure(workspace, "crayon check " + job, status);
    std::vector<std::string> row = {"`" + job + "`"};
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
  Table table("lr");
  table.add({"job", "speed-up on " + cores + " threads"});
  for (const auto& [name, job] : {std::pair<std::string, std::string>{"Gen6, 9 nodes", "gen6 --nodes 9"},
                                  {"TF5, 11 nodes", "tf5 --nodes 11"},
                                  {"PF5, 11 nodes", "pf5 --nodes 11"},
                                  {"Gen6, 6×6 grid, one start", from_corner(6, 6)}}) {
    const Finished one = measure(workspace, "crayon check " + job + " --threads 1");
    const Finished all = measure(workspace, "crayon check " + job);
    table.add({name, ratio(one.seconds / all.seconds)});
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

}  // namespace
}  // namespace crayon::test

int main(int argc, char** argv) try {
  using namespace crayon::test;
  using Section = std::pair<std::string, crayon::Table (*)(const Workspace&)>;
  const std::vector<Section> sections = {{"proofs", proofs},
                                         {"reach", reach},
                                         {"mutants", proved_mutants},
                                         {"lean", proofs_in_lean},
                                         {"spin", against_spin},
                                         {"sweeps", sweeps},
                                         {"untuned", untuned_sweeps},
                                         {"classes", classes},
                                         {"obstructions", obstructions},
                                         {"counting", counting},
                                         {"engines", engines},
                                         {"scaling", scaling},
                                         {"memory", memory_by_threads},
                                         {"large", large_graphs},
                                         {"hunt", planted_faults},
                                         {"limits", limits},
                                         {"search", search},
                                         {"by-rule", search_by_rule},
                                         {"marks", marks},
                                         {"geng", against_geng},
                                         {"workbench", served_workbench},
                                         {"web", standalone_workbench},
                                         {"build", first_run},
                                         {"baseline", against_baseline},
                                         {"baseline-untuned", untuned_against_baseline},
                                         {"baseline-proofs", proofs_against_baseline}};
  std::vector<std::string> wanted(argv + 1, argv + argc);
  for (const auto& [name, section] : sections) {
    if (argc == 1 && !name.starts_with("baseline")) wanted.push_back(name);
  }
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
