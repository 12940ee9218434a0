#include "checker/search/search.hpp"

#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/report/search_text.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "tests/support/all_tables.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

using Kind = SearchResult::Kind;

/// By the definitions, on observations that need not occur on any graph searched.
bool is_in_family(const Algorithm& algorithm, const TableFamily& family) {
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    const auto own = static_cast<int>(random.below(family.colors));
    ColorCounts counts{};
    for (int color = 0; color < family.colors; ++color) counts[color] = random.below(2) * random.below(5);
    const int index = algorithm.match(own, counts);
    if (index != algorithm.match(own, std::get<Observation>(family.variable_for(own, counts)).counts))
      return false;
    const Rule* sketched = family.sketched_rule({own, counts});
    if (index == no_rule && sketched == nullptr) continue;
    if (index == no_rule) return false;
    const Rule& rule = algorithm.rules[index];
    if (family.dead_color && rule.target == family.colors - 1) return false;
    if (family.no_repaint && rule.paint == first_color && own != first_color) return false;
    if (sketched == nullptr) continue;
    if (rule.label != sketched->label || (sketched->paint != hole && rule.paint != sketched->paint) ||
        (sketched->target != hole && rule.target != sketched->target))
      return false;
  }
  return algorithm.color_count() == family.colors;
}

/// Whatever the answer, it must stand up: to the reference checker, or to the certificate checker.
Kind decide(const std::vector<Graph>& graphs, const TableFamily& family, SearchOptions options = {}) {
  const Workspace workspace;
  options.certificate = workspace.path("c");
  const SearchResult result = search_algorithm(graphs, {family}, options);
  if (result.kind == Kind::none) {
    const refutation_checker::Theorem theorem = refutation_checker::certify(file_source(workspace.path("c")));
    REQUIRE(theorem.graphs.size() == result.in_play.size());
    REQUIRE(std::tuple(theorem.colors, theorem.most_counted, theorem.dead_color, theorem.no_repaint,
                       !theorem.sketch.empty()) == std::tuple(family.colors, family.most_counted,
                                                              family.dead_color, family.no_repaint,
                                                              family.sketch.has_value()));
  }
  if (result.kind == Kind::found) {
    INFO(result.algorithm.text);
    REQUIRE(is_in_family(result.algorithm, family));
    for (const Graph& graph : graphs) REQUIRE(explores(result.algorithm, graph));
  }
  return result.kind;
}

/// The complete search alone, which is the one that could say none; the budget is in decisions, not in time.
SearchOptions complete_search(std::uint64_t most_decisions) {
  SearchOptions options{.restarts = false, .decisions_per_case = 64};
  options.limits.cancelled = [progress = options.progress, most_decisions] {
    return progress->decisions > most_decisions;
  };
  return options;
}

/// An undecided search tests nothing, so it gets fewer graphs until it has an answer. Returns whether all
/// were kept.
bool require_found(std::vector<Graph> graphs, const TableFamily& family, std::uint64_t most_decisions) {
  const std::size_t all = graphs.size();
  Kind answer = Kind::undecided;
  while ((answer = decide(graphs, family, complete_search(most_decisions))) == Kind::undecided &&
         graphs.size() > 1)
    graphs.erase(graphs.begin() + std::ssize(graphs) / 2, graphs.end());
  REQUIRE(answer == Kind::found);
  return graphs.size() == all;
}

/// Each paint and target is a hole, and each of the last rules is gone, with a chance of one in `rarity`.
Sketch with_holes(Algorithm algorithm, Random& random, std::size_t rarity) {
  while (!algorithm.rules.empty() && random.below(rarity) == 0) algorithm.rules.pop_back();
  for (Rule& rule : algorithm.rules) {
    if (random.below(rarity) == 0) rule.paint = hole;
    if (random.below(rarity) == 0) rule.target = hole;
  }
  return sketch_from_text(write_rule_file(algorithm));
}

TableFamily random_family(Random& random, int colors) {
  const std::vector<std::string> guards = {"",
                                           "",
                                           " if a",
                                           " if b",
                                           " if not a",
                                           " if a and b",
                                           " if count(a) = 1",
                                           " if degree > 1",
                                           " if count(a) < count(b)"};
  const auto pick = [&](const std::vector<std::string>& words) { return words[random.below(words.size())]; };
  const std::string last = colors == 2 ? "b" : "c";
  while (true) {
    TableFamily family{colors, std::array{1, 2, max_degree}[random.below(3)], random.below(4) == 0,
                       random.below(3) == 0};
    std::string text = "algorithm S\ncolors a b " + std::string(colors == 2 ? "" : "c") + "\nabsent " +
                       pick({"stop", "fail", "stay"});
    for (std::size_t left = random.below(4); left > 0; --left)
      text += "\n" + std::to_string(left) + ": " + pick({"a", "b", last, "*"}) + pick(guards) + " -> " +
              pick({"a", "b", last, "*", "*"}) + ", " + pick({"a", "b", "stay", "stop", "*", "*", "*"});
    if (random.below(8) > 0) family.sketch = sketch_from_text(text);
    if (!family.contradiction()) return family;
  }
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
    BfsChecker bfs(table, {});
    std::uint64_t explored = 0;
    for (int index = 0; index < std::ssize(graphs); ++index)
      explored |= bfs.failing_start(graphs[index], graphs[index].nodes()) ? 0 : bit(index);
    sets.insert(explored);
  }
  return sets;
}

}  // namespace

TEST_CASE("two colors are too few for five nodes, and three suffice for trees and cycles") {
  for (const int most_counted : {1, 2, max_degree}) {
    CHECK(decide(graphs_up_to(GraphClass::connected, 5), {2, most_counted}) == Kind::none);
    CHECK(decide(graphs_up_to(GraphClass::tree_or_cycle, 7), {3, most_counted}) == Kind::found);
  }
}

TEST_CASE("three colors that see presence fail on the nine graphs, at any thread count") {
  std::vector<Graph> graphs;
  const std::string text = read_file(project_path("tests/expected/three-color-graphs.g6"));
  for (const std::string_view line : split(text, "\n")) graphs.push_back(parse_graph6(line));
  for (const int threads : {1, 5})
    with_threads(threads, [&] { CHECK(decide(graphs, {3, 1}) == Kind::none); });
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
    REQUIRE(decide(chosen, {2, 1}, {.restarts = false}) == (exists ? Kind::found : Kind::none));
    solvable += exists ? 1 : 0;
  }
  CHECK(solvable > 0);
}

TEST_CASE("four colors with a dead one and presence only fail up to five nodes") {
  CHECK(decide(graphs_up_to(GraphClass::connected, 5), {4, 1, true}) == Kind::none);
  CHECK(decide(graphs_up_to(GraphClass::connected, 4), {4, 1, true}) == Kind::found);
}

TEST_CASE("searches in sketches and families agree with trying every table", "[long]") {
  Random random(13);
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 4);
  std::array<int, 2> answers{};
  for (int round = 0; round < 1500; ++round) {
    const TableFamily family = random_family(random, round % 8 == 0 ? 3 : 2);
    std::vector<Graph> graphs = {all[random.below(4)]};
    if (random.below(2) == 0) graphs.push_back(all[random.below(all.size())]);
    const std::optional<bool> exists =
        some_table_explores(family, graphs, family.colors == 2 ? 10000000 : 3000);
    REQUIRE((exists || family.colors > 2));
    if (!exists) continue;
    INFO(round);
    REQUIRE(decide(graphs, family, {.restarts = round % 3 == 0}) == (*exists ? Kind::found : Kind::none));
    ++answers[*exists ? 1 : 0];
  }
  CHECK(std::min(answers[0], answers[1]) > 200);
}

TEST_CASE("a sketch can need a stay, and a color that it names is not interchangeable") {
  const auto family_of = [](const std::string& text) {
    const Sketch sketch = sketch_from_text("algorithm S\ncolors a b c\n" + text);
    return TableFamily{.colors = 3, .sketch = sketch};
  };
  // Only by staying can the first action leave b behind, since nobody may stop on c or leave it as it is.
  const TableFamily stays = family_of("1: a if a -> c, *\n2: * if c -> c, stay");
  CHECK(decide({grid(1, 2)}, stays, {.restarts = false}) == Kind::found);
  CHECK(decide({grid(1, 2)}, family_of("1: a if a -> c, a\n2: * if c -> c, stay"), {.restarts = false}) ==
        Kind::none);
  CHECK(decide({grid(1, 2)}, family_of("1: * if b -> b, stay\n2: b -> b, stay"), complete_search(10000)) ==
        Kind::found);
}

TEST_CASE("a search never says none for a bundled algorithm with holes", "[long]") {
  Random random(14);
  int found = 0;
  for (int round = 0; round < 180; ++round) {
    const Algorithm known = load_algorithm(bundled_names()[round % bundled_names().size()]);
    if (known.has_memory()) continue;
    TableFamily family{known.color_count(), 1 + round % 2 * (max_degree - 1)};
    family.sketch = with_holes(known, random, 2 + random.below(6));
    family.no_repaint = std::ranges::none_of(
        known.rules, [](const Rule& rule) { return rule.paint == first_color && rule.own != first_color; });
    INFO(family.sketch->outline.text);
    found += require_found(graphs_up_to(known.graph_class, 5), family, 10000) ? 1 : 0;
  }
  CHECK(found > 60);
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
    found += require_found(graphs, {known.color_count(), round % 2 == 0 ? max_degree : 1}, 20000) ? 1 : 0;
  }
  CHECK(found > 30);
}

TEST_CASE("a hint leads the search") {
  SearchOptions options{.guides = {load_algorithm("tf5")}};
  options.limits.cancelled = [progress = options.progress] { return progress->decisions > 2000000; };
  CHECK(decide(graphs_up_to(GraphClass::triangle_free, 6), {5}, options) == Kind::found);
}

TEST_CASE("a filled sketch keeps its author's lines, and labels ours") {
  const std::string text =
      "# My idea\nalgorithm Mine\ncolors a b\nclass tree\nnew1: a if a -> b, a  # go out\nback: a -> *, *\n";
  const Algorithm found =
      search_algorithm({grid(1, 2)}, {{.sketch = sketch_from_text(text)}, GraphClass::cactus}, {}).algorithm;
  CHECK(
      found.text.starts_with("# My idea\nalgorithm Mine\ncolors a b\nclass cactus\nnew1: a if a -> b, a  # "
                             "go out\n# back: a -> *, *\nback:"));
  CHECK_HAS(found.text, "# new: fills the hole above\n");
  CHECK(found.rules.back().label.starts_with("new"));
  CHECK(found.rules.back().label != "new1");
  CHECK(found.text.ends_with("# new\n"));
}

TEST_CASE("a table made from a found one loses the comments on that one") {
  const Finished run = Workspace().run(R"(
      crayon search --colors 3 --class tree --max-nodes 4 -o first >/dev/null
      crayon search ./first --max-nodes 3)");
  CHECK_HAS(run.out, "tree graphs with up to 3 nodes only");
  CHECK(!has(run.out, "with up to 4 nodes only"));
}

TEST_CASE("a verbose search logs each step, and changes no result") {
  const Workspace workspace;
  const std::string search =
      "crayon search --colors 3 --new-rules 2 --max-nodes 5 --threads 1 --certificate c";
  const Finished quiet = workspace.run(search);
  const std::string certificate = workspace.read("c");
  const Finished verbose = workspace.run(search + " --verbose");
  CHECK(quiet.err.empty());
  CHECK(verbose.out == quiet.out);
  CHECK(workspace.read("c") == certificate);
  for (const std::string step :
       {"first a narrower family: 3 colors", "; absent fail), on @ A_ ", "the family asked for: 3 colors",
        "thread 0 takes case 0, with 0 choices fixed", "a candidate with ", "which makes 4 graphs in play",
        "refuted, which makes the whole family"})
    CHECK_HAS(verbose.err, step);
}

TEST_CASE("the log of a long search has its splits and its solver's counts") {
  SearchOptions options = complete_search(20000);
  std::string log;
  options.log = [&](const search_event::Any& event) { log += describe(event) + "\n"; };
  with_threads(1, [&] { search_algorithm(graphs_up_to(GraphClass::connected, 5), {{4}}, options); });
  for (const std::string step : {"case 0 is split into ", "with 1 choice fixed", " is refuted, which makes ",
                                 " conflicts, ", " nogoods kept, "})
    CHECK_HAS(log, step);
}

}  // namespace crayon::test
