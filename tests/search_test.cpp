#include "checker/search/search.hpp"

#include "algorithms/load_algorithm.hpp"
#include "checker/bfs/bfs_checker.hpp"
#include "checker/certificate/certify.hpp"
#include "checker/search/certificate_writer.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

using Kind = SearchResult::Kind;

bool explores(const Algorithm& algorithm, const Graph& graph) {
  for (int start = 0; start < graph.size(); ++start) {
    if (!reference_check(algorithm, graph, start).holds()) return false;
  }
  return true;
}

/// Whatever the answer, it must stand up: to the reference checker, or to the certificate checker.
Kind decide(const std::vector<Graph>& graphs, int colors, SolverOptions options) {
  options.wants_certificate = true;
  const SearchResult result = search_algorithm(graphs, colors, GraphClass::connected, options);
  if (result.kind == Kind::none)
    REQUIRE(certificate::certify(result.certificate).graphs.size() == result.in_play.size());
  if (result.kind == Kind::found) {
    REQUIRE(result.algorithm.color_count() == colors);
    for (const Graph& graph : graphs) REQUIRE(explores(result.algorithm, graph));
  }
  return result.kind;
}

/// For every table with two colors that sees presence, the set of these graphs that it explores.
std::set<std::uint64_t> sets_explored_by_two_colors(const std::vector<Graph>& graphs) {
  // A node with neighbors has six observations, and each has two paints and four targets.
  Algorithm algorithm = algorithm_from_text(
      "algorithm All\ncolors a b\n1: a if a and b -> a, a\n2: a if a -> a, a\n3: a -> a, a\n4: b if a and b "
      "-> a, a\n5: b if a -> a, a\n6: b -> a, a");
  std::set<std::uint64_t> sets;
  for (unsigned code = 0; code < 1U << 18; ++code) {
    for (std::size_t index = 0; index < 6; ++index) {
      algorithm.rules[index].paint = static_cast<int>(code >> 3 * index & 1);
      algorithm.rules[index].target = std::array{0, 1, target_stay, target_stop}[code >> (3 * index + 1) & 3];
    }
    const RuleTable table(algorithm);
    BfsChecker search(table, {});
    std::uint64_t explored = 0;
    for (int index = 0; index < std::ssize(graphs); ++index)
      explored |= search.failing_start(graphs[index], graphs[index].nodes()) ? 0 : bit(index);
    sets.insert(explored);
  }
  return sets;
}

bool is_valid(const std::string& text) {
  try {
    return certificate::certify(text).cases > 0;
  } catch (const certificate::Wrong&) {
  } catch (const certificate::Unreadable&) {
  }
  return false;
}

/// With a checksum that matches, so that only the proof can give a change away.
std::string resealed(std::string text, const std::string& from, const std::string& to) {
  text.replace(text.find(from), from.size(), to);
  return seal_certificate(text.substr(0, text.rfind("\nend ")));
}

}  // namespace

TEST_CASE("two colors are too few for five nodes, and three suffice for trees and cycles") {
  for (const Sight sight : {Sight::counts, Sight::presence}) {
    CHECK(decide(graphs_up_to(GraphClass::connected, 5), 2, {.sight = sight}) == Kind::none);
    CHECK(decide(graphs_up_to(GraphClass::tree_or_cycle, 7), 3, {.sight = sight}) == Kind::found);
  }
}

TEST_CASE("three colors that see presence fail on the nine obstructions, at any thread count") {
  std::vector<Graph> graphs;
  const std::string text = read_file(project_path("tests/expected/three-color-obstructions.g6"));
  for (const std::string_view line : split(text, "\n")) graphs.push_back(parse_graph6(line));
  for (const int threads : {1, 5})
    with_threads(threads, [&] { CHECK(decide(graphs, 3, {.sight = Sight::presence}) == Kind::none); });
}

TEST_CASE("the search agrees with trying every table of two colors", "[long]") {
  std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 4);
  graphs.erase(graphs.begin());  // the single node only needs a stop of its own
  const std::set<std::uint64_t> explored = sets_explored_by_two_colors(graphs);
  int solvable = 0;
  for (std::uint64_t wanted = 1; wanted < bit(static_cast<int>(graphs.size())); ++wanted) {
    std::vector<Graph> chosen;
    for (const int index : Members(wanted)) chosen.push_back(graphs[index]);
    const bool exists =
        std::ranges::any_of(explored, [&](std::uint64_t set) { return (wanted & ~set) == 0; });
    INFO(wanted);
    REQUIRE(decide(chosen, 2, {.sight = Sight::presence, .restarts = false}) ==
            (exists ? Kind::found : Kind::none));
    solvable += exists ? 1 : 0;
  }
  CHECK(solvable > 0);
}

TEST_CASE("the search never says none where a known algorithm works", "[long]") {
  Random random(10);
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 5);
  int found = 0;
  for (int round = 0; round < 60; ++round) {
    const Algorithm known = load_algorithm(std::array{"tc3", "tc3", "tc3", "c4", "pf5"}[round % 5]);
    std::vector<Graph> graphs;
    std::ranges::copy_if(all, std::back_inserter(graphs), [&](const Graph& graph) {
      return random.below(known.colors.size() - 1) == 0 && explores(known, graph);
    });
    if (graphs.empty()) continue;
    // The complete search alone, which is the one that could say none; the budget is in splits, not in time.
    SolverOptions options{.sight = static_cast<Sight>(round % 2), .restarts = false};
    options.limits.cancelled = [progress = options.progress] { return progress->splits > 50000; };
    const Kind answer = decide(graphs, known.color_count(), options);
    REQUIRE(answer != Kind::none);
    found += answer == Kind::found ? 1 : 0;
  }
  CHECK(found > 30);
}

TEST_CASE("a hint leads the search") {
  SolverOptions options{.guides = {load_algorithm("tf5")}};
  options.limits.cancelled = [progress = options.progress] { return progress->splits > 2000000; };
  CHECK(decide(graphs_up_to(GraphClass::triangle_free, 6), 5, options) == Kind::found);
}

TEST_CASE("a truncated or altered certificate is rejected") {
  const std::string good = search_algorithm({grid(1, 3), parse_graph6("Bw"), grid(1, 4)}, 2,
                                            GraphClass::connected, {.wants_certificate = true})
                               .certificate;
  REQUIRE(is_valid(good));
  REQUIRE(is_valid(resealed(good, "proof", "proof")));
  for (std::size_t at = 0; at + 1 < good.size(); ++at) {
    REQUIRE(!is_valid(good.substr(0, at)));
    std::string altered = good;
    altered[at] ^= 1;
    REQUIRE(!is_valid(altered));
  }
  CHECK(!is_valid(resealed(good, "Bg\nBw\nCh", "A_\nA_\nA_")));
  CHECK(!is_valid(resealed(good, "Bw", "B?")));
  CHECK(!is_valid(resealed(good, "colors 2", "colors 3")));
  CHECK(!is_valid(resealed(good, "\ns", " 0\ns")));
}

TEST_CASE("a certificate may not skip a color, or claim a failure that is none") {
  // One edge has an algorithm with two colors. This would deny it by never painting.
  const std::string head =
      "crayon-certificate 1\ncolors 2\nobserve counts\ngraphs 1\nA_\nobservations 1\n0 1 0\nproof\n";
  CHECK_THROWS_WITH(certificate::certify(seal_certificate(head + "s0 1 0 0")),
                    "line 9: expected a number from 2 to 2");
  CHECK_THROWS_WITH(certificate::certify(seal_certificate(head + "s0 2 0 0 0")),
                    "line 9: the table does not fail on graph 0");
  CHECK(is_valid(seal_certificate(
      "crayon-certificate 1\ncolors 1\nobserve counts\ngraphs 1\nA_\nobservations 1\n0 1\nproof\ns0 1 0 0")));
}

}  // namespace crayon::test
