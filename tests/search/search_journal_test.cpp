#include "algorithms/load_algorithm.hpp"
#include "checker/report/search_text.hpp"
#include "checker/search/output/search_merge.hpp"
#include "checker/search/search.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

using Answer = SearchResult::Kind;
const TableFamily dead_presence{4, 1, true};

SearchResult search_five_nodes(const TableFamily& family, SearchOptions options, Shard shard = {}) {
  options.decisions_per_case = 64;
  return search_algorithm(graphs_up_to(GraphClass::connected, 5), {.family = family, .shard = shard},
                          options);
}

bool is_certified(const std::string& path) {
  return refutation_checker::certify(file_source(path)).cases > 0;
}

}  // namespace

TEST_CASE("a search that is cut off again and again ends with a valid certificate") {
  const Workspace workspace;
  SearchResult result;
  int runs = 0;
  for (double share = 0; result.kind == Answer::undecided; share = result.refuted_share) {
    SearchOptions options{
        .certificate = workspace.path("c"), .journal = workspace.path("j"), .restarts = false};
    options.limits.cancelled = [progress = options.progress] { return progress->decisions > 512; };
    result = search_five_nodes(dead_presence, options);
    REQUIRE(result.refuted_share >= share - 1e-9);
    REQUIRE(++runs < 1000);
  }
  CHECK(runs > 2);
  CHECK(result.kind == Answer::none);
  CHECK(is_certified(workspace.path("c")));
}

TEST_CASE("the journal of a search may be torn anywhere", "[long]") {
  const Workspace workspace;
  const TableFamily family{3, 1};
  const SearchOptions options{.certificate = workspace.path("c"), .journal = workspace.path("j")};
  REQUIRE(search_five_nodes(family, options).kind == Answer::none);
  const std::string whole = workspace.read("j");
  for (std::size_t cut = 0; cut < whole.size(); cut += 1 + cut / 2) {
    workspace.write("j", whole.substr(0, cut));
    if (cut > whole.find('\n'))
      CHECK(merge_searches({workspace.path("j")}, {}, {}).result.kind == Answer::undecided);
    REQUIRE(search_five_nodes(family, options).kind == Answer::none);
    REQUIRE(is_certified(workspace.path("c")));
  }
}

TEST_CASE("the journal of a search is refused with a line missing") {
  const Workspace workspace;
  search_five_nodes(dead_presence, {.journal = workspace.path("j")});
  const Finished merged = workspace.run("sed -i '0,/\tsplit\t/{//d}' j; crayon merge j");
  CHECK(merged.status == 2);
  CHECK_HAS(merged.err, "a line is missing");
}

TEST_CASE("the shards of a search say none only all together", "[long]") {
  for (const std::uint64_t count : {2, 7}) {
    const Workspace workspace;
    std::vector<std::string> journals;
    double share = 0;
    for (Shard shard{0, count}; shard.index < count; ++shard.index) {
      if (!journals.empty()) {
        const SearchResult part = merge_searches(journals, workspace.path("c"), {}).result;
        CHECK(part.kind == Answer::undecided);
        CHECK_HAS(part.shortfall, "missing shards: " + shard.name());
        CHECK(part.refuted_share > std::exchange(share, part.refuted_share));
      }
      journals.push_back(workspace.path(std::to_string(shard.index)));
      CHECK(search_five_nodes(dead_presence, {.journal = journals.back()}, shard).kind == Answer::undecided);
    }
    const SearchResult whole = merge_searches(journals, workspace.path("c"), {}).result;
    CHECK(whole.kind == Answer::none);
    CHECK(refutation_checker::certify(file_source(workspace.path("c"))).graphs.size() ==
          whole.in_play.size());
  }
}

TEST_CASE("a table that one shard of a search finds is the result of the merge") {
  const Workspace workspace;
  std::vector<std::string> journals;
  for (Shard shard{0, 3}; shard.index < 3; ++shard.index) {
    journals.push_back(workspace.path(std::to_string(shard.index)));
    search_algorithm(graphs_up_to(GraphClass::tree_or_cycle, 6), {.family = {3, 1}, .shard = shard},
                     {.journal = journals.back(), .restarts = false});
  }
  const SearchResult merged = merge_searches(journals, {}, {}).result;
  CHECK(merged.kind == Answer::found);
  CHECK(merged.algorithm.color_count() == 3);
}

TEST_CASE("cases refuted under --no-proof are searched again for a certificate") {
  const Workspace workspace;
  const std::string journal = workspace.path("j");
  CHECK(search_five_nodes(dead_presence, {.journal = journal, .journal_keeps_refutations = false}).kind ==
        Answer::none);
  CHECK(merge_searches({journal}, {}, {}).result.kind == Answer::none);
  const MergedSearch merged = merge_searches({journal}, workspace.path("c"), {});
  CHECK_HAS(search_text(merged.spec, merged.result, ""), "--no-proof");
  CHECK(workspace.run("ls").out == "j\n");
  CHECK(search_five_nodes(dead_presence, {.certificate = workspace.path("c"), .journal = journal}).kind ==
        Answer::none);
  CHECK(is_certified(workspace.path("c")));
}

TEST_CASE("a journal of another search is refused and left as it was") {
  const Workspace workspace;
  const SearchOptions options{.journal = workspace.path("j")};
  search_five_nodes({3, 1}, options);
  const std::string before = workspace.read("j");
  const TableFamily sketched{
      .colors = 3, .most_counted = 1, .sketch = sketch_from_text("algorithm S\ncolors a b c")};
  for (const auto& [family, field] : {std::pair<TableFamily, std::string>{{4, 1}, "colors"},
                                      {{3, 2}, "observe"},
                                      {{3, 1, true}, "dead-color"},
                                      {{3, 1, false, true}, "no-repaint"},
                                      {sketched, "sketch"}})
    CHECK_THROWS_WITH(
        search_five_nodes(family, options),
        workspace.path("j") + ":1: the journal is from another search; it differs in: " + field);
  CHECK_THROWS_AS(search_five_nodes({3, 1}, options, {0, 2}), InputError);
  CHECK_THROWS_AS(search_algorithm(graphs_up_to(GraphClass::connected, 4), {{3, 1}}, options), InputError);
  CHECK_THROWS_AS(merge_searches({workspace.path("j"), workspace.path("j")}, {}, {}), InputError);
  CHECK(workspace.read("j") == before);
}

}  // namespace crayon::test
