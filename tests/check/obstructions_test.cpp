// The failing graphs of a sweep, and the minimal ones among them.
#include "checker/check/obstructions/obstructions.hpp"

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/merge.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/containment.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// Returns whether they explain all failures, or nothing if there are none.
std::optional<bool> check_obstructions(const ObstructionSpec& spec) {
  std::vector<Graph> failing;
  std::vector<Graph> holding;
  for (const Graph& graph : graphs_up_to(spec.family, spec.most_nodes))
    (explores(spec.algorithm, graph) ? holding : failing).push_back(graph);
  const auto has_failing_part = [&](const Graph& graph) {
    return std::ranges::any_of(
        failing, [&](const Graph& part) { return part != graph && has_copy(graph, part, spec.is_induced); });
  };
  std::set<std::string> expected;
  for (const Graph& graph : failing) {
    if (!has_failing_part(graph)) expected.insert(to_graph6(graph));
  }
  const Obstructions obstructions = find_obstructions(spec, {});
  std::set<std::string> found;
  std::vector<std::pair<int, std::size_t>> sizes;
  for (const Execution& execution : obstructions.found) {
    found.insert(to_graph6(execution.named.graph));
    sizes.emplace_back(execution.named.graph.size(), execution.named.graph.edges().size());
    CHECK(!reference_check(spec.algorithm, execution.named.graph, execution.start).holds());
  }
  CHECK(found == expected);
  CHECK((std::ranges::is_sorted(sizes) && sizes.size() == found.size()));
  CHECK(obstructions.tally.failing == failing.size());
  const auto exception = std::ranges::find_if(holding, has_failing_part);
  REQUIRE(obstructions.exception.has_value() == (exception != holding.end()));
  if (const std::optional<Graph>& graph = obstructions.exception)
    CHECK(
        (graph->size() == exception->size() && explores(spec.algorithm, *graph) && has_failing_part(*graph)));
  if (const std::optional<GraphFamily> remainder = obstructions.remainder())
    CHECK(std::ssize(graphs_up_to(*remainder, spec.most_nodes)) ==
          std::ssize(holding) - std::ranges::count_if(holding, has_failing_part));
  return failing.empty() ? std::nullopt : std::optional(!obstructions.exception);
}

void check_sample(unsigned seed, int mutants_of_each, int most_nodes) {
  Random random(seed);
  std::map<std::optional<bool>, int> outcomes;
  const std::array<GraphClass, 4> classes = {GraphClass::connected, GraphClass::connected,
                                             GraphClass::chordal, class_named("no induced claw")};
  for (const Algorithm& algorithm : sample_algorithms(seed, mutants_of_each, 10)) {
    const ObstructionSpec spec{algorithm, classes[random.below(classes.size())], most_nodes,
                               random.below(3) == 0};
    INFO(algorithm.text << spec.family.graph_class.name() << " " << spec.is_induced);
    ++outcomes[check_obstructions(spec)];
  }
  CHECK(outcomes.size() == 3);
}

std::string text_of(const FailingList& list) {
  std::string text;
  list.write([&](std::string_view lines) { text += lines; });
  return text;
}

}  // namespace

TEST_CASE("the obstructions of some mutants and random tables are those of the definition", "[agreement]") {
  check_sample(31, 2, 5);
}
TEST_CASE("the obstructions of many mutants and random tables are those of the definition",
          "[agreement][long]") {
  check_sample(32, 8, 6);
}

TEST_CASE("an exception is found although it has as many nodes as its obstruction") {
  // PF5 fails on DE{, and explores the clique that has it.
  CHECK(check_obstructions({load_algorithm("pf5"), GraphClass::connected, 5}) == false);
}

TEST_CASE("a limit leaves only the obstructions of finished sizes") {
  SweepOptions options;
  options.limits.cancelled = [progress = options.progress] { return progress->stage == 6; };
  const Obstructions obstructions =
      find_obstructions({load_algorithm("pf5"), GraphClass::connected, 8}, options);
  CHECK(obstructions.shortfall == "interrupted");
  CHECK(obstructions.finished_nodes == 5);
  CHECK(obstructions.found.size() == 1);
  CHECK(obstructions.tally.graphs == 31);
}

TEST_CASE("the failing graphs are listed in order, whatever the shards and interruptions") {
  const Workspace workspace;
  SweepSpec spec = all_graphs(load_algorithm("pf5"), GraphClass::connected, 7);
  spec.keep_going = spec.lists_failing = true;
  std::string expected;
  for (const Graph& graph : graphs_up_to(GraphClass::connected, 7)) {
    if (!explores(spec.algorithm, graph)) expected += to_graph6(graph) + "\n";
  }
  FailingList plain;
  sweep(spec, {.failing = &plain});
  CHECK(text_of(plain) == expected);

  std::vector<std::string> journals;
  std::size_t bytes = 0;
  for (std::uint64_t index = 0; index < 3; ++index) {
    spec.shard = {index, 3};
    const std::string name = "j" + std::to_string(index);
    sweep(spec, {.journal = journals.emplace_back(workspace.path(name))});
    workspace.write(name, workspace.read(name).substr(0, workspace.read(name).size() * 3 / 4));
    FailingList resumed;
    sweep(spec, {.journal = journals.back(), .failing = &resumed});
    bytes += text_of(resumed).size();
  }
  CHECK(bytes == expected.size());
  FailingList merged;
  merge_journals(journals, {}, std::nullopt, &merged);
  CHECK(text_of(merged) == expected);
}

}  // namespace crayon::test
