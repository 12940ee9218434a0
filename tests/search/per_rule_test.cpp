// Searches with one action for each line, against trying every filling.
#include <deque>

#include "algorithms/load_algorithm.hpp"
#include "checker/search/family/new_lines.hpp"
#include "checker/search/family/sketch_symmetry.hpp"
#include "checker/search/output/search_merge.hpp"
#include "checker/search/search.hpp"
#include "checker/trusted/refutation/line_fitting.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/fillings.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// How many lines the search has added, if the rest is a filling of the sketch and they are short.
int lines_added(const Algorithm& found, const TableFamily& family) {
  const Algorithm& outline = family.sketch.value().outline;
  REQUIRE(found.absent == outline.absent);
  auto sketched = outline.rules.begin();
  for (const Rule& rule : found.rules) {
    const bool is_new = rule.label.starts_with("new");
    REQUIRE((is_new || (sketched != outline.rules.end() && sketched->label == rule.label)));
    REQUIRE(may_fill(
        rule, is_new ? Rule{.paint = hole, .target = hole, .next_state = rule.next_state} : *sketched++,
        family));
    const int conditions = size_of(rule.guard.colors_asked(true));
    if (is_new) REQUIRE((conditions == 1 || conditions == 2));
  }
  REQUIRE(sketched == outline.rules.end());
  return found.rule_count() - outline.rule_count();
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

/// With so few holes that every table with new lines can be tried.
TableFamily nearly_filled(Random& random, int new_rules) {
  while (true) {
    TableFamily family = random_lines(random);
    Algorithm outline = family.sketch.value().outline;
    if (family.colors > 2 && new_rules > 1) continue;
    while (outline.rule_count() > 3 - new_rules)
      outline.rules.erase(outline.rules.begin() + random.below(outline.rules.size()));
    const int open = new_rules == 1 && family.colors == 2 ? random.below(2) : no_rule;
    for (int line = 0; line < outline.rule_count(); ++line) {
      Rule& rule = outline.rules[line];
      if (line != open && rule.paint == hole) rule.paint = std::min(random.below(4), family.colors - 1);
      if (line != open && rule.target == hole)
        rule.target = std::array{0, 0, 1, target_stay, target_stop}[random.below(5)];
    }
    family.sketch = sketch_from_text(write_rule_file(outline));
    family.new_rules = new_rules;
    if (!family.contradiction()) return family;
  }
}

/// With a bit, which some lines read, set or leave open.
TableFamily with_a_bit(TableFamily family, Random& random) {
  Algorithm outline = family.sketch.value().outline;
  outline.states = {"p", "q"};
  int holes_left = family.new_rules == 0 ? 2 : 0;
  for (Rule& rule : outline.rules) {
    if (!rule.guard.always() || random.below(2) == 0)
      rule.in_state = std::array{any_state, any_state, 0, 1}[random.below(4)];
    rule.next_state = random.below(2) == 0 && holes_left-- > 0 ? hole : random.below(3) - 1;
  }
  family.sketch = sketch_from_text(write_rule_file(outline));
  return family;
}

void check_fillings(unsigned seed, int rounds, int new_rules = 0, bool has_memory = false) {
  Random random(seed);
  const Workspace workspace;
  const std::vector<Graph> all = graphs_up_to(GraphClass::connected, 4);
  int found = 0;
  for (int round = 0; round < rounds; ++round) {
    TableFamily family = new_rules == 0 ? random_lines(random) : nearly_filled(random, new_rules);
    if (has_memory) family = with_a_bit(family, random);
    const std::vector<Graph> graphs = {all[random.below(2)],
                                       all[1 + random.below(1 + random.below(all.size() - 1))]};
    INFO("round " << round << "\n" << family.sketch.value().outline.text);
    const bool exists = some_extension_holds(family, new_rules, 0, graphs);
    const bool tries_fewer = round % 2 == 0;
    const SearchResult result =
        search_algorithm(graphs, {family}, {.certificate = workspace.path("c"), .restarts = tries_fewer});
    REQUIRE(result.kind == (exists ? SearchResult::Kind::found : SearchResult::Kind::none));
    if (!exists) {
      const refutation_checker::Theorem theorem =
          refutation_checker::certify(file_source(workspace.path("c")));
      REQUIRE(std::tuple(theorem.per_rule, theorem.new_rules, theorem.states) ==
              std::tuple(true, new_rules, family.states()));
      continue;
    }
    ++found;
    INFO(result.algorithm.text);
    REQUIRE(holds_on_all(result.algorithm, graphs));
    const int added = lines_added(result.algorithm, family);
    REQUIRE(added <= new_rules);
    if (tries_fewer && added > 0) REQUIRE(!some_extension_holds(family, added - 1, 0, graphs));
  }
  CHECK(std::min(found, rounds - found) > rounds / 20);
}

}  // namespace

TEST_CASE("a search by rule agrees with trying every filling of 400 sketches") { check_fillings(1, 400); }
TEST_CASE("a search by rule agrees with trying every filling of 2,000 more sketches", "[long]") {
  check_fillings(2, 2000);
}

TEST_CASE("the symmetries of a sketch lose no table", "[symmetry]") {
  const auto count_for = [](const std::string& text) {
    const Sketch sketch = sketch_from_text(text);
    return symmetries_of({.colors = sketch.outline.color_count(), .sketch = sketch, .per_rule = true}, {})
        .size();
  };
  const std::string pf5 = read_file(project_path("results/search/sketches/pf5.rules"));
  CHECK(count_for(pf5) == 2);
  CHECK(count_for(pf5 + "8: fin -> d0, *\n") == 0);
  CHECK(count_for(read_file(project_path("results/search/sketches/tf5.rules"))) == 0);

  // Shards split the first cases, so that is where symmetries are used. Without shards these small searches
  // hardly split.
  Random random(11);
  std::array<int, 2> answers{};
  for (int round = 0; round < 60; ++round) {
    const auto pick = [&](const std::vector<std::string>& words) {
      return words[random.below(words.size())];
    };
    std::string text = "algorithm S\ncolors a b c\nabsent " + pick({"stop", "fail", "stay"}) + "\n";
    text += pick({"1: a if not a -> *, *\n", "1: * if a -> *, *\n", "1: a if b or c -> *, *\n",
                  "1: a if a -> b, *\n"});
    text += pick({"", "2: b if c -> *, *\n2: c if b -> *, *\n", "2: b if a -> *, *\n2: c if a -> *, *\n"});
    const TableFamily family{.colors = 3,
                             .sketch = sketch_from_text(text + "3: a -> *, *\n4: b -> *, *\n5: c -> *, *\n"),
                             .per_rule = true};
    const std::vector<Graph> graphs =
        graphs_up_to(round % 2 == 0 ? GraphClass::tree : GraphClass::connected, 3 + random.below(2));
    const Workspace workspace;
    INFO(text << "in round " << round);
    const SearchResult::Kind whole = search_algorithm(graphs, {family}, {.restarts = false}).kind;
    const std::vector journals = {workspace.path("0"), workspace.path("1")};
    for (const std::uint64_t shard : {0U, 1U})
      search_algorithm(graphs, {.family = family, .shard = {shard, 2}},
                       {.journal = journals[shard], .restarts = false});
    REQUIRE(merge_searches(journals, workspace.path("c"), {}).result.kind == whole);
    if (whole == SearchResult::Kind::none)
      REQUIRE(refutation_checker::certify(file_source(workspace.path("c"))).per_rule);
    ++answers.at(static_cast<int>(whole));
  }
  CHECK(std::min(answers[0], answers[1]) > 2);
}

TEST_CASE("a search for one new line agrees with trying every line") { check_fillings(3, 150, 1); }
TEST_CASE("a search for two new lines agrees with trying every pair of lines", "[long]") {
  check_fillings(4, 40, 2);
}

TEST_CASE("searches by rule with memory agree with trying every table of 240 sketches", "[memory][long]") {
  check_fillings(7, 200, 0, true);
  check_fillings(8, 40, 1, true);
}
TEST_CASE("searches by rule with memory agree with trying every table of 750 more sketches", "[long]") {
  check_fillings(9, 600, 0, true);
  check_fillings(10, 150, 1, true);
}

TEST_CASE("a search puts back up to four lines that were deleted from a bundled table", "[long]") {
  Random random(5);
  std::array<int, 4> found_by_lines{};
  for (int round = 0; round < 60; ++round) {
    Algorithm outline =
        load_algorithm(std::array{"gen6", "tf5", "pf5", "gen7", "us5", "c4", "bit5"}[round % 7]);
    TableFamily family{.colors = outline.color_count(), .per_rule = true};
    while (family.new_rules < 1 + round % 4) {
      const auto rule = outline.rules.begin() + random.below(outline.rules.size());
      if (rule->guard.always() || size_of(rule->guard.colors_asked(true)) > 2 ||
          has(write_rule(outline, *rule), " or "))
        continue;
      outline.rules.erase(rule);
      ++family.new_rules;
    }
    family.sketch = sketch_from_text(write_rule_file(outline));
    INFO(family.sketch->outline.text);
    const std::vector<Graph> graphs = graphs_up_to(outline.graph_class, 5);
    // A few of the rounds with three or four lines would take many minutes. None may ever say "none".
    SearchOptions options{.restarts = false};
    if (family.new_rules > 2)
      options.limits.cancelled = [progress = options.progress] { return progress->decisions > 200000; };
    const SearchResult result = search_algorithm(graphs, {family}, options);
    REQUIRE(result.kind != SearchResult::Kind::none);
    if (result.kind != SearchResult::Kind::found) continue;
    CHECK(holds_on_all(result.algorithm, graphs));
    CHECK(lines_added(result.algorithm, family) <= family.new_rules);
    ++found_by_lines[family.new_rules - 1];
  }
  CAPTURE(found_by_lines);
  CHECK(found_by_lines[0] + found_by_lines[1] == 30);
  CHECK(found_by_lines[2] >= 8);
  CHECK(found_by_lines[3] >= 2);
}

TEST_CASE("the search and the certificate checker agree on which new lines fit") {
  Random random(6);
  int misfits = 0;
  for (int round = 0; round < 300; ++round) {
    const TableFamily family{.colors = 3,
                             .sketch = open_sketch(3, GraphClass::connected),
                             .per_rule = true,
                             .new_rules = 1 + round % 3};
    const refutation_checker::Bytes heading = memory_source(
        "colors 3 observe 63 dead-color no no-repaint no per-rule yes new-rules " +
        std::to_string(family.new_rules) +
        " sketch yes names a b c absent stop rules 3 1 * * * has 0 2 * * * has 1 3 * * * has 2\n");
    refutation_checker::Words words(heading);
    refutation_checker::Theorem theorem;
    const refutation_checker::Family their_family(words, 3, theorem);
    NewLines ours(family);
    std::deque<refutation_checker::View> views;
    refutation_checker::Rulings theirs;
    while (theirs.size() < 20) {
      View view{.mode = random.below(3), .line = random.below(4)};
      for (int color = 0; color < 3; ++color) view.counts[color] = random.below(2);
      const NewLines::Ruling ruling{
          view, random.below(2) == 0 ? view.line : family.new_line(random.below(family.new_rules))};
      theirs.emplace_back(&views.emplace_back(refutation_checker::View{
                              {view.mode, {view.counts.begin(), view.counts.begin() + 3}}, view.line}),
                          ruling.taker);
      REQUIRE(ours.admits(ruling) == refutation_checker::some_lines_fit(their_family, theirs));
      if (ours.admits(ruling)) {
        ours.push(ruling);
        continue;
      }
      refutation_checker::Rulings objections = {theirs.back()};
      for (const std::size_t position : ours.objections_to(ruling, ours.size()))
        objections.push_back(theirs[position]);
      REQUIRE(!refutation_checker::some_lines_fit(their_family, objections));
      ++misfits;
      break;
    }
  }
  CHECK(misfits > 200);
}

TEST_CASE("one new line mends Gen6 without any guarded line") {
  const Algorithm gen6 = load_algorithm("gen6");
  for (int line = 0; line < gen6.rule_count(); ++line) {
    if (gen6.rules[line].guard.always()) continue;
    Algorithm outline = gen6;
    outline.rules.erase(outline.rules.begin() + line);
    for (Rule& rule : outline.rules) {
      if (rule.own == gen6.rules[line].own) rule.paint = rule.target = hole;
    }
    const TableFamily family{
        .colors = 6, .sketch = sketch_from_text(write_rule_file(outline)), .per_rule = true, .new_rules = 1};
    CHECK(search_algorithm(graphs_up_to(GraphClass::connected, 6), {family}, {}).kind ==
          SearchResult::Kind::found);
  }
}

TEST_CASE("with no size, a search ends in a proof or in none") {
  const Workspace workspace;
  const Finished proved = workspace.run(
      "crayon search --colors 3 --class tree --new-rules 2 --journal j -o f && crayon merge j && crayon "
      "prove f --brief");
  CHECK_HAS(proved.out, "# It is proved to hold on all tree graphs, of any size.");
  CHECK_HAS(proved.out, "Proved: Found3 holds on every tree graph");
  CHECK(proved.status == 0);

  // This table holds on all graphs that the search begins with.
  const Finished none = workspace.run(
      "crayon search $PROJECT/results/search/best/5-connected.rules --per-rule --certificate c; echo $?; "
      "crayon certify c");
  CHECK_HAS(none.out, "too few for all connected graphs, of any size");
  CHECK_HAS(none.out, "\n1\nvalid");
}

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
