// Rule files that could be taken for another table than their authors meant, and the paper's notation.
#include "algorithms/load_algorithm.hpp"
#include "algorithms/shadowing.hpp"
#include "checker/model/trace_json.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

const std::string two_colors = "algorithm A\ncolors a b\n";
const std::string one_rule = "1: a -> b, stop\n";

/// The error, or else the doubts.
std::string objections_to(const std::string& text, bool as_sketch = false) {
  std::string all;
  const std::string error = input_error([&] {
    for (const Doubt& doubt :
         (as_sketch ? sketch_from_text(text, "f").outline : algorithm_from_text(text, "f")).doubts)
      all += "note " + std::to_string(doubt.line) + ": " + doubt.text + "\n";
  });
  return error == "no error" ? all : error;
}

std::vector<std::string> idle_in(const std::string& rules) {
  const Algorithm algorithm = algorithm_from_text(two_colors + rules);
  std::vector<std::string> lines;
  for (const IdleRule& idle : idle_rules(algorithm, 1e6))
    lines.push_back(algorithm.rules[idle.rule].label + " " + describe(idle, algorithm));
  return lines;
}

}  // namespace

TEST_CASE("rule files that are easy to misread get the right result") {
  const std::vector<std::tuple<std::string, int, std::string>> cases = {
      {"check gen6 --max-nodes 4", 0, "the file gen6 was not read; write ./gen6"},
      {"check ./gen6 --max-nodes 4", 1, "is violated"},
      {"check tla-comment.rules", 2, "tla-comment.rules:9:1: a label cannot begin so; comments start with #"},
      {"check line-separator.rules", 2, "line-separator.rules:6:18: U+2028"},
      {"search colors-comment.rules", 2, "colors-comment.rules:2:17: '//' would be a color"},
      {"search <(sed 's|//.*||' colors-comment.rules)", 1, "none: 2 colors are too few"},
      {"check colors-count.rules", 1, "no rule names the first color, '6'"},
      {"check paper-notation.rules", 0, "DFS holds on all 48 tree graphs with up to 8 nodes"},
      {"certify bom.cert", 0, "valid"}};
  for (const auto& [arguments, status, says] : cases) {
    INFO(arguments);
    const Finished finished = Workspace().run("cd \"$PROJECT\"/tests/cases/mistakes; crayon " + arguments);
    CHECK(finished.status == status);
    CHECK_HAS(finished.out + finished.err, says);
  }
}

TEST_CASE("another language's comment is refused, or noted if it may be a label") {
  for (const std::string sign :
       {"\\*", "(*", "/*", "//", "%", "--", "{-", "<!--", "＃", "\"\"\"", "\u2060//"}) {
    INFO(sign);
    CHECK_HAS(objections_to(two_colors + sign + " " + one_rule), "f:3:1: ");
    CHECK_HAS(objections_to(two_colors + sign + one_rule), "comments start with #");
  }
  CHECK(objections_to("\\* an idea\n" + two_colors) == "f:1:1: comments start with #");
  for (const std::string sign : {"* ", "' ", "'", "> ", "REM ", "~", "off ", "– "})
    CHECK_HAS(objections_to(two_colors + sign + one_rule), "the rule is in force");
  for (const std::string rest : {" // two", " % two", " -- two", "// two", " ; two", " ＃ two"})
    CHECK_HAS(objections_to("algorithm A\ncolors a b" + rest + "\n", true), "would be a color");
  CHECK_HAS(objections_to(two_colors + "#if 0\n" + one_rule + "#endif\n"),
            "note 3: this comment ends with its line");
}

TEST_CASE("no rule or setting hides in a comment, a name or a label") {
  for (const std::string ending : {"\u2028", "\u2029", "\u0085", "\v", "\f"}) {
    CHECK_HAS(objections_to(two_colors + "# first" + ending + one_rule + one_rule), "f:3:8: U+");
    CHECK_HAS(objections_to(two_colors + "# strict" + ending + "absent fail\n" + one_rule), "f:3:9: U+");
    CHECK(objections_to(two_colors + "# prose" + ending + "and more prose\n" + one_rule).empty());
  }
  CHECK_HAS(objections_to("algorithm A\u2028class tree\ncolors a b\n" + one_rule), "f:1:12: U+2028");
  CHECK_HAS(objections_to("algorithm A absent fail\ncolors a b\n" + one_rule), "is read as the name");
  CHECK_HAS(objections_to(two_colors + "0 a -> a, stop " + one_rule), "a colon missing?");
  CHECK_HAS(objections_to("algorithm A\ncolors 2 a b\n", true), "the first color, '2'");
  CHECK_HAS(objections_to("algorithm A\ncolors c0 ... c4\n", true), "'...' counts as a color");
  CHECK_HAS(objections_to("algorithm A\ncolors a b class tree\n", true), "'class' counts as a color");
  CHECK_HAS(objections_to("algorithm A\ncolors é e\u0301\n", true), "two colors look like");
}

TEST_CASE("odd but honest names in a rule file draw no objection") {
  for (const std::string text : {"colors ? a|b\n[3]: ? if a|b -> a|b, ?", "colors 0 1 2\n(i): 0 if 1 -> 2, 1",
                                 "colors % --\n1': % -> --, stop", "colors {a b}\n*: {a -> b}, stop",
                                 "colors {a} {b}\nrule 1: {a} -> {b}, stop",
                                 "colors M in otherwise a∈M else\n1: M if in and a∈M -> otherwise, else"}) {
    INFO(text);
    CHECK(objections_to("algorithm A\n" + text + "\n").empty());
  }
  for (const std::string& name : bundled_names()) CHECK(load_algorithm(name).doubts.empty());
}

TEST_CASE("a stored trace keeps the sense that its rules had") {
  const Algorithm old = stored_algorithm(read_file(project_path("tests/cases/mistakes/tla-comment.rules")));
  const Execution execution = perform(RuleTable(old), {Graph(1)}, 0, Adversary());
  CHECK(replay_trace(write_trace(execution), "t").algorithm.rules.at(3).label == "\\* 4");
}

TEST_CASE("the paper's notation means what ours does") {
  const std::string ours =
      "1: a if b and not a -> b, a\n2: a if count(a) > 1 or degree = 0 -> a, stay\n3: * -> b, stop";
  for (const std::string papers :
       {"colors {a, b}\n1: a if b ∈ M ∧ a ∉ M -> (b, a)\n2: a else if M(a) > 1 ∨ |M| = 0 => (a, stay)\n3: * "
        "otherwise ⇒ (b,stop)",
        "colors = { a,b }\n1: a if b∈M∧a∉M↦(b,a)\n2: a if M(a)>1 or |M|=0=>a,stay\n3: * else → b, stop",
        "colors {a\u2003b}\n1: a if b in M and a not in M -> b, a\n2: a if count(a) > 1 or degree = 0 -> a, "
        "stay\n3: * OTHERWISE -> b, stop"}) {
    CHECK(write_rule_file(algorithm_from_text("algorithm A\n" + papers)) ==
          write_rule_file(algorithm_from_text(two_colors + ours)));
  }
  CHECK_HAS(objections_to(two_colors + "1: a if b ∈ N -> b, stop"), "expected 'M', found 'N'");
  CHECK_HAS(objections_to(two_colors + "1: a -> (b, stop"), "expected ')'");
}

TEST_CASE("the rules that shadow another are named") {
  using Lines = std::vector<std::string>;
  CHECK(idle_in("1: a if a -> b, a\n2: * otherwise -> b, stop\n3: a if b -> b, b") ==
        Lines{"3 shadowed by rule 1 (line 3) and rule 2 (line 4)"});
  CHECK(
      idle_in("1: a if count(b) >= 2 -> b, a\n2: a if count(b) = 40 -> b, b\n3: a if count(b) = 1 -> b, b") ==
      Lines{"2 shadowed by rule 1 (line 3)"});
  CHECK(idle_in("1: a if count(b) > degree -> b, a") == Lines{"1 never true"});
  const Workspace workspace;
  workspace.write("r", two_colors + one_rule + "2: a if count(a) = 2 -> b, a\n");
  CHECK_HAS(workspace.run("crayon check ./r --nodes 1").err, "./r:4: rule 2 is shadowed by rule 1 (line 3)");
  CHECK_HAS(workspace.run("crayon show ./r").out, "(line 4) is shadowed by rule 1 (line 3)");
}

}  // namespace crayon::test
