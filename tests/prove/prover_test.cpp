// What `prove` says must be so: the lemmas in every state, and the theorem on every graph that can be
// checked.
#include <nlohmann/json.hpp>

#include "algorithms/lemma_parser.hpp"
#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/prove/proof_writer.hpp"
#include "checker/prove/prove.hpp"
#include "checker/report/proof_log.hpp"
#include "checker/report/proof_sentences.hpp"
#include "checker/trusted/proof/proof_checker.hpp"
#include "crayon/crayon.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/histories.hpp"
#include "tests/support/proved_claims.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

constexpr double for_ever = std::numeric_limits<double>::infinity();

void check_proved(const Algorithm& algorithm, GraphFamily family, int most_nodes = 5) {
  INFO(algorithm.text);
  const prover::ProveResult result = prover::prove(algorithm, {.family = family, .most_rounds = 12});
  REQUIRE(result.proof);
  CHECK(broken_lemmas(result.proof.value(), most_nodes) == 0);
  CHECK_THAT(false_claim(result.proof.value(), 6), Catch::Matchers::Equals(""));
  CHECK(sweep(all_graphs(algorithm, family, 7)).verdict() == Verdict::holds);
}

/// The prover alone: with no sweep, no hunt and no checker, and with samples that miss the fault. Only its
/// queries limit it, since an attempt that was cut short would pass for one that found no proof.
std::optional<prover::Proof> unchecked_proof(const Algorithm& algorithm, GraphFamily family,
                                             int sampled_nodes, std::uint64_t seed, std::uint64_t queries) {
  using namespace prover::means;
  constexpr prover::Means by_age = ages | oldest | counts;
  constexpr std::array rare = {by_age | previous | shapes, by_age | previous | shapes | pairs,
                               tree | kin | topmost, ages | youngest | recency | sets};
  constexpr std::array usual = {by_age, by_age | previous, tree | nearest};
  const prover::AttemptPlan plan{seed % 16 < 4 ? rare[seed % 4] : usual[seed % 3],
                                 {seed, sampled_nodes, std::size_t{50} << sampled_nodes, 1},
                                 queries};
  const auto outcome = prover::attempt_proof(RuleTable(algorithm), family, plan, {});
  return outcome.index() == 0 ? std::optional(std::get<prover::Proof>(outcome)) : std::nullopt;
}

/// Returns how many were proved.
int check_no_false_proof(const std::vector<Algorithm>& algorithms, int sampled_nodes,
                         std::uint64_t queries = 600) {
  std::vector<std::optional<prover::Proof>> proofs(algorithms.size());
  parallel_for_each(algorithms.size(), [&](std::size_t index) {
    proofs[index] =
        unchecked_proof(algorithms[index], algorithms[index].graph_class, sampled_nodes, index, queries);
  });
  int proved = 0;
  for (const std::optional<prover::Proof>& proof : proofs) {
    if (!proof) continue;
    INFO(proof->algorithm.text);
    CHECK(sweep(all_graphs(proof->algorithm, proof->family, 7)).verdict() == Verdict::holds);
    CHECK(proof_checker::check(prover::write_certificate(*proof)).lemmas == proof->lemmas.size());
    CHECK(broken_lemmas(*proof, 4) == 0);
    CHECK_THAT(false_claim(*proof, 5), Catch::Matchers::Equals(""));
    ++proved;
  }
  return proved;
}

/// Some of them are right, so that the test sees proofs.
std::vector<Algorithm> tempting_tables(unsigned seed, int mutants_of_each) {
  Random random(seed);
  std::vector<Algorithm> algorithms = sample_algorithms(seed, mutants_of_each / 20, mutants_of_each);
  for (const Algorithm& base :
       {load_algorithm("pf5"), load_algorithm(project_path("tests/cases/provable/tree.rules")),
        load_algorithm(project_path("tests/cases/provable/stays-if-absent.rules"))}) {
    for (int count = 0; count < mutants_of_each; ++count)
      algorithms.push_back(count % 2 == 0 ? with_rare_rule(base, random) : mutant_of(base, random));
  }
  return algorithms;
}

std::vector<prover::LemmaSentence> sentences_for(const std::vector<std::string>& lemmas) {
  prover::Proof proof{load_algorithm("gen6")};
  for (const std::string& lemma : lemmas)
    proof.lemmas.push_back(lemma_from_text(lemma, proof.algorithm.colors));
  return proof_wording::lemma_sentences(proof);
}

}  // namespace

TEST_CASE("the paper's three theorems are proved, and their lemmas hold in every state", "[proofs]") {
  for (const std::string name : {"gen6", "tf5", "pf5"})
    check_proved(load_algorithm(name), load_algorithm(name).graph_class);
}

TEST_CASE("tables with counts, many colors, unpainted nodes and each absent mode are proved",
          "[proofs][long]") {
  for (const std::string& path : files_in("tests/cases/provable"))
    check_proved(load_algorithm(path), load_algorithm(path).graph_class);
}

TEST_CASE("the other bundled tables are proved as far as the docs say", "[proofs][long]") {
  for (const std::string name : {"gen7", "tf6", "tc3"})
    check_proved(load_algorithm(name), load_algorithm(name).graph_class, 6);
  check_proved(load_algorithm("us5"), GraphClass::triangle_free);
  check_proved(load_algorithm("c4"), GraphClass::cactus);
  // The axioms of its own class hold on all triangle-free graphs, so they cannot prove it.
  CHECK(sweep(all_graphs(load_algorithm("c4"), GraphClass::triangle_free, 6)).verdict() == Verdict::violated);
  check_proved(load_algorithm("c4"), {GraphClass::connected, 2});
  Random random(5);
  check_proved(with_shuffled_colors(load_algorithm("gen6"), 10, random), GraphClass::connected);
}

TEST_CASE("a proof uses a class or a bound on the degree, and claims no more", "[proofs][long]") {
  const Algorithm pf5 = load_algorithm("pf5");
  for (const GraphFamily family : {GraphFamily(GraphClass::subcubic),
                                   {GraphClass::cactus},
                                   {GraphClass::tree_or_cycle},
                                   {GraphClass::connected, 3},
                                   {GraphClass::connected, 0}})
    check_proved(pf5, family, 4);
  for (const GraphFamily family : {GraphFamily(GraphClass::connected, 4),
                                   {GraphClass::triangle_free},
                                   {GraphClass::cycle_or_biclique_blocks}}) {
    CHECK(prover::prove(pf5, {.family = family, .most_rounds = 1}).counterexample);
    CHECK(!unchecked_proof(pf5, family, 4, 4, 1000));
  }
}

TEST_CASE("no wrong table among dozens is proved, even from poor samples", "[proofs]") {
  CHECK(check_no_false_proof(tempting_tables(1, 19), 5) >= 3);
}

TEST_CASE("no wrong table among two thousand is proved, even from poor samples", "[proofs][slow]") {
  CHECK(check_no_false_proof(tempting_tables(2, 450), 4) >= 25);
}

TEST_CASE("no wrong table among ten thousand is proved, from samples of any size", "[proofs][slow]") {
  for (const int sampled_nodes : {3, 4, 5, 6, 8})
    CHECK(check_no_false_proof(tempting_tables(sampled_nodes, 450), sampled_nodes, 1000) >= 25);
}

TEST_CASE("no table that fails only on large graphs is proved", "[proofs][long]") {
  std::vector<Algorithm> algorithms;
  for (const std::string folder : {"planted", "late"}) {
    for (const std::string& path : files_in("tests/cases/" + folder))
      algorithms.push_back(load_algorithm(path));
  }
  // The one late table that is right on its class.
  std::ranges::find(algorithms, "DFS", &Algorithm::name)->graph_class = GraphClass::tree_or_cycle;
  // These fail on no graph that crayon can hold.
  for (const std::string guard :
       {"degree > 70", "count(init) = 1000000", "count(fin) > 64 and count(fin) > count(init)"})
    algorithms.push_back(edited("pf5", "4: d0 ", "0: d0 if " + guard + " -> fin, stop\n4: d0 "));
  for (const int sampled_nodes : {4, 8}) CHECK(check_no_false_proof(algorithms, sampled_nodes, 1500) == 0);
}

TEST_CASE("a proof depends on the seed, and not on the threads", "[proofs][long]") {
  const Model model = Model::load("tf5");
  const ProofReport report = model.prove({.seconds = for_ever, .threads = 1});
  REQUIRE(report.proved());
  CHECK(model.prove({.seconds = for_ever, .threads = 4}).certificate == report.certificate);
  const ProofReport reseeded = model.prove({.seconds = for_ever, .seed = 1});
  CHECK(reseeded.proved());
  CHECK(reseeded.certificate != report.certificate);
  CHECK_HAS(report.text, "Every path node but the start has a path neighbor that was painted before it.");
  const auto json = nlohmann::json::parse(report.json);
  CHECK(json["verdict"] == "proved");
  CHECK_HAS(json["ranks"][2]["text"].get<std::string>(), "for each path node");
  CHECK_HAS(report.certificate, json["lemmas"][0]["text"].get<std::string>());
  CHECK(model.prove({.graph_class = "connected", .seconds = for_ever}).outcome ==
        ProofReport::Outcome::violated);
  CHECK_HAS(input_error([&] { return model.prove({.max_degree = 63}); }), "from 0 to 62");
}

TEST_CASE("sentences tell a rule's own colors apart, and colors from the glossary's words", "[proofs]") {
  const std::string text = Model::parse(
                               "algorithm A\ncolors fresh open used\nclass tree\n1: * if fresh -> open, "
                               "fresh\n2: * if open -> used, open\n3: * -> used, stop\n")
                               .prove({.seconds = for_ever})
                               .json;
  CHECK_HAS(text, "count 2 for each fresh-colored node and 1 for each open-colored node");
  CHECK_HAS(text, "is by rules 1 (on an open-colored node)");
}

TEST_CASE("prove --verbose logs its attempts, and says when conditions find no room", "[proofs]") {
  const Workspace workspace;
  const Finished run = workspace.run("crayon prove pf5 --max-rounds 3 --verbose --brief");
  CHECK(run.out == workspace.run("crayon prove pf5 --max-rounds 3 --brief").out);
  for (const std::string line : {"attempt 1: uses ages, oldest, counts; ", "attempt 1: guesses: never ",
                                 "shows that every execution ends"})
    CHECK_HAS(run.err, line);
  const Algorithm wide =
      algorithm_from_text("algorithm W\ncolors a b c d e f g h i j k l m n o p\n1: * -> b, stop\n");
  prover::Vocabulary vocabulary(wide, GraphClass::connected, first_bits(prover::means::names.size()));
  vocabulary.drop_idle({});
  CHECK(vocabulary.atoms.size() == prover::Row::capacity);
  CHECK_HAS(describe_event(wide, 1, prover::Sampled{vocabulary, 0}), "and no room for");
}

TEST_CASE("lemmas are said as they are meant", "[proofs]") {
  for (const auto& [lemmas, sentence] : std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{"is(s, fin)"}, "The start is never a fin node."},
           {{"total(path, 3)"}, "At all times, there are at most 2 path nodes."},
           {{"is(x, init), sees(x, path, 2)", "is(x, fin), sees(x, path, 2)"},
            "No init or fin node has at least 2 path neighbors."},
           {{"is(a, init), not sees(a, fin), total(path)"},
            "If the agent is on an init node and there is a path node, then the agent sees a fin node."},
           {{"is(x, init), not sees(x, path)", "is(x, init), not sees(x, fin)"},
            "Every init node has a C neighbor, for C = path or fin."},
           {{"is(x, path), sees(x, fin, 2)", "sees(x, init, 2), is(x, fin)"},
            "No C node has at least 2 D neighbors, for (C, D) = (path, fin) or (fin, init)."},
           {{"is(x, path), not sees(x, path)", "is(x, fin), not sees(x, fin)"},
            "Every C node has a C neighbor, for C = path or fin."},
           {{"same(x, s), sees(x, path)"}, "At all times, the start has no path neighbor."},
           {{"is(x, fin), not same(x, a), edge(x, s), not sees_younger(x, path)"},
            "Every fin node that is next to the start, but the agent's node, has a path neighbor that was "
            "painted after it."},
           {{"is(x, fin), not same(x, s)"}, "There is no fin node but the start."},
           {{"is(x, fin), not same(s, x)"}, "There is no fin node but the start."},
           {{"edge(y, x), older(y, x)"},
            "There are no nodes x and y such that y is next to x and was painted before x."},
           {{"is(x, <left>), sees(x, <fresh>)"}, "No left node has a fresh neighbor."},
           {{"is(x, path or fin), is(x, <open>), not sees_parent(x, init)"},
            "Every open path or fin node has an init parent."},
           {{"sees_child(x, <left> fin, 3)"}, "No node has at least 3 left fin children."},
           {{"parent(a, x), is(x, <stale>)"}, "No stale node is a child of the agent's node."},
           {{"above(x, y), parent(z, x)"},
            "There are no nodes x, y and z such that x is above y and z is the parent of x."}}) {
    REQUIRE(sentences_for(lemmas).size() == 1);
    CHECK(sentences_for(lemmas)[0].text == sentence);
  }
  CHECK(sentences_for(
            {"is(x, init), not sees(x, path), total(fin)", "is(x, path), not sees(x, fin), total(init)"})
            .size() == 2);
}

}  // namespace crayon::test
