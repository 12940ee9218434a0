// Tables as the paper writes them, and what crayon says about a table in its author's own words.
#include <nlohmann/json.hpp>

#include "algorithms/absent_targets.hpp"
#include "algorithms/load_algorithm.hpp"
#include "algorithms/observations.hpp"
#include "algorithms/rule_label.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// U+202E, the right-to-left override.
const std::string bidi_override = {'\xE2', '\x80', '\xAE'};

Finished run_on_inputs(const std::string& command) {
  return Workspace().run("cp \"$PROJECT\"/tests/cases/inputs/*.rules .; " + command);
}

/// The file in plain spelling, or the error.
std::string reading_of(const std::string& text) {
  std::string plain;
  const std::string error = input_error([&] { plain = write_rule_file(algorithm_from_text(text, "f")); });
  return plain.empty() ? error : plain;
}

std::string with_guard(const std::string& guard) {
  return "algorithm A\ncolors a b c {d} a/\n1: a if " + guard + " -> b, stop\n";
}

bool misses_a_target(const Algorithm& algorithm, int most_neighbors) {
  bool misses = false;
  for (int degree = 0; degree <= most_neighbors; ++degree) {
    for_each_observation(algorithm.color_count(), degree, degree, [&](const ColorCounts& seen) {
      for (const int mode : Members(algorithm.modes())) {
        const int rule = algorithm.match(mode, seen);
        misses |= rule != no_rule && algorithm.rules[rule].moves() && seen[algorithm.rules[rule].target] == 0;
      }
    });
  }
  return misses;
}

}  // namespace

TEST_CASE("sets, quantifiers and struck relations in a guard print back in the plain spelling") {
  const std::vector<std::pair<std::string, std::string>> spellings = {
      {"{a, b} ⊆ M", "a and b"},
      {"{a,b,c}⊆M ∨ { c } ⊆ M", "a and b and c or c"},
      {"{a, b} ⊈ M", "not (a and b)"},
      {"{a, b} ⊆\u0338 M", "not (a and b)"},
      {"{{d}, a} ⊆ M", "{d} and a"},
      {"{d} ∈ M", "{d}"},
      {"|M|>0∧∀x∈M, x = a", "degree > 0 and not (b or c or {d} or a/)"},
      {"for all x in M, x ≠ a", "not a"},
      {"(∀x ∈ M: x ∉ {a, b}) ∧ c", "not (a or b) and c"},
      {"∀x ∈ M, x ∈ {a, b, c, {d}, a/}", "degree >= 0"},
      {"∃x ∈ M: x ∈ {a, b}", "a or b"},
      {"exists y in M y = c", "c"},
      {"M = ∅", "degree = 0"},
      {"M≠∅", "degree != 0"},
      {"b /∈ M", "not b"},
      {"b/∈M", "not b"},
      {"b ∈/ M", "not b"},
      {"b \u0338∈ M", "not b"},
      {"b∈\u0338M", "not b"},
      {"a/∈M", "a/"},
      {"M(a) =\u0338 2 ∧ |M| \u0338= 3", "count(a) != 2 and degree != 3"}};
  for (const auto& [papers, plain] : spellings) {
    INFO(papers);
    CHECK(reading_of(with_guard(papers)) == write_rule_file(algorithm_from_text(with_guard(plain))));
  }
  CHECK_HAS(run_on_inputs("crayon show paper-guard.rules").out, "init  if d0 and d1  -> fin, d0");
  CHECK_HAS(run_on_inputs("crayon show pdf-notin.rules").out, "a  if not b  -> b, stay");
}

TEST_CASE("the deepest guard that is read can be printed and read again") {
  const std::vector<std::pair<std::string, int>> deepest = {
      {"b", 100},         {"b ∉ M", 100},        {"not b ∉ M", 99},        {"not count(b) > 1", 99},
      {"{a, b} ⊈ M", 99}, {"∀x ∈ M, x = a", 99}, {"not ∀x ∈ M, x = a", 98}};
  for (const auto& [innermost, levels] : deepest) {
    INFO(innermost);
    std::string guard = innermost;
    for (int level = 0; level < levels; ++level) guard.insert(0, "a and (c or ").append(")");
    const std::string printed = write_rule_file(algorithm_from_text(with_guard(guard)));
    CHECK(reading_of(printed) == printed);
    CHECK_HAS(reading_of(with_guard("(" + guard + ")")), "nested more than 100 deep");
  }
}

TEST_CASE("notation of the paper that has two senses, or indices, is refused with the plain spelling") {
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"∃j ∈ {0,1,2}: dj ∈ M", "'d0 or d1 or d2'"},
      {"∀x ∈ M, y = a", "a quantifier is read only as"},
      {"∀", "a quantifier is read only as"},
      {"∀x ∈ M, x = a ∧ b", "put the quantifier in parentheses"},
      {"{a, a} ⊆ M", "count(COLOR) >= 2"},
      {"{a, b} ∩ M ≠ ∅", "'a or b'"},
      {"M ⊆ {a}", "'count(a) = degree'"},
      {"M = {a}", "'count(a) = degree'"},
      {"b in R", "a state goes before the 'if'"}};
  for (const auto& [guard, advice] : refusals) CHECK_HAS(reading_of(with_guard(guard)), advice);
}

TEST_CASE("a setting may have a colon, and a list its name and its initial member, as in the paper") {
  const std::string rule = "\n1: a in p -> b, stop, q\n";
  const std::string plain = reading_of("algorithm A\ncolors a b\nmemory p q\nclass tree\nabsent stay" + rule);
  CHECK(reading_of(
            "Algorithm: A\nColors: C = {a, b} and c0 = a\nMemory: Q = {p, q}\nClass: tree\nabsent: stay" +
            rule) == plain);
  CHECK_HAS(run_on_inputs("crayon show colors-colon.rules").out, "\ncolors a b\n");
  CHECK_HAS(reading_of("algorithm A\nColors: C = {a, b} and c0 = b\n"),
            "f:2:29: the initial color must be the first");
  CHECK_HAS(reading_of("algorithm A\ncolors a = b c\n"), "expected the name of a color, found '='");
  CHECK(algorithm_from_text("algorithm A\ncolors a b\ncolors: a ⇒ b, stop\n").rules.at(0).label == "colors");
}

TEST_CASE("'in M' in a guard gets a note if M is a state and the rule has none") {
  CHECK_HAS(run_on_inputs("crayon show state-m.rules").err,
            "state-m.rules:4: 'in M' after 'if' is about the neighbors' colors");
  CHECK(algorithm_from_text(
            "algorithm A\ncolors a b\nmemory L M\n1: a in M if b in M -> b, b\n2: a if b ∈ M -> b, b")
            .doubts.empty());
}

TEST_CASE("prove calls no rule idle that a node of high degree can fire") {
  CHECK(!has(run_on_inputs("crayon prove degree70.rules --max-rounds 1").err, "never true"));
  CHECK_HAS(run_on_inputs("crayon show degree70.rules").err, "rule 0 is never true, up to degree 63");
  const auto notes_on = [](const std::string& rules) {
    const Workspace workspace;
    workspace.write("t.rules", "algorithm A\ncolors a b\n" + rules);
    return workspace.run("crayon prove t.rules --max-rounds 1").err;
  };
  CHECK(!has(notes_on("1: * if degree < 70 -> b, stop\n2: * -> a, stop"), "rule 2"));
  CHECK(!has(notes_on("1: * if count(a) > 40 and count(b) > 40 -> b, stop\n2: * -> a, stop"), "rule 1"));
  CHECK_HAS(notes_on("1: * if a and not a -> b, stop\n2: * -> a, stop"), "rule 1 is never true\n");
}

TEST_CASE("a label that holds the word 'rule' does not double it") {
  for (const std::string label : {"4", "Rule 4", "rule4", "RULE_4", "(Rule 4)", "[ rule-4 ]", "Rules 4"})
    CHECK(bare_label({.label = label}) == "4");
  for (const std::string label : {"ruler", "rule", "(4)", "(rule 1) or (2)"})
    CHECK(bare_label({.label = label}) == label);
  const Finished all = run_on_inputs(
      "sed -E 's/^([0-9]):/(Rule \\1):/' latex-omits-absent.rules >t.rules; echo 'Rule 5: open -> new, stop' "
      ">>t.rules;"
      "crayon prove t.rules --max-rounds 9 && crayon prove t.rules --max-rounds 9 --format latex &&"
      "crayon show rule-rule.rules --format latex &&"
      "crayon show t.rules --format promela --nodes 2 && crayon run t.rules --edges 0-1 --trace t.json &&"
      "crayon replay t.json --format tikz");
  const std::string text = lower_case(all.out + all.err);
  CHECK(all.status == 0);
  CHECK_HAS(text, "rule 5 is shadowed by rule 2 (line 6)");
  for (const std::string twice : {"rule (rule", "rules (rule", "rule rule", "{(rule"})
    CHECK(!has(text, twice));
}

TEST_CASE("invisible characters in names are printed as escapes, and keep their value in files and JSON") {
  CHECK(printable("a" + bidi_override + "\u00AD\u0085\u2028\U000E0041\x1b") ==
        R"(a\u202e\u00ad\u0085\u2028\udb40\udc41\x1b)");
  CHECK(printable("é漢❤\uFE0F") == "é漢❤\uFE0F");
  for (const std::string command :
       {"prove bidi.rules --max-rounds 9",
        "prove bidi.rules --max-rounds 9 --certificate p >/dev/null; crayon certify p", "show bidi.rules",
        "check bidi.rules --class connected --max-nodes 4", "run bidi.rules --edges 0-1"}) {
    const Finished run = run_on_inputs("crayon " + command);
    CHECK_HAS(run.out, R"(a\u202eb)");
    CHECK(!has(run.out + run.err, bidi_override));
  }
  const std::string name = "a" + bidi_override + "b";
  const Finished proof = run_on_inputs("crayon prove bidi.rules --max-rounds 9 --json");
  CHECK(nlohmann::json::parse(proof.out).at("algorithm") == name);
  CHECK(run_on_inputs("crayon run bidi.rules --edges " + name + "-c --trace t.json && crayon replay t.json")
            .status == 0);
  const std::string quoted = shell_quote(name + "'");
  CHECK(!has(quoted, bidi_override));
  CHECK(Workspace().run("printf %s " + quoted).out == name + "'");
}

TEST_CASE("the absent mode can matter wherever a rule may miss its target, at any degree") {
  const auto matters = [](const std::string& rules) {
    return absent_mode_can_matter(algorithm_from_text("algorithm A\ncolors a b c\n" + rules));
  };
  CHECK(!matters("1: * if a -> b, a\n2: * if count(b) >= 2 -> b, b\n3: * -> b, stop"));
  CHECK(!matters("1: * if not a -> b, stay\n2: * -> b, a"));
  CHECK(!matters("1: * if degree = 0 or b or c -> b, stay\n2: * -> b, a"));
  CHECK(matters("1: * if a -> b, c"));
  CHECK(matters("1: * if degree < 70 -> b, stop\n2: * -> b, a"));
  Random random(1);
  int harmless = 0;
  for (int round = 0; round < 1000; ++round) {
    Algorithm algorithm = random_algorithm(random, true);
    algorithm.rules.resize(std::min(algorithm.rule_count(), 1 + round % 3));
    if (absent_mode_can_matter(algorithm)) continue;
    harmless += std::ranges::any_of(algorithm.rules, &Rule::moves) ? 1 : 0;
    CHECK(!misses_a_target(algorithm, 5));
  }
  CHECK(harmless > 10);
}

}  // namespace crayon::test
