// Tables that were written without regard for the prover: that they are proved, and that their wrong
// relatives are not.
#include "algorithms/load_algorithm.hpp"
#include "checker/check/hunt/hunt.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/prove/prove.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/histories.hpp"
#include "tests/support/proved_claims.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

std::string table_named(const std::string& name) {
  return project_path("tests/cases/tables/" + name + ".rules");
}

prover::Proof proof_of(const std::string& path, int rounds) {
  INFO(path);
  const Algorithm algorithm = load_algorithm(path);
  const prover::ProveResult result =
      prover::prove(algorithm, {.family = algorithm.graph_class, .most_rounds = rounds});
  REQUIRE(result.proof);
  CHECK(broken_lemmas(result.proof.value(), 5) == 0);
  CHECK_THAT(false_claim(result.proof.value(), 5), Catch::Matchers::Equals(""));
  return result.proof.value();
}

bool fails_up_to(const Algorithm& algorithm, int nodes) {
  return sweep(all_graphs(algorithm, algorithm.graph_class, nodes)).verdict() != Verdict::holds;
}

/// Mutants that hold up to 4 nodes, and fail on at most 7, or on some graph of a short hunt.
std::vector<Algorithm> late_failing_mutants(Algorithm table, std::size_t wanted) {
  table.lemmas.clear();
  Random random(11);
  std::vector<Algorithm> mutants;
  for (int tries = 0; mutants.size() < wanted; ++tries) {
    REQUIRE(tries < 5000);
    const Algorithm mutant = tries % 4 == 0 ? mutant_of(table, random) : with_rare_rule(table, random);
    if (fails_up_to(mutant, 4)) continue;
    HuntOptions hunting{.family = mutant.graph_class};
    hunting.time_is_up = [&] { return hunting.progress->graphs >= 20; };
    if (fails_up_to(mutant, 7) || hunt(mutant, hunting).counterexample) mutants.push_back(mutant);
  }
  return mutants;
}

/// Each mutant gets the table's certificate. The prover gets its lemmas as hints, and samples that are too
/// small to show the fault.
void check_campaign(const prover::Proof& proof, std::size_t count) {
  const std::vector<Algorithm> mutants = late_failing_mutants(proof.algorithm, count);
  std::vector<int> acceptances(count);
  parallel_for_each(count, [&](std::size_t index) {
    prover::Proof borrowed = proof;
    borrowed.algorithm.rules = mutants[index].rules;
    borrowed.successions = {};
    // The ranks follow their rules.
    const int added = mutants[index].rule_count() - proof.algorithm.rule_count();
    for (prover::Phase& phase : borrowed.ranking.phases) phase.rule = std::max(phase.rule + added, 0);
    try {
      proof_checker::check(prover::write_certificate(borrowed));
      ++acceptances[index];
    } catch (const proof_checker::Objection&) {
    }
    Algorithm hinted = borrowed.algorithm;
    for (const logic::Lemma& lemma : proof.lemmas) hinted.lemmas.push_back({lemma});
    const auto outcome =
        prover::attempt_proof(RuleTable(hinted), proof.family, {proof.means, {index, 4, 2000, 1}, 100}, {});
    const auto* impasse = std::get_if<prover::Impasse>(&outcome);
    if (impasse == nullptr || impasse->goal > prover::Goal::ends) ++acceptances[index];
  });
  for (std::size_t index = 0; index < count; ++index) {
    INFO(mutants[index].text);
    CHECK(acceptances[index] == 0);
  }
}

}  // namespace

TEST_CASE("four searches of trees are proved in the first round", "[proofs]") {
  proof_of("once4", 1);
  for (const std::string name : {"flip", "restart", "alldone"}) proof_of(table_named(name), 1);
}

TEST_CASE("no mutant of a search of trees is proved if it fails late", "[proofs][campaign][long]") {
  check_campaign(proof_of("once4", 1), 20);
  for (const std::string name : {"flip", "restart", "alldone", "tidy"})
    check_campaign(proof_of(table_named(name), 4), 20);
}

TEST_CASE("searches of graphs with cycles are proved unaided, and no mutant that fails late",
          "[proofs][campaign][long]") {
  for (const std::string name : {"pointer", "cactus5", "borrow", "defer"})
    check_campaign(proof_of(table_named(name), 6), 8);
}

TEST_CASE("four tables are proved with their authors' lemmas, and no mutant that fails late",
          "[proofs][campaign][long]") {
  for (const std::string name : {"slide", "us5", "bfs8", "rotor"})
    check_campaign(proof_of(project_path("examples/" + name + "-lemmas.rules"), 6), 4);
}

}  // namespace crayon::test
