#include "tests/bench/theorems.hpp"

#include <map>

#include "algorithms/load_algorithm.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/tables.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

Finished try_to_prove(const Workspace& workspace, const std::string& program, const std::string& path) {
  constexpr double worth_repeating = 3;  // seconds
  const std::string command = program + " prove --time-limit 20 " + shell_quote(path);
  Finished run = workspace.run("exec " + command);
  if (run.status > 3) throw std::runtime_error(command + " failed:\n" + run.out + run.err);
  if (run.status == 0 && run.seconds < worth_repeating) run = measure(workspace, command);
  return run;
}

std::string outcome_of(const Finished& run) {
  constexpr std::array by_exit_code = {"proved", "counterexample", "not read", "undecided"};
  return by_exit_code.at(run.status);
}

}  // namespace

Table search(const Workspace& workspace) {
  Table table("lrr");
  table.add({"3 colors, with counts", "time", "memory"});
  const auto add = [&](const std::string& name, const Finished& run) {
    table.add({name, seconds(run), memory(run)});
  };
  add("the nine graphs: `search`", measure(workspace, "crayon " + nine_graphs, 1));
  add("`certify`, " + two_digits(static_cast<double>(workspace.read("c").size()) / 1e6) + " MB",
      measure(workspace, "crayon certify c"));
  add("finding a table for `EEiW`", measure(workspace, "crayon search --colors 3 --graph EEiW"));
  return table;
}

Table search_by_rule(const Workspace& workspace) {
  Table table("llrr");
  table.add({"sketch", "graphs", "time", "`prove` alone"});
  const auto add = [&](const std::string& name, const std::string& sketch, const std::string& options) {
    measure(workspace, sketch + " >s.rules", 0, 1);
    const Finished run = measure(workspace, "crayon search s.rules -o f.rules " + options);
    const Finished proof = workspace.run("crayon prove f.rules --time-limit 3");
    table.add({name, "`" + options + "`", seconds(run), seconds(proof)});
  };
  for (const auto& [name, nodes] : {std::pair<std::string, std::string>{"gen6", "6"},
                                    {"tf5", "7"},
                                    {"pf5", "7"},
                                    {"tc3", "8"},
                                    {"c4", "7"},
                                    {"us5", "6"}})
    add("the guards of " + name, "crayon show " + name + " | sed 's/->.*/-> *, */'",
        "--per-rule --max-nodes " + nodes);
  add("gen6 with four lines open", "crayon show gen6 | sed '/^[6-9]:/s/->.*/-> *, */'", "--max-nodes 6");
  add("gen6 without rule 7, with 6, 8 and 9 open",
      "crayon show gen6 | sed '/^7:/d; /^[6-9]:/s/->.*/-> *, */'", "--new-rules 1 --max-nodes 6");
  return table;
}

Table proofs(const Workspace& workspace) {
  const Finished sweep = measure(workspace, "crayon check gen6 --max-nodes 10");
  Table table("lrrrr");
  table.add({"table", "`prove`", "of `check gen6 --max-nodes 10`", "lemmas", "`certify`"});
  Finished theorems;
  for (const std::string name : {"gen6", "tf5", "pf5", "gen7", "tf6", "tc3", "bit5", "lazy6", "tree"}) {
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

Table reach(const Workspace& workspace) {
  Table table("llr");
  table.add({"table", "`prove --time-limit 20`", "time"});
  const auto tables = wanted_among(table_paths());
  std::size_t proved = 0;
  for (const auto& [name, path] : tables) {
    const Finished run = try_to_prove(workspace, "crayon", path);
    table.add({name, outcome_of(run), seconds(run)});
    proved += run.status == 0 ? 1 : 0;
  }
  table.add(
      {"all", fmt::format("{} of {} proved, {}%", proved, tables.size(), 100 * proved / tables.size()), ""});
  return table;
}

Table proofs_against_baseline(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"`prove --time-limit 20`", "baseline", "now", "now over baseline"});
  const auto cell = [](const Finished& run) { return run.status == 0 ? seconds(run) : outcome_of(run); };
  for (const auto& [name, path] : wanted_among(table_paths())) {
    const Finished before = try_to_prove(workspace, "\"${CRAYON_BASELINE:?}\"", path);
    const Finished now = try_to_prove(workspace, "crayon", path);
    const bool both_prove = before.status == 0 && now.status == 0;
    table.add({name, cell(before), cell(now), both_prove ? ratio(now.seconds / before.seconds) : ""});
  }
  return table;
}

Table proofs_in_lean(const Workspace& workspace) {
  const std::string lean = "\"$PROJECT\"/build-lean/toolchain/bin/lean ";
  Table table("lrrrr");
  table.add({"table", "`certify --lean`", "`lean`", "times the library alone", "memory"});
  for (const std::string name : {"gen6", "tf5", "pf5"}) {
    const Finished written = measure(
        workspace, "crayon certify \"$PROJECT\"/results/claims/proofs/" + name + ".proof --lean All.lean");
    const std::string text = workspace.read("All.lean");
    workspace.write("Library.lean", text.substr(0, text.find("def tableAsData")));
    const Finished checked = measure(workspace, lean + "All.lean");
    table.add({name, seconds(written), seconds(checked),
               ratio(checked.seconds / measure(workspace, lean + "Library.lean").seconds), memory(checked)});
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

}  // namespace crayon::test
