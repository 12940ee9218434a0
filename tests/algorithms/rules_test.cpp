#include "algorithms/decision_diagram.hpp"
#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_analysis.hpp"
#include "algorithms/rule_table.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

std::string file_with(const std::string& rules) {
  return "algorithm A\ncolors init red blue\n" + rules + "\n";
}
std::string error_in(const std::string& text) {
  return input_error([&] { algorithm_from_text(text, "a.rules"); });
}
Guard guard_of(const std::string& text) {
  return algorithm_from_text(file_with("1: * if " + text + " -> red, stop")).rules[0].guard;
}

}  // namespace

TEST_CASE("rule errors give the file, line, column and a suggestion") {
  CHECK(error_in(file_with("1: init if rde -> red, stop")) ==
        "a.rules:3:12: unknown color 'rde'; did you mean 'red'?");
  CHECK(error_in(file_with("1: init → red, stpo")) ==
        "a.rules:3:16: unknown color 'stpo'; did you mean 'stop'?");
  CHECK(error_in(file_with("class trianglefree")) ==
        "a.rules:3:7: unknown class 'trianglefree'; did you mean 'triangle-free'?");
  CHECK(error_in("algoritm A") == "a.rules:1:1: unknown keyword 'algoritm'; did you mean 'algorithm'?");
  CHECK(error_in(file_with("1: init if (red -> red, stop")) == "a.rules:3:17: expected ')', found '->'");
  CHECK_HAS(input_error([] { load_algorithm("gen66"); }), "did you mean 'gen6'?");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "no 'algorithm' line"},
      {file_with(""), "no rules"},
      {"algorithm A\ncolors a", "2 to 16"},
      {"colors a b c d e f g h i j k l m n o p q", "more than 16"},
      {"colors a a", "twice"},
      {"colors a STOP", "keyword"},
      {"1: a -> a, stop", "must come before"},
      {file_with("colors a b"), "a second 'colors'"},
      {file_with("init -> red, stop"), "label"},
      {file_with("1: init -> red, stop now"), "end of the line"},
      {file_with("1: init if degree -> red, stop"), "a comparison"},
      {file_with("1: init if count(red) > 99999999999999999999 -> red, stop"), "whole number"},
      {file_with("% 1: init -> red, stop"), "comments start with #"},
      {file_with("//1: init -> red, stop"), "comments start with #"},
      {file_with("absent maybe"), "unknown absent mode"},
      {file_with("1: init if " + std::string(100000, '(')), "nested more than"},
      {file_with("1: r\xE9"
                 "d -> red, stop"),
       "not UTF-8"}};
  for (const auto& [text, cause] : cases) CHECK_HAS(error_in(text), cause);
}

TEST_CASE("rule files read the same as people type them") {
  const std::string plain = write_rule_file(algorithm_from_text(
      file_with("class phi-free\n1: init if not red and blue or count(red) >= 2 -> red, stay")));
  const std::string typed =
      "\xEF\xBB\xBF"
      "ALGORITHM A \r\n\r\nColours init, red, blue # caf\xE9\r\nCLASS φ-free\r\n1 :\tinit IF ¬red∧blue ∨ "
      "COUNT( red )≥2→red,STAY";
  CHECK(write_rule_file(algorithm_from_text(typed)) == plain);
  for (const bool little_endian : {true, false}) {
    std::string utf16;
    for (const char16_t unit :
         std::u16string(u"\uFEFFalgorithm A\r\ncolors init red blue\nclass phi-free\r1: init if ¬red ∧ blue "
                        u"or count(red) >= 2 → red, stay # 🖍")) {
      utf16 += {static_cast<char>(unit >> (little_endian ? 0 : 8)),
                static_cast<char>(unit >> (little_endian ? 8 : 0))};
    }
    CHECK(write_rule_file(algorithm_from_text(utf16)) == plain);
  }
  CHECK(load_algorithm("GEN6").name == "Gen6");
}

TEST_CASE("in a guard, 'not' binds before 'and', and 'and' before 'or'") {
  CHECK(guard_of("init or red and blue").holds({1, 0, 0}));
  CHECK(!guard_of("(init or red) and blue").holds({1, 0, 0}));
  CHECK(!guard_of("not init and red").holds({1, 0, 0}));
  CHECK(guard_of("not degree > 2 and count(init) != count(red)").holds({2, 0, 0}));
}

TEST_CASE("comparisons that only ask for presence need no counts") {
  for (const char* text : {"degree = 0", "count(red) >= 1", "0 < count(red)", "count(red) < 64", "1 = 2"})
    CHECK(!guard_of(text).needs_counts());
  for (const char* text : {"degree = 1", "count(red) < 63", "count(red) = count(blue)"})
    CHECK(guard_of(text).needs_counts());
}

TEST_CASE("the compiled table matches as the guards do") {
  Random random(7);
  std::vector<Algorithm> algorithms = sample_algorithms(7, 5, 300);
  algorithms.push_back(huge_algorithm(random, max_rules, false));
  for (const Algorithm& algorithm : algorithms) {
    const RuleTable table(algorithm);
    for (int count = 0; count < 100; ++count) {
      const int own = random.member_of(algorithm.modes());
      const ColorSet seen = random.below(bit(algorithm.color_count()));
      ColorCounts counts{};
      for (const int color : Members(seen)) counts[color] = static_cast<std::uint8_t>(1 + random.below(4));
      REQUIRE((table.needs_counts(own) ? table.match(own, counts) : table.match(own, seen)) ==
              algorithm.match(own, counts));
    }
  }
}

TEST_CASE("a diagram acts as the guards do up to its degree") {
  Random random(19);
  for (const Algorithm& algorithm : sample_algorithms(19, 8, 200)) {
    INFO(algorithm.text);
    const int degree = random.below(9);
    const DecisionDiagram diagram = DecisionDiagram::up_to_degree(RuleTable(algorithm), degree, {}).value();
    for (int count = 0; count < 100; ++count) {
      const int own = random.member_of(algorithm.modes());
      ColorCounts counts{};
      for (int left = random.below(degree + 1); left > 0; --left)
        ++counts[random.below(1 + random.below(algorithm.colors.size()))];
      const int index = algorithm.match(own, counts);
      const DecisionDiagram::Node& leaf = *diagram.certain_leaf(own, {counts, counts});
      REQUIRE(leaf.has_rule == (index != no_rule));
      if (!leaf.has_rule) continue;
      const Rule& rule = algorithm.rules[index];
      REQUIRE((leaf.paint == rule.paint && leaf.target == rule.target));
      if (rule.target != target_stop) REQUIRE(leaf.state == rule.state_after(state_in(own)));
    }
  }
}

TEST_CASE("the longer the guards that count, the more often an engine looks for an interrupt") {
  Random random(14);
  CHECK(RuleTable(huge_algorithm(random, max_rules, true)).is_time_to_poll(2));
  CHECK(!RuleTable(load_algorithm("gen6")).is_time_to_poll(2048));
}

TEST_CASE("a table paints each node at most once unless a rule that can fire changes a later color") {
  const auto again = [](const std::string& rules) {
    return rule_painting_again(RuleTable(algorithm_from_text(file_with("1: init -> red, init\n" + rules))));
  };
  CHECK(!rule_painting_again(RuleTable(load_algorithm("once4"))));
  CHECK(!again("2: red -> red, blue\n3: blue -> blue, stop"));
  CHECK(!again("2: red -> red, init\n3: red if blue -> blue, init"));
  CHECK(!again("2: blue -> blue, init\n3: * -> red, init"));
  CHECK(!again("2: red if count(blue) = 2 -> red, init"));
  CHECK(again("2: * -> red, init") == 1);
  CHECK(again("2: red if blue -> init, blue") == 1);
  CHECK(again("2: red -> blue, stop") == 1);
  CHECK(again("2: red if degree < 70 -> red, init\n3: red -> blue, init") == 2);
  CHECK(again("2: red if count(blue) >= 70 -> blue, init") == 1);
  CHECK(rule_painting_again(RuleTable(algorithm_from_text(
            "algorithm A\ncolors a b c\nmemory p q\n1: a -> b, stay, q\n2: b in q -> c, a\n"))) == 1);
}

TEST_CASE("the analysis finds shadowed rules, gaps and repainting") {
  const RuleAnalysis gen6 = analyze_rules(load_algorithm("gen6"));
  CHECK(gen6.idle.empty());
  CHECK(gen6.repaint_first == std::vector{10});
  CHECK(gen6.no_rule == std::vector<std::string>{"fin"});
  CHECK(analyze_rules(load_algorithm("tc3")).repaint_first.empty());

  const RuleAnalysis analysis = analyze_rules(algorithm_from_text(
      file_with("1: init if red -> red, red\n2: init if red and blue -> red, red\n3: red if degree < 3 or "
                "count(red) > 0 -> red, red\n"
                "4: red if count(blue) = 2 and degree = 2 -> init, red\n5: blue -> blue, stop")));
  REQUIRE(analysis.idle.size() == 2);
  CHECK((analysis.idle[0].rule == 1 && analysis.idle[0].shadowed_by == std::vector{0}));
  CHECK((analysis.idle[1].rule == 3 && analysis.idle[1].shadowed_by == std::vector{2}));
  CHECK(analysis.repaint_first.empty());
  CHECK(analysis.no_rule.at(0) == "init if not red");
  CHECK(analysis.no_rule.at(1) == "red if degree = 3 and count(blue) = 3");
}

}  // namespace crayon::test
