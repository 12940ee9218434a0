// Searches with one action for each line, against trying every filling.
#include "algorithms/load_algorithm.hpp"
#include "checker/certificate/certify.hpp"
#include "checker/search/search.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

bool holds_on_all(const Algorithm& algorithm, const std::vector<Graph>& graphs) {
  for (const Graph& graph : graphs) {
    for (int start = 0; start < graph.size(); ++start) {
      if (!reference_check(algorithm, graph, start).holds()) return false;
    }
  }
  return true;
}

bool may_fill(const Rule& filled, const Rule& sketched, const TableFamily& family) {
  return (sketched.paint == hole || sketched.paint == filled.paint) &&
         (sketched.target == hole || sketched.target == filled.target) &&
         !(family.dead_color && filled.target == family.colors - 1) &&
         !(family.no_repaint && filled.paint == first_color && filled.own != first_color);
}

bool some_filling_holds(Algorithm& filled, int line, const TableFamily& family,
                        const std::vector<Graph>& graphs) {
  if (line == filled.rule_count()) return holds_on_all(filled, graphs);
  Rule& rule = filled.rules[line];
  for (rule.paint = 0; rule.paint < family.colors; ++rule.paint) {
    for (rule.target = 0; rule.target <= target_stop;
         rule.target = rule.target + 1 == family.colors ? target_stay : rule.target + 1) {
      if (may_fill(rule, family.sketch.value().outline.rules[line], family) &&
          some_filling_holds(filled, line + 1, family, graphs))
        return true;
    }
  }
  return false;
}

TableFamily random_lines(Random& random) {
  const auto pick = [&](const std::vector<std::string>& words) { return words[random.below(words.size())]; };
  while (true) {
    TableFamily family{.colors = 2 + random.below(2),
                       .dead_color = random.below(4) == 0,
                       .no_repaint = random.below(4) == 0,
                       .per_rule = true};
    const std::string last = family.colors == 2 ? "b" : "c";
    std::string text = "algorithm S\ncolors a b " + std::string(family.colors == 2 ? "" : "c") + "\nabsent " +
                       pick({"stop", "fail", "stay"});
    // Few tables explore anything without these first and last lines.
    if (random.below(4) > 0) text += "\nfirst: * if a -> *, *";
    for (int left = 1 + random.below(family.colors == 2 ? 2 : 1); left > 0; --left) {
      text += "\n" + std::to_string(left) + ": " + pick({"a", "b", last, "*", "*"}) +
              pick({"", "", " if a", " if a", " if b", " if not a", " if count(a) = 1", " if degree > 1"}) +
              " -> " + pick({"a", last, "*", "*", "*", "*"}) + ", " +
              pick({"a", "b", "stay", "stop", "*", "*", "*", "*", "*", "*"});
    }
    family.sketch = sketch_from_text(text + (random.below(8) > 0 ? "\n0: * -> *, *" : ""));
    if (!family.contradiction()) return family;
  }
}

void check_fillings(unsigned seed, int rounds) {
  Random random(seed);
  const Workspace workspace;
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 4);
  int found = 0;
  for (int round = 0; round < rounds; ++round) {
    const TableFamily family = random_lines(random);
    const Algorithm& outline = family.sketch.value().outline;
    const std::vector<Graph> graphs = {all[random.below(2)],
                                       all[1 + random.below(1 + random.below(all.size() - 1))]};
    INFO("round " << round << "\n" << outline.text);
    Algorithm filled = outline;
    const bool exists = some_filling_holds(filled, 0, family, graphs);
    const SearchResult result =
        search_algorithm(graphs, {family}, {.certificate = workspace.path("c"), .restarts = round % 2 == 0});
    REQUIRE(result.kind == (exists ? SearchResult::Kind::found : SearchResult::Kind::none));
    if (!exists) {
      REQUIRE(certificate::certify(file_source(workspace.path("c"))).per_rule);
      continue;
    }
    ++found;
    REQUIRE(holds_on_all(result.algorithm, graphs));
    REQUIRE(std::pair(result.algorithm.rule_count(), result.algorithm.absent) ==
            std::pair(outline.rule_count(), outline.absent));
    for (int line = 0; line < outline.rule_count(); ++line)
      REQUIRE(may_fill(result.algorithm.rules[line], outline.rules[line], family));
  }
  CHECK(std::min(found, rounds - found) > rounds / 20);
}

}  // namespace

TEST_CASE("filling by rule agrees with trying every filling") { check_fillings(1, 400); }
TEST_CASE("and so on many more sketches", "[long]") { check_fillings(2, 2000); }

TEST_CASE("Gen6 is found again from its guards, and proved") {
  const Finished run = Workspace().run(
      "sed 's/->.*/-> *, */' $PROJECT/algorithms/gen6.rules >s && crayon search s --per-rule --max-nodes 6 "
      "-o f >/dev/null && crayon prove f --brief && cat f");
  CHECK_HAS(run.out, "Proved: Gen6 holds on every connected graph");
  CHECK_HAS(run.out, "with one action for each line of the sketch");
  CHECK(run.status == 0);
}

TEST_CASE("shards of a search by rule merge into a certificate that states the restriction") {
  const Workspace workspace;
  const Finished run = workspace.run(R"(
      sed 's/->.*/-> *, */' $PROJECT/algorithms/tc3.rules >s
      for i in 0 1; do crayon search s --per-rule --class connected --max-nodes 6 --shard $i/2 --journal j$i >/dev/null; done
      crayon search s --class connected --max-nodes 6 --shard 0/2 --journal j0 2>&1
      crayon merge j0 j1 --certificate c >/dev/null; crayon certify c)");
  CHECK_HAS(run.out, "it differs in: per-rule");
  CHECK_HAS(run.out, "with one action for each line of the sketch) explores");
  CHECK_HAS(run.out, "This is no lower bound");
  CHECK(run.status == 0);
}

TEST_CASE("a stored search by rule still opens") {
  const Finished run = Workspace().run(
      "crayon certify $PROJECT/tests/stored/certificate-3.txt && crayon merge "
      "$PROJECT/tests/stored/search-journal-2.txt --certificate c; crayon certify c");
  CHECK(run.out.starts_with("valid"));
  CHECK(run.status == 0);
}

}  // namespace crayon::test
