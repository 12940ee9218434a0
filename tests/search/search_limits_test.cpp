// A limit ends a search in every phase, and loses nothing that the search has found.
#include "algorithms/load_algorithm.hpp"
#include "checker/report/search_text.hpp"
#include "checker/search/examiner.hpp"
#include "checker/search/family/sketch_symmetry.hpp"
#include "checker/search/output/found_table.hpp"
#include "checker/search/search.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/fillings.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

const std::string unpack_long_sketch = "gzip -dc \"$PROJECT\"/tests/cases/inputs/long-sketch.rules.gz";

TableFamily by_rule(const Sketch& sketch) {
  return {.colors = sketch.outline.color_count(), .sketch = sketch, .per_rule = true};
}

Limits expired() {
  return {.cancelled = [] { return true; }};
}

}  // namespace

TEST_CASE("a search for every size keeps the table whose proof a limit cuts short") {
  const Sketch sketch = load_sketch(project_path("tests/cases/inputs/c4hole.rules"));
  const GraphClass graph_class = sketch.outline.graph_class;
  const SearchSpec spec{.family = by_rule(sketch), .graph_class = graph_class, .any_size = graph_class};
  const std::vector<Graph> graphs = graphs_up_to(graph_class, 5);
  for (const int polls_allowed : {0, 100, 3000}) {
    INFO(polls_allowed);
    std::atomic<int> polls = 0;
    SearchOptions options;
    options.limits.cancelled = [&] { return options.progress->tables_tried > 0 && polls++ >= polls_allowed; };
    const SearchResult result = search_algorithm(graphs, spec, options);
    REQUIRE(result.kind == SearchResult::Kind::undecided);
    CHECK(result.cause == SearchResult::Cause::interrupted);
    const std::string text = search_text(spec, result, "");
    CHECK_HAS(text, "# This is the table that came furthest.");
    CHECK(holds_on_all(algorithm_from_text(text), graphs));
  }
}

TEST_CASE("a table that a limit kept from its sweep does not displace one that came far") {
  const Algorithm far = load_algorithm(project_path("results/search/best/5-connected.rules"));
  SearchOptions options;
  options.limits.cancelled = [&] { return options.progress->tables_tried > 1; };
  Examiner examiner(graphs_up_to(GraphClass::connected, 3), GraphClass::connected, options);
  CHECK(examiner.examine(far).refuting.value().size() == 8);
  CHECK_THROWS_AS(examiner.examine(load_algorithm("gen6")), Cancelled);
  CHECK(examiner.best().value().algorithm.text == far.text);
}

TEST_CASE("an interrupted search for every size prints and writes the table that came furthest") {
  const Workspace workspace;
  // A graph with 6 to 8 nodes joins only after a table has held on all with up to 5.
  const Finished run = workspace.run(R"(
      crayon search --colors 5 --hint "$PROJECT"/results/search/best/5-connected.rules -o best --journal j --no-proof &
      until grep -qs $'\tgraph\t[E-G]' j || ! kill -0 $!; do sleep 0.02; done
      kill -TERM $!; wait $!)");
  CHECK_HAS(run.out, "interrupted.\n# This is the table that came furthest.\n");
  CHECK(run.status == 3);
  CHECK(workspace.read("best") == run.out);
  CHECK(workspace.run("crayon check ./best --max-nodes 5").status == 0);
}

TEST_CASE("each phase that prepares a search, or writes its table, heeds a limit") {
  const TableFamily family = by_rule(sketch_from_text(Workspace().run(unpack_long_sketch).out));
  const std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 4);
  CHECK_THROWS_AS(symmetries_of(family, expired()), Cancelled);
  CHECK_THROWS_AS(digest_of(graphs, expired()), Cancelled);
  CHECK_THROWS_AS(Examiner(graphs, std::nullopt, {.limits = expired()}), Cancelled);
  CHECK_THROWS_AS(FoundTable({.assignments = {{}}}, {.family = {2}}, expired()), Cancelled);

  int polls = 0;
  symmetries_of(family, {.cancelled = [&] { return ++polls < 0; }});
  CHECK(polls > 5039);  // once for each exchange of seven colors, and for each line that fires
}

TEST_CASE("a search's time limit covers a long sketch, and the wait for its graphs") {
  for (const std::string& script :
       {unpack_long_sketch + " >s; crayon search ./s --per-rule --max-nodes 4 --time-limit 0.000001",
        std::string("mkfifo p; exec 3<>p; crayon search --colors 3 --graphs p --time-limit 0.01")}) {
    const Finished run = Workspace().run(script);
    CHECK_HAS(run.out, "the time limit was reached");
    CHECK(run.status == 3);
  }
}

TEST_CASE("the cases of a sketch are the lines that match") {
  std::vector<Algorithm> outlines = sample_algorithms(3, 2, 20);
  outlines.push_back(sketch_from_text(Workspace().run(unpack_long_sketch).out).outline);
  std::size_t cases = 0;
  for (const Algorithm& outline : outlines) {
    INFO(outline.text);
    std::size_t wrong = 0;
    for (const auto& [mode, seen, line] : line_cases(outline)) {
      ColorCounts counts{};
      for (const int color : Members(seen)) counts[color] = 1;
      wrong += outline.match(mode, counts) == (line == outline.rule_count() ? no_rule : line) ? 0 : 1;
      ++cases;
    }
    CHECK(wrong == 0);
  }
  CHECK(cases > 10000);
}

}  // namespace crayon::test
