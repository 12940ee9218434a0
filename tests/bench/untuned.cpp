#include "tests/bench/untuned.hpp"

#include "tests/bench/measure.hpp"
#include "tests/bench/tables.hpp"

namespace crayon::test {
namespace {

const std::map<std::string, int> untuned_sizes = {
    {"alldone", 15}, {"bfs8", 9},   {"borrow", 10}, {"cactus5", 12}, {"defer", 9},
    {"flip", 15},    {"once4", 15}, {"pf5", 12},    {"pointer", 12}, {"restart", 15},
    {"rotor", 10},   {"slide", 9},  {"tidy", 15}};

/// Of one table on one size, on one thread.
struct UntunedSweep {
  const Workspace& workspace;
  std::string path;
  int nodes;

  [[nodiscard]] Finished by(const std::string& program) const {
    return measure(workspace,
                   fmt::format("{} check {} --nodes {} --threads 1", program, shell_quote(path), nodes));
  }
  [[nodiscard]] Finished enumeration() const {
    return measure(workspace, fmt::format("crayon graphs --count --class {} --nodes {} --threads 1",
                                          shell_quote(name_of(load_algorithm(path).graph_class)), nodes));
  }
};

class GeometricMean {
 public:
  /// Returns the ratio as it is printed.
  std::string add(const Finished& run, const Finished& unit) {
    logarithms_ += std::log(run.seconds / unit.seconds);
    ++count_;
    return ratio(run.seconds / unit.seconds);
  }
  [[nodiscard]] double value() const { return std::exp(logarithms_ / count_); }

 private:
  double logarithms_ = 0;
  int count_ = 0;
};

}  // namespace

Table untuned_sweeps(const Workspace& workspace) {
  Table table("lrrrr");
  table.add({"on one thread", "nodes", "time", "times enumeration", "memory"});
  GeometricMean mean;
  for (const auto& [name, nodes] : wanted_among(untuned_sizes)) {
    const UntunedSweep sweep{workspace, table_paths().at(name), nodes};
    const Finished run = sweep.by("crayon");
    table.add({name, std::to_string(nodes), seconds(run), mean.add(run, sweep.enumeration()), memory(run)});
  }
  table.add({"geometric mean", "", "", ratio(mean.value()), ""});
  return table;
}

Table memory_by_threads(const Workspace& workspace) {
  Table table("lrrr");
  table.add({"memory", "1 thread", "8 threads", "64 threads"});
  for (const std::string name : {"bfs8", "defer", "pf5", "slide"}) {
    const int nodes = untuned_sizes.at(name);
    std::vector<std::string> row = {fmt::format("{}, {} nodes", name, nodes)};
    for (const int threads : {1, 8, 64}) {
      const std::string command = fmt::format("crayon check {} --nodes {} --threads {}",
                                              shell_quote(table_paths().at(name)), nodes, threads);
      row.push_back(memory(measure(workspace, command, 0, 1)));
    }
    table.add(row);
  }
  return table;
}

Table untuned_against_baseline(const Workspace& workspace) {
  Table table("lrrrrrr");
  table.add({"on one thread", "nodes", "time", "times enumeration", "memory", "baseline: times enumeration",
             "speed-up"});
  GeometricMean mean_before;
  GeometricMean mean_now;
  for (const auto& [name, nodes] : wanted_among(untuned_sizes)) {
    const UntunedSweep sweep{workspace, table_paths().at(name), nodes};
    const Finished before = sweep.by("\"${CRAYON_BASELINE:?}\"");
    const Finished now = sweep.by("crayon");
    const Finished floor = sweep.enumeration();
    table.add({name, std::to_string(nodes), seconds(now), mean_now.add(now, floor), memory(now),
               mean_before.add(before, floor), ratio(before.seconds / now.seconds)});
  }
  table.add({"geometric mean", "", "", ratio(mean_now.value()), "", ratio(mean_before.value()),
             ratio(mean_before.value() / mean_now.value())});
  return table;
}

}  // namespace crayon::test
