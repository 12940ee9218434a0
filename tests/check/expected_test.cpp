// The tables of tests/expected, which plain checkers made. `make test-slow` does the largest rows.
#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

void check_sweeps(bool stats, std::uint64_t fewest_graphs, std::uint64_t most_graphs) {
  int checked = 0;
  for (const auto& row : read_rows("tests/expected/sweeps.tsv")) {
    const int nodes = std::stoi(row[2]);
    const std::uint64_t graphs = std::stoull(row[3]);
    if (graphs < fewest_graphs || graphs > most_graphs) continue;
    INFO(row[0] << " on " << row[1] << " at " << nodes);
    const SweepResult result = sweep({.algorithm = load_algorithm(row[0]),
                                      .family = class_named(row[1]),
                                      .fewest_nodes = nodes,
                                      .most_nodes = nodes,
                                      .keep_going = true,
                                      .stats = stats});
    CHECK(result.finished(nodes));
    CHECK(result.findings.total().graphs == graphs);
    CHECK(result.findings.total().failing == std::stoull(row[4]));
    CHECK(result.verdict() == (row[4] == "0" ? Verdict::holds : Verdict::violated));
    if (stats) CHECK(result.findings.total().longest == std::stoi(row[5]));
    ++checked;
  }
  CHECK(checked > 0);
}

void check_classes(std::uint64_t fewest_graphs, std::uint64_t most_graphs) {
  int checked = 0;
  for (const auto& row : read_rows("tests/expected/classes.tsv")) {
    const std::uint64_t graphs = std::stoull(row[2]);
    if (graphs < fewest_graphs || graphs > most_graphs) continue;
    INFO(row[0] << " at " << row[1]);
    CHECK(count_graphs(class_named(row[0]), std::stoi(row[1])) == graphs);
    ++checked;
  }
  CHECK(checked > 0);
}

constexpr std::uint64_t every_graph = ~std::uint64_t{0};

}  // namespace

TEST_CASE("sweeps give the independent verdicts of tests/expected, up to 12000 graphs") {
  check_sweeps(false, 0, 12000);
}
TEST_CASE("sweeps give the independent longest executions of tests/expected, up to 6000 graphs") {
  check_sweeps(true, 0, 6000);
}
TEST_CASE("classes have the independent sizes of tests/expected, up to 300000 graphs", "[long]") {
  check_classes(0, 300000);
}

TEST_CASE("sweeps give the independent verdicts of tests/expected, above 12000 graphs", "[.slow]") {
  check_sweeps(false, 12001, every_graph);
}
TEST_CASE("sweeps give the independent longest executions of tests/expected, above 6000 graphs", "[.slow]") {
  check_sweeps(true, 6001, every_graph);
}
TEST_CASE("classes have the independent sizes of tests/expected, above 300000 graphs", "[.slow]") {
  check_classes(300001, every_graph);
}

}  // namespace crayon::test
