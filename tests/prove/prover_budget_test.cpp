// What `prove` says when its budget of work runs out, and that nothing but the budget decides it.
#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// Writes `r`: a right table for trees, with one more rule on top.
void write_table(const Workspace& workspace, const std::string& rule) {
  const std::string sed = "sed 's/^1: /0: " + rule + "\\n&/' ";
  REQUIRE(workspace.run(sed + "$PROJECT/tests/cases/provable/tree.rules >r && grep -q ^0: r").status == 0);
}

}  // namespace

TEST_CASE("an undecided proof says what stands in the way", "[proofs]") {
  const Workspace workspace;
  for (const auto& [action, reason] :
       {std::pair{"open, stay", "rule 0 cannot repeat for ever"}, {"done, stop", "rule 0 stops only"}}) {
    write_table(workspace, std::string("open if degree > 70 -> ") + action);
    const Finished run = workspace.run("crayon prove r --max-rounds 2 --json");
    CHECK(run.status == 3);
    const auto json = nlohmann::json::parse(run.out);
    CHECK(json["verdict"] == "incomplete");
    CHECK_HAS(json["reason"].get<std::string>(), reason);
    CHECK_HAS(json["reason"].get<std::string>(), "the limit of 2 rounds was reached");
    CHECK(json["situation"]["rule"] == "0");
    CHECK(json["checked_nodes"] == 8);
    CHECK(json["hunted_graphs"] == 300);
  }
}

TEST_CASE("under a budget of rounds, no report of prove depends on the threads", "[proofs][long]") {
  const Workspace workspace;
  const std::string command = "crayon prove r --max-rounds 2 --json";
  // Only the hunt finds the second fault, and nothing the third.
  for (const auto& [rule, status] : {std::pair{"done -> done, stop", 0},
                                     {"open if degree > 8 -> done, stop", 1},
                                     {"open if degree > 70 -> done, stop", 3}}) {
    INFO(rule);
    write_table(workspace, rule);
    const Finished alone = workspace.run(command + " --threads 1");
    CHECK(alone.status == status);
    CHECK(workspace.run(command + " --threads 8").out == alone.out);
  }
}

TEST_CASE("prove names the time or the memory if that ran out before the rounds", "[proofs]") {
  const Workspace workspace;
  CHECK_HAS(workspace.run("crayon prove bfs8 --max-rounds 1000 --time-limit 0.001").out, "the time limit");
  CHECK_HAS(workspace.run("crayon prove gen6 --max-rounds 1 --max-memory 100k").out, "the memory limit");
  CHECK(workspace.run("crayon prove gen6 --max-rounds 0").status == 2);
}

}  // namespace crayon::test
