#include "checker/check/sweep/journal.hpp"

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/merge.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

SweepSpec spec_of(const std::string& name, int nodes, bool keep_going = false) {
  SweepSpec spec = all_graphs(load_algorithm(name), GraphClass::connected, nodes);
  spec.keep_going = spec.stats = keep_going;
  return spec;
}

GraphStream small_graphs() {
  std::vector<NamedGraph> graphs = {{Graph(2)}};
  for (const Graph& graph : graphs_up_to(GraphClass::connected, 6)) graphs.push_back({graph});
  return stream_of(graphs);
}

std::vector<std::string> run_shards(const Workspace& workspace, SweepSpec spec, std::uint64_t count) {
  std::vector<std::string> paths;
  for (spec.shard = {0, count}; spec.shard.index < count; ++spec.shard.index) {
    paths.push_back(workspace.path(std::to_string(spec.shard.index)));
    CHECK(sweep(spec, {.journal = paths.back()}, small_graphs()).shortfall.empty());
  }
  return paths;
}

}  // namespace

TEST_CASE("a journal cut at any byte resumes to the result of an unbroken run") {
  const Workspace workspace;
  for (const SweepSpec& spec :
       {spec_of("pf5", 5, true), spec_of("tf5", 4), SweepSpec{.algorithm = load_algorithm("pf5")}}) {
    workspace.write("j", "");
    const std::string unbroken = report_json(sweep(spec, {.journal = workspace.path("j")}, small_graphs()));
    const std::string whole = workspace.read("j");
    for (std::size_t length = 0; length <= whole.size();
         length += whole[length] == '\n' ? 1 : std::min<std::size_t>(whole.find('\n', length) - length, 37)) {
      INFO(length);
      workspace.write("j", whole.substr(0, length));
      REQUIRE(report_json(sweep(spec, {.journal = workspace.path("j")}, small_graphs())) == unbroken);
      REQUIRE(report_json(merge_journals({workspace.path("j")}, {})) == unbroken);
    }
  }
}

TEST_CASE("a resumed sweep does not do finished work again") {
  const Workspace workspace;
  const SweepOptions first{.journal = workspace.path("j")};
  const SweepOptions second{.journal = workspace.path("j")};
  CHECK(sweep(spec_of("gen6", 7), first).verdict() == Verdict::holds);
  const std::string journal = workspace.read("j");
  CHECK(sweep(spec_of("gen6", 7), second).findings.total().graphs == 996);
  CHECK(first.progress->graphs == 853);
  CHECK(second.progress->graphs == 0);
  CHECK(workspace.read("j") == journal);
}

TEST_CASE("a foreign, damaged or busy journal is refused and left untouched") {
  const Workspace workspace;
  const SweepSpec spec = spec_of("gen6", 4);
  CHECK(sweep(spec, {.journal = workspace.path("j")}).verdict() == Verdict::holds);
  const std::string good = workspace.read("j");
  const auto refusal = [&](const SweepSpec& other, const std::string& content) {
    if (content != workspace.read("j")) workspace.write("j", content);
    std::string error = input_error([&] { sweep(other, {.journal = workspace.path("j")}); });
    CHECK(workspace.read("j") == content);
    return error;
  };
  CHECK_HAS(refusal(spec_of("bfs8", 4), good + "torn"), "differs in: rules");
  CHECK_HAS(refusal(spec_of("gen6", 5, true), good), "differs in: sizes, keep-going, stats");
  CHECK_HAS(refusal(spec, write_record(JournalHeader{spec, "another"})), "in another order");
  CHECK_HAS(refusal(spec, "my thesis"), "not a journal");
  CHECK_HAS(refusal(spec, std::string(good).replace(good.find("\"piece\":0"), 9, "\"piece\":1")),
            "j:3: the journal is damaged");
  CHECK_HAS(refusal(spec, good + write_record(PieceRecord{{4, 0}, {}})), "twice");
  workspace.write("j", good);
  Ledger ledger(spec);
  const Journal holder(workspace.path("j"), spec, ledger);
  CHECK_HAS(refusal(spec, good), "in use");
}

TEST_CASE("a journal that names its nauty is refused only where its pieces could differ") {
  const Workspace workspace;
  const auto resumes_under = [&](const SweepSpec& spec, const std::string& nauty) {
    std::string header(unsealed(trim(write_record(header_for(spec)))).value());
    header.replace(header.find(":2"), 2, ":1");
    header.replace(header.find("\"enumeration\""), std::string::npos, R"("nauty":")" + nauty + "\"}");
    workspace.write("j", sealed(header));
    return input_error([&] { sweep(spec, {.journal = workspace.path("j")}, small_graphs()); });
  };
  for (const std::string nauty : {"2.8.6", "2.8.9", "2.9.3"})
    CHECK(resumes_under(spec_of("gen6", 4), nauty) == "no error");
  CHECK_HAS(resumes_under(spec_of("gen6", 4), "2.7"), "in another order");
  CHECK(resumes_under({.algorithm = load_algorithm("gen6")}, "2.7") == "no error");
}

TEST_CASE("merged shards give the result of one run") {
  for (const SweepSpec& spec : {spec_of("gen6", 8), spec_of("pf5", 7), spec_of("tf5", 6, true),
                                SweepSpec{.algorithm = load_algorithm("pf5"), .keep_going = true}}) {
    const Workspace workspace;
    std::vector<std::string> paths = run_shards(workspace, spec, 3);
    std::ranges::reverse(paths);
    CHECK(report_json(merge_journals(paths, {})) == report_json(sweep(spec, {}, small_graphs())));
  }
}

TEST_CASE("the shards of a sweep are of even size") {
  SweepSpec spec = spec_of("gen6", 8);
  for (spec.shard = {0, 4}; spec.shard.index < 4; ++spec.shard.index) {
    const std::uint64_t graphs = sweep(spec).findings.sizes.at(8).graphs;
    CHECK((graphs > 11117 / 5 && graphs < 11117 * 3 / 10));
  }
}

TEST_CASE("merge holds only with every piece exactly once and the published total") {
  const Workspace workspace;
  const std::vector<std::string> paths = run_shards(workspace, spec_of("gen6", 6), 2);
  CHECK(merge_journals(paths, {}).verdict() == Verdict::holds);
  CHECK(merge_journals({paths[0]}, {}).shortfall == "missing shards: 1/2");
  CHECK_HAS(input_error([&] { merge_journals({paths[0], paths[1], paths[0]}, {}); }), "twice");

  const std::string whole = workspace.read("1");
  const std::size_t last_line = whole.rfind('\n', whole.size() - 2) + 1;
  workspace.write("1", whole.substr(0, last_line));
  CHECK(merge_journals(paths, {}).shortfall == "unfinished shards: 1/2");
  auto record =
      std::get<PieceRecord>(parse_record(unsealed(trim(std::string_view(whole).substr(last_line))).value()));
  ++record.findings.sizes[6].graphs;
  workspace.write("1", whole.substr(0, last_line) + write_record(record));
  CHECK(merge_journals(paths, {}).verdict() == Verdict::incomplete);
  CHECK_HAS(merge_journals(paths, {}).shortfall, "add up to 113, but the published number is 112");

  const Workspace other;
  CHECK_HAS(input_error([&] {
              merge_journals({paths[0], run_shards(other, spec_of("gen6", 6), 3)[1]}, {});
            }),
            "differs in: shard");
}

TEST_CASE("a sweep that meets a limit never holds") {
  for (const std::size_t bytes : {0, 1000, 10000, 20000}) {
    // With detours, the BFS has room for each of these graphs in 20,000 bytes.
    const SweepResult result = sweep(
        spec_of("gen6", 7), {{.reductions = {.detours = false}}, {std::make_shared<MemoryBudget>(bytes)}});
    CHECK(result.verdict() == Verdict::incomplete);
    CHECK_HAS(result.shortfall, "was reached on the graph");
  }
  for (const int polls : {0, 1, 10, 100}) {
    std::atomic<int> left = polls;
    const SweepResult result =
        sweep(spec_of("gen6", 8), {.limits = {.cancelled = [&] { return left-- <= 0; }}});
    CHECK(result.verdict() == Verdict::incomplete);
    CHECK(result.shortfall == "interrupted");
  }
}

}  // namespace crayon::test
