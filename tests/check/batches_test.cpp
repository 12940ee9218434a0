// Batches that hold several pieces: each piece must get its own findings, and get them once.
#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// It first fails on 8 nodes, and there on few graphs.
Algorithm seldom_failing() {
  const std::string guard = "count(path) = 4 and count(fin) = 1 and count(neigh) = 1 and head1";
  return edited("gen6", "1:  init ", "0: init if " + guard + " -> fin, stop\n1: init ");
}

/// A shard has 128 pieces at each size.
SweepSpec failing_in_some_pieces(bool keep_going) {
  SweepSpec spec = all_graphs(seldom_failing(), GraphClass::connected, 8);
  spec.shard = {1, 2};
  spec.keep_going = keep_going;
  return spec;
}

/// Without these reductions the lanes have much to do, and so ask for large batches.
SweepOptions sorting(const std::string& journal) {
  return {.strategy = {.reductions = {.detours = false, .probes = false, .induction = false}},
          .journal = journal};
}

std::multiset<std::string> lines_of(const std::string& text) {
  const std::vector<std::string_view> lines = split(text, "\n");
  return {lines.begin(), lines.end()};
}

}  // namespace

TEST_CASE("a batch of several pieces gives the journal that single pieces give", "[batches]") {
  for (const bool keep_going : {false, true}) {
    const SweepSpec spec = failing_in_some_pieces(keep_going);
    const Workspace workspace;
    SweepResult single;
    with_threads(1, [&] { single = sweep(spec, {{.lanes = false}, {}, workspace.path("single")}); });
    REQUIRE(single.findings.sizes[7].failing == 0);
    REQUIRE(single.findings.sizes[8].failing > 0);
    REQUIRE(single.findings.sizes[8].graphs > 200);
    for (const int threads : {1, 3}) {
      workspace.write("j", "");
      SweepOptions options = sorting(workspace.path("j"));
      std::uint64_t batch_size = 0;
      options.size_done = [&](int, const SizeTally&) {
        batch_size = options.strategy.planners->exact.batch_size();
      };
      with_threads(threads, [&] { CHECK(report_json(sweep(spec, options)) == report_json(single)); });
      CHECK(batch_size > BatchChecker::least_batch_size);
      // Other threads may record pieces behind the failure.
      if (keep_going || threads == 1)
        CHECK(lines_of(workspace.read("j")) == lines_of(workspace.read("single")));
    }
  }
}

TEST_CASE("the lanes leave the graphs behind a failure, and miss none before it", "[batches]") {
  const RuleTable table(seldom_failing());
  std::vector<Instance> batch;
  for_each_graph(GraphClass::connected, 8, [&](Adjacency rows) {
    batch.push_back({{Graph(rows)}, first_bits(8)});
  });
  const Strategy strategy{.reductions = {.probes = false}};
  const BatchChecker going_on(table, strategy, true, false);
  const Findings all = going_on.check(batch, {});
  REQUIRE(all.total().failing > 100);
  for (const std::size_t first : {0, 1000, 2000, 4000}) {
    const std::span rest = std::span(batch).subspan(first);
    const BatchChecker ending(table, strategy, false, false);
    const Findings expected = BatchChecker(table, {.lanes = false}, false, false).check(rest, {});
    REQUIRE(expected.first_failure);
    with_threads(1, [&] { CHECK(ending.check(rest, {}).total() == expected.total()); });
    CHECK(ending.graphs_left_to_bfs() == 0);
    if (first == 0) CHECK(2 * ending.expanded_in_lanes() < going_on.expanded_in_lanes());
  }
}

TEST_CASE("a sweep that is interrupted within a batch resumes to the result of an unbroken one",
          "[batches]") {
  const SweepSpec spec = failing_in_some_pieces(true);
  const Workspace workspace;
  std::atomic<int> polls = 0;
  const auto run = [&](int most_polls) {
    SweepOptions options = sorting(workspace.path("j"));
    polls = 0;
    options.limits.cancelled = [&] { return options.progress->stage == 8 && ++polls > most_polls; };
    SweepResult result;
    with_threads(1, [&] { result = sweep(spec, options); });
    return result;
  };
  const std::string unbroken = report_json(run(INT_MAX));
  const int all_polls = polls;
  for (const int tenths : {0, 1, 3, 5, 7, 9}) {
    workspace.write("j", "");
    CHECK(run(all_polls * tenths / 10).shortfall == "interrupted");
    CHECK(report_json(run(INT_MAX)) == unbroken);
  }
}

}  // namespace crayon::test
