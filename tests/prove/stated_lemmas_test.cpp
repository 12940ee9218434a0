// What `prove` does with the lemmas of a rule file, and what it says when it is stuck.
#include <nlohmann/json.hpp>

#include "algorithms/lemma_words.hpp"
#include "algorithms/load_algorithm.hpp"
#include "checker/prove/attempt.hpp"
#include "checker/prove/proof_writer.hpp"
#include "checker/prove/prove.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/histories.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// A depth-first search on trees, which has 8 lines, with these after them.
Finished prove_with(const Workspace& workspace, const std::string& lines, const std::string& options = "") {
  workspace.write("r",
                  "algorithm T\ncolors new path done\nclass tree\n\n1: * if new -> path, new\n"
                  "2: * if path -> done, path\n3: * -> done, stop\n\n" +
                      lines);
  return workspace.run("crayon prove r --max-rounds 1 " + options);
}

std::string verdicts_in(const nlohmann::json& list) {
  std::string verdicts;
  for (const nlohmann::json& entry : list) verdicts += entry["verdict"].get<std::string>() + " ";
  return verdicts;
}

logic::Lemma random_lemma(const Algorithm& algorithm, prover::Means means, Random& random) {
  const prover::Vocabulary vocabulary(algorithm, algorithm.graph_class, means);
  logic::Lemma lemma;
  for (int count = 1 + random.below(3); count > 0; --count)
    lemma.push_back({vocabulary.atoms[random.below(vocabulary.atoms.size())], random.below(4) > 0});
  // No vocabulary has most of these, so only an author would say them.
  const logic::Trait past = logic::adjectives[random.below(4)].trait;
  const auto link = static_cast<logic::Link>(random.below(logic::tree_link_count));
  if (vocabulary.has(prover::means::tree) && random.below(2) == 0)
    lemma.back() = {
        logic::Atom::sees(static_cast<logic::Term>(random.below(4)), past, 1 + random.below(2), link)};
  return lemma;
}

}  // namespace

TEST_CASE("prove proves the stated lemmas, and certify names them", "[proofs]") {
  const Workspace workspace;
  const std::string lemmas =
      "never is(x, done), sees(x, new)\nnever parent(x, y), parent(y, z), is(z, path), not is(x, path)\n";
  const Finished run = prove_with(workspace, lemmas, "--certificate p");
  CHECK(run.status == 0);
  CHECK_HAS(run.out, "1. No done node has a new neighbor. (From the rule file.)");
  CHECK_HAS(run.out, "Its 2 lemmas hold before every action");
  const Finished certified = workspace.run("crayon certify p");
  CHECK_HAS(certified.out, lemmas);
  CHECK_HAS(certified.out, "Its 2 lemmas hold before every action");
}

TEST_CASE("a stated lemma that is true of every walk is proved", "[proofs]") {
  CHECK(prove_with(Workspace(), "never sees_child(a, <fresh>)\nnever sees_child(x, <fresh>, 2)\n").status ==
        0);
}

TEST_CASE("prove says which lemmas are proved if one is false, or beyond it", "[proofs]") {
  const Workspace workspace;
  const std::string sound = "never is(x, done), sees(x, new)\n";
  const Finished refuted = prove_with(workspace, sound + "never total(path, 3)\n", "--json");
  CHECK(refuted.status == 1);
  CHECK(verdicts_in(nlohmann::json::parse(refuted.out)["stated_lemmas"]) == "proved violated ");
  CHECK(verdicts_in(nlohmann::json::parse(refuted.out)["goals"]) == "proved proved proved proved ");

  // The smallest tree that breaks it has more than 64 nodes.
  const std::string vast =
      "never sees(x, done, 17), sees(y, done, 17), sees(z, new, 17), sees(a, new, 17), not same(x, y), not "
      "same(z, a)\n";
  const Finished open = prove_with(workspace, sound + vast, "--certificate p");
  CHECK(open.status == 3);
  CHECK_HAS(open.out, "T is proved, but not all its lemmas");
  CHECK_HAS(open.out, "  proved:      line 9, never is(x, done)");
  CHECK_HAS(open.out, "  not proved:  line 10, never sees(x, done, 17)");
  CHECK(workspace.run("test -e p").status == 1);
}

TEST_CASE("a stuck proof shows one step, and suggests a line that the rule reader takes", "[proofs]") {
  const Workspace workspace;
  workspace.write("r", read_file(project_path("tests/cases/inputs/degree70.rules")));
  const std::string text = workspace.run("crayon prove r --max-rounds 1").out;
  for (const std::string part :
       {"proved:      the agent is never stuck", "not proved:  it stops only on the start",
        "  0: init if degree >= 70 -> b, stop\n", "node  before", "v0"})
    CHECK_HAS(text, part);
  const auto situation =
      nlohmann::json::parse(workspace.run("crayon prove r --max-rounds 1 --json").out)["situation"];
  CHECK(situation["rule_text"] == "0: init if degree >= 70 -> b, stop");
  CHECK(std::ranges::count_if(situation["nodes"],
                              [](const auto& node) { return node["color"] != node["color_after"]; }) == 1);

  // With no queries to spare, an attempt stops at the first state that a lemma has to exclude.
  const Algorithm gen6 = load_algorithm("gen6");
  const auto outcome = prover::attempt_proof(RuleTable(gen6), gen6.graph_class,
                                             {prover::means::tree, {0, 8, 20000, 1}, 0}, {});
  const prover::Obstacle& obstacle = std::get<prover::Impasse>(outcome).obstacle.value();
  const std::string line = write_lemma(gen6, obstacle.suggestion.value());
  const logic::Lemma lemma = algorithm_from_text(gen6.text + line).lemmas.at(0).lemma;
  prover::Situation shown = obstacle.situation;
  bool is_excluded = false;
  for (const int node : Members(shown.present)) {
    shown.name(logic::Term::x, node);
    is_excluded |= std::ranges::all_of(
        lemma, [&](const logic::Literal& literal) { return shown.holds(literal.atom) == literal.is_true; });
  }
  CHECK(is_excluded);
}

TEST_CASE("no random lemma that some state breaks is proved, even from poor samples", "[proofs][long]") {
  using namespace prover::means;
  Random random(8);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 24; ++round) {
    Algorithm algorithm = load_algorithm(std::array{"gen6", "pf5", "tc3", "us5", "bit5", "once4"}[round % 6]);
    const prover::Means past =
        std::array{ages | previous, tree | kin, recency | sets, tree | pairs}[round / 6];
    while (algorithm.lemmas.size() < 8) {
      prover::Proof guess{algorithm, algorithm.graph_class};
      guess.algorithm.lemmas = {{random_lemma(algorithm, past, random)}};
      // Only one that fits the samples is tempting.
      if (broken_lemmas(guess, 3) == 0) algorithm.lemmas.push_back(guess.algorithm.lemmas[0]);
    }
    const auto outcome = prover::attempt_proof(RuleTable(algorithm), algorithm.graph_class,
                                               {past | nearest, {1, 3, 300, 1}, 50}, {});
    const prover::Impasse& impasse = std::get<prover::Impasse>(outcome);
    for (const logic::StatedLemma& stated : algorithm.lemmas) ++verdicts[impasse.proves(stated) ? 1 : 0];
    INFO(write_certificate(impasse.partial_proof));
    try {
      proof_checker::check(write_certificate(impasse.partial_proof));
    } catch (const proof_checker::Wrong& error) {
      CHECK(error.unmet > proof_checker::Goal::lemmas);
    }
    CHECK(broken_lemmas(impasse.partial_proof, 5) == 0);
  }
  CHECK(std::ranges::min(verdicts) > 30);
}

TEST_CASE("that a tree has no cycle can be stated and proved", "[proofs][lemmas]") {
  const Algorithm algorithm = algorithm_from_text(load_algorithm("once4").text + "never cyclic\n");
  CHECK(prover::prove(algorithm, {.family = algorithm.graph_class, .most_rounds = 1}).proof);
}

}  // namespace crayon::test
