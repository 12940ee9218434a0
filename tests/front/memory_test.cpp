// An agent with memory, through each command. The engines get such tables in all their random tests.
#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "crayon/crayon.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

void check_longest(int most_nodes) {
  for (const std::string& name : {std::string("bit5"), project_path("tests/cases/provable/lazy6.rules")}) {
    SweepSpec spec = all_graphs(load_algorithm(name), GraphClass::connected, most_nodes);
    spec.stats = true;
    const SweepResult result = sweep(spec);
    for (int nodes = 1; nodes <= most_nodes; ++nodes)
      CHECK(result.findings.sizes.at(nodes).longest == 2 * nodes * nodes);
  }
}

std::string complaint_about(const std::string& lines) {
  try {
    const std::vector<Doubt> doubts = algorithm_from_text("algorithm A\ncolors a b\n" + lines).doubts;
    return doubts.empty() ? "none" : doubts[0].text;
  } catch (const std::runtime_error& error) {
    return error.what();
  }
}

}  // namespace

TEST_CASE("the longest executions of Bit5 and Lazy6 have 2n² actions up to 6 nodes") { check_longest(6); }
TEST_CASE("the longest executions of Bit5 and Lazy6 have 2n² actions up to 8 nodes", "[long]") {
  check_longest(8);
}

TEST_CASE("mistakes about memory are named with their place") {
  for (const auto& [lines, error] : std::vector<std::array<std::string, 2>>{
           {"memory p q\n1: a in p -> (b, a, q)", "none"},
           {"Memory = {p, q}\n1: a IN q if b -> b, a, p", "none"},
           {"memory p\n1: a -> b, a", "3:9: 'memory' needs the names of 2 to 4 states"},
           {"memory p q r s t", "3:16: more than 4 states"},
           {"memory p p", "3:10: the state 'p' is listed twice"},
           {"memory p stop", "3:10: 'stop' is a keyword"},
           {"memory p q // two", "3:12: '//' cannot name a state"},
           {"memory p q\nmemory r s", "4:1: a second 'memory' line"},
           {"memory 2 p q\n1: a in p -> b, a, q", "'2' counts as a state, but no rule names it"},
           {"memory p q r\n1: a -> b, a, q", "'r' counts as a state"},
           {"1: a in p -> b, a\nmemory p q",
            "3:6: 'in' brings in a state of the agent here, but no 'memory' line"},
           {"1: a -> b, a\nmemory p q", "4:1: the 'memory' line must come before the rules"},
           {"1: a -> b, a, p", "3:13: ',' brings in a state"},
           {"memory p q\n1: a in r -> b, a", "4:9: unknown state 'r'"},
           {"memory p q\n1: a in * -> b, a", "4:9: expected a state"},
           {"memory p q\n1: a -> b, a,", "expected a state, found the end of the line"},
           {"memory p q\n1: a -> b, a, *", "4:15: this '*' is a hole"},
           {"memory p q\n1: a if b in q -> b, a",
            "4:14: expected 'M' (a state goes before the 'if'), found 'q'"}}) {
    INFO(lines);
    CHECK_HAS(complaint_about(lines), error);
  }
}

TEST_CASE("a file without memory may use its words as names") {
  const Algorithm algorithm = algorithm_from_text(
      "algorithm A\ncolors in memory\nmemory lane: in if in -> memory, in\nmemory: memory -> in, stop");
  CHECK(!algorithm.has_memory());
  CHECK(algorithm.rules.at(0).label == "memory lane");
  CHECK(algorithm.rule_count() == 2);
}

TEST_CASE("an agent may stay more often than there are colors", "[memory]") {
  const Algorithm counter = algorithm_from_text(
      "algorithm Counter\ncolors a b\nmemory p q r s\n1: a in p if a -> a, stay, q\n2: a in q -> a, stay, r\n"
      "3: a in r -> a, stay, s\n4: a if a -> b, a\n5: a -> b, b\n6: b -> b, stop\n");
  CHECK(sweep(all_graphs(counter, GraphClass::connected, 2), {{.reductions = {.probes = false}}}).verdict() ==
        Verdict::holds);
}

TEST_CASE("each command shows the agent's state, and traces carry it") {
  const Workspace workspace;
  const Finished run = workspace.run("crayon run bit5 --graph Bw --trace t.json");
  CHECK_HAS(run.out, "   9  0   wiping   head");
  CHECK_HAS(run.out, "stay; the state becomes probing");
  const auto trace = nlohmann::json::parse(workspace.read("t.json"));
  CHECK(trace["format"] == 2);
  CHECK(trace["steps"][6]["memory"] == "probing");
  CHECK(trace["steps"][7]["memory"] == "wiping");
  CHECK(trace == nlohmann::json::parse(read_file(project_path("tests/stored/trace-2.json"))));
  for (const auto& [script, status, output] : std::vector<std::tuple<std::string, int, std::string>>{
           {"crayon replay $PROJECT/tests/stored/trace-2.json", 0, "success"},
           {"sed '/\"at\"/s/wiping/probing/' t.json | crayon replay -", 2,
            "step 8 (steps[7]) does not follow: \"memory\""},
           {"sed 's/,\"memory\":\"probing\"//' t.json | crayon replay -", 2, "\"memory\""},
           {"crayon replay t.json --format svg", 0, ">wiping</text>"},
           {"crayon replay t.json --format tikz", 0, "{wiping};"},
           {"crayon replay t.json --format dot", 0, "state: probing"},
           {"crayon replay t.json --format html", 0, "<td>head in wiping</td>"},
           {"crayon show bit5", 0, "5:   head in wiping                    -> head, stay, probing"},
           {"crayon show bit5 --format latex", 0,
            "\\xi(\\textsf{path},M,q) &=\n\\crayoncase{(\\textsf{head},\\textsf{stay},\\textsf{wiping})}"},
           {"crayon show bit5 | grep -v '^5:' >r; crayon hunt ./r --time-limit 86400", 1, "is violated"},
           {"crayon show bit5 | grep -v '^[6-9]:' >r; crayon check ./r", 1,
            "has no rule at step 2, in state probing"},
           {"crayon prove bit5 --max-rounds 12 --certificate p --format latex", 0, "in state \\textsf{"},
           {"sed 's/^memory probing wiping/memory wiping probing/' p | crayon certify -", 1,
            "at the beginning"},
           {"sed 's/stay, wiping/stay/' p | crayon certify -", 1, "wrong"},
           {"crayon search bit5 --max-nodes 4", 2,
            "bit5 has memory, which a search takes only with --per-rule"},
           {"crayon search --colors 5 --hint bit5 --max-nodes 4", 2, "--hint takes no table with memory"},
           {"crayon show bit5 | sed -E 's/-> head, stay(, .*)/-> *, *, */' >s; crayon search ./s --per-rule",
            0, "It is proved"},
           {"crayon show bit5 | sed -E 's/-> head, stay, wiping/-> *, *, probing/' >s; crayon search ./s "
            "--per-rule --certificate c; crayon certify c",
            0, "with 2 states of memory"}}) {
    INFO(script);
    const Finished result = workspace.run("set -o pipefail; exec 2>&1; " + script);
    CHECK_HAS(result.out, output);
    CHECK(result.status == status);
  }
}

TEST_CASE("the library shows the agent's state") {
  const Model bit5 = Model::load("bit5");
  CHECK(bit5.memory() == std::vector<std::string>{"probing", "wiping"});
  std::set<std::string> rules_while_wiping;
  bit5.for_each_state("Bw", 0, [&](const State& state) {
    if (state.memory() == 1) rules_while_wiping.insert(state.rule());
  });
  CHECK(rules_while_wiping == std::set<std::string>{"4", "5", "11"});
  CHECK(Model::load("gen6").memory().empty());
}

}  // namespace crayon::test
