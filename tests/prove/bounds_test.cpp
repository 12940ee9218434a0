// Bounds on actions, and the other claims of a proof that go beyond its theorem.
#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/prove/prove.hpp"
#include "checker/prove/ranking.hpp"
#include "checker/report/proof_report.hpp"
#include "checker/trusted/proof/grounding.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/proved_claims.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

prover::ProveResult worded_proof_of(const std::string& name) {
  const Algorithm algorithm = load_algorithm(name);
  prover::ProveResult result = prover::prove(
      algorithm,
      {.family = algorithm.graph_class, .most_rounds = 12, .commentary = proof_wording::commentary_on});
  REQUIRE(result.proof);
  return result;
}

/// Asks the checker about single faults of a certificate, under some of its lemmas.
struct Inquiry {
  explicit Inquiry(const std::string& certificate) : argument(proof_checker::read_argument(certificate)) {
    for (const auto& lemma : argument.lemmas)
      grounding.forbid(lemma.never, has_lemma.emplace_back(gates.variable()));
  }
  bool excludes(const proof_checker::Formula& premise, const proof_checker::Formula& fault,
                proof_checker::Literals lemmas) {
    lemmas.insert(lemmas.end(), {grounding.literal(premise), grounding.literal(fault)});
    return gates.excludes(lemmas);
  }
  /// Whether all lemmas exclude each fault of the ranks.
  bool accepts_ranks() {
    bool accepts = true;
    obligations.for_each([&](const proof_checker::Obligation& obligation) {
      for (const auto& fault : obligation.faults) {
        if (has(fault.text, "from this rank to one"))
          accepts = accepts && excludes(obligation.premise, fault.formula, has_lemma);
      }
    });
    return accepts;
  }

  const proof_checker::Argument argument;
  const proof_checker::Obligations obligations{argument};
  const std::function<bool()> never;
  proof_checker::Gates gates{never};
  proof_checker::Grounding grounding{argument, obligations, gates};
  proof_checker::Literals has_lemma;
};

std::string verdict_on(const std::string& certificate) {
  try {
    const std::optional<proof_checker::Polynomial> bound = proof_checker::check(certificate).bound;
    return bound ? proof_checker::text_of(*bound) : "no bound";
  } catch (const proof_checker::Objection& objection) {
    return objection.what();
  }
}

/// The stored proof of format 4, with the first `from` replaced.
std::string fourth_format_with(const std::string& from, const std::string& to) {
  std::string text = read_file(project_path("tests/stored/proof-4.txt"));
  REQUIRE(has(text, from));
  return text.replace(text.find(from), from.size(), to);
}

}  // namespace

TEST_CASE("the bounds grow as the docs say, and no execution is longer", "[proofs][bounds]") {
  for (const auto& [name, of_nodes, of_degree] :
       std::vector<std::tuple<std::string, int, int>>{{"tc3", 1, 0},
                                                      {"once4", 1, 0},
                                                      {project_path("tests/cases/provable/tree.rules"), 1, 0},
                                                      {"gen6", 1, 1},
                                                      {"tf5", 1, 1},
                                                      {"bit5", 1, 1},
                                                      {"pf5", 2, 0}}) {
    INFO(name);
    const prover::ProveResult result = worded_proof_of(name);
    const prover::Proof& proof = result.proof.value();
    CHECK(prover::RankedArcs{.bound = proof.ranking.bound}.order() ==
          std::pair(of_nodes + of_degree, of_nodes));
    CHECK_THAT(false_claim(proof, proof.family.graph_class == GraphClass::connected ? 6 : 8),
               Catch::Matchers::Equals(""));
    const auto bound =
        nlohmann::json::parse(prove_json(proof.algorithm, {.family = proof.family}, result))["bound"];
    CHECK(bound["text"] == verdict_on(result.certificate));
    CHECK(bound["terms"][0] == nlohmann::json{proof.ranking.bound.rbegin()->second, of_nodes, of_degree});
  }
}

TEST_CASE("a bound that is too low, or a rule out of turn, is rejected", "[proofs][bounds][forgeries]") {
  const std::string bound = "bound 8 n Δ + 14 n + 8 Δ + 16";
  for (const auto& [from, to, verdict] : std::vector<std::array<std::string, 3>>{
           {bound, bound, "8nΔ + 14n + 8Δ + 16"},
           {bound, "", "8nΔ + 14n + 8Δ + 16"},
           {bound, bound + " + 1 n^2 Δ^11", "n²Δ¹¹ + 8nΔ + 14n + 8Δ + 16"},
           {bound, "bound 7 n Δ + 14 n + 8 Δ + 16", "more actions than this bound: 8nΔ + 14n + 8Δ + 16"},
           {bound, "bound 8 n Δ + 13 n + 8 Δ + 16", "more actions"},
           {bound, "bound 8 n Δ + 14 n + 7 Δ + 16", "more actions"},
           {bound, "bound 8 n Δ + 14 n + 8 Δ + 15", "more actions"},
           {bound, "bound 8 Δ^2 + 14 n + 8 Δ + 16", "more actions"},
           {bound, bound + " + 1 n", "the same powers"},
           {bound, bound + " + 1 n^0", "from 1 to 250"},
           {bound, bound + " + 1 n^2x", "from 1 to 250"},
           {bound, bound + " + 1 Δ^2 n", "expected the end of the line"},
           {bound, "bound 99999999999999999999 n", "from 1 to 1000000000000000"},
           {"first 3", "first 2", "a rule come next that is not listed"},
           {"after 8 then 10", "after 8", "a rule come next that is not listed"},
           {"after 9\n", "", "a rule come next that is not listed"},
           {"after 9\n", "after 9 on init\n", "not for its color"},
           {"after 9\n", "after 9\nafter 9\n", "about the same rule"},
           {"after 9\n", "after 9 on <open>\n", "only colors"},
           {"rank 1 away", "rank 1", "another hub"},
           {"rank 7 =", "rank 7 away =", "another hub"},
           {"rank 3 =", "rank 3 away =", "only a rule that moves"},
           {"around(init)", "around(init) + fresh", "no other kind of set"},
           {"around(init)", "around(<fresh>)", "only colors"}}) {
    INFO(to);
    CHECK_HAS(verdict_on(fourth_format_with(from, to)), verdict);
  }
}

TEST_CASE("the bound of a certificate that states none is worked out, unless it is huge",
          "[proofs][bounds]") {
  const auto stays_with = [](const std::string& first, const std::string& second) {
    return verdict_on(
        "crayon-proof 2\nalgorithm A\ncolors a b c\nclass max-degree 0\nabsent stop\n1: a -> b, stay\n2: b "
        "-> c, stay\n3: * -> c, stop\n"
        "unvisited a\nnever not same(a, s)\nrank 1 = " +
        first + "\nrank 2 = " + second + "\nend\n");
  };
  CHECK(stays_with("7", "0") == "3");
  CHECK(stays_with("nodes(a)", "nodes(a)") == "n + 2");
  CHECK(stays_with("3 nodes(a or b) + fresh + 5, 1", "3 outside(c) + fresh + 3, 0") == "8n + 7");
  CHECK(stays_with("1, nodes(a), younger", "0, around(a)") == "n² + 2n + Δ + 3");
  std::string huge = "1";
  for (int part = 0; part < 12; ++part) huge += ", 64 fresh";
  CHECK(stays_with(huge, "0") == "no bound");
}

TEST_CASE("a count around the hub is compared only while the hub is the same node",
          "[proofs][bounds][forgeries]") {
  const auto accepts = [](const std::string& rules, const std::string& lemmas, const std::string& ranks) {
    return Inquiry("crayon-proof 4\nalgorithm A\ncolors new hub done\nclass connected\nabsent stay\n" +
                   rules + "\nunvisited new\n" + lemmas + "\n" + ranks + "\nend\n")
        .accepts_ranks();
  };
  const std::string out = "1: hub if new -> hub, new\n";
  const std::string back = "2: new if hub -> done, hub";
  const std::string one_hub = "never total(hub, 2)";
  const std::string ranks = "rank 1 = around(new), 1\nrank 2 away = around(new), 0";
  CHECK(accepts(out + back, one_hub, ranks));
  CHECK(!accepts(out + back, "", ranks));
  CHECK(!accepts("1: done if new -> done, new\n" + back, one_hub, ranks));
  CHECK(!accepts(out + "2: new if hub -> new, hub", one_hub, ranks));
  CHECK(!accepts("1: new if new -> done, new", "", "rank 1 away = around(new)"));
  CHECK(!accepts("1: hub if new -> hub, new\n2: new -> new, stop\n3: done -> hub, stay", "",
                 "rank 3 = around(done), 0\nrank 1 = around(done), 1"));
  CHECK(!accepts("1: hub if done -> hub, done\n2: done -> new, stay", "",
                 "rank 1 = around(done), 1\nrank 2 = around(done), 0"));
  // With no hub to go to, the agent stays.
  const std::string then_stay = " -> done, hub\n2: done if not hub -> hub, stay";
  const std::string from_away = "rank 1 away = around(new), 0\nrank 2 = around(new), 1";
  CHECK(accepts("1: new if hub" + then_stay, "", from_away));
  CHECK(!accepts("1: new" + then_stay, "", from_away));
}

TEST_CASE("each lemma needs no more than its brackets say", "[proofs][bounds]") {
  for (const std::string name : {"gen6", "pf5", "once4"}) {
    const prover::Proof proof = worded_proof_of(name).proof.value();
    Inquiry inquiry(prover::write_certificate(proof));
    for (std::size_t lemma = 0; lemma < proof.lemmas.size(); ++lemma) {
      const prover::Grounds& grounds = proof.outline.lemmas[lemma];
      const proof_checker::Formula broken =
          at(proof_checker::Moment::after, inquiry.argument.lemmas[lemma].never);
      for (int rule = 0; rule < proof.algorithm.rule_count(); ++rule) {
        INFO(name << ": " << write_lemma(proof.algorithm, proof.lemmas[lemma]) << ", line " << rule + 1);
        proof_checker::Literals cited = {inquiry.has_lemma[lemma]};
        for (const int other : grounds.lemmas) {
          if (std::ranges::count(grounds.rules, rule) > 0) cited.push_back(inquiry.has_lemma[other]);
        }
        CHECK(inquiry.excludes(inquiry.obligations.takes_step(rule), broken, cited));
      }
    }
  }
}

TEST_CASE("a printed proof has the shape of the paper's", "[proofs][bounds]") {
  const prover::ProveResult result = worded_proof_of("pf5");
  const auto json = nlohmann::json::parse(
      prove_json(result.proof.value().algorithm, {.family = GraphClass::phi_free}, result));
  REQUIRE(json["sections"].size() == 5);
  CHECK_HAS(json["sections"][3]["text"].get<std::string>(),
            "Take the oldest node in each of the colors d0, d1 and d2");
  CHECK_HAS(json["lemmas"].dump(), "[Rule 1: by the class");
  CHECK_HAS(json["glossary"].dump(),
            "a node of degree 4 or more has at most 2 neighbors in each component of the graph without it");
  CHECK_HAS(json["lemmas"].dump(), "for (C, D) = (d1, d0) or (d2, d1).");
  std::vector<int> numbers;
  for (const auto& section : json["sections"])
    numbers.insert(numbers.end(), section["lemmas"].begin(), section["lemmas"].end());
  CHECK((std::ranges::is_sorted(numbers) && numbers.size() == json["lemmas"].size() &&
         numbers.back() == std::ssize(numbers)));

  const prover::Proof gen6 = worded_proof_of("gen6").proof.value();
  CHECK_FALSE(has(join(proof_wording::glossary(gen6), " "), "class"));
  std::string ranks;
  for (const auto& [sentence, depth] : proof_wording::rank_sentences(gen6)) ranks += sentence;
  for (const std::string part :
       {"Rule 3 is on no cycle", " and 10 are on no cycle", "Let B count the init neighbors of that node.",
        "Rule 9 can only be the last action.", "adds up to at most 8nΔ + 16n + 8Δ + 18."})
    CHECK_HAS(ranks, part);
  CHECK_HAS(join(proof_wording::RuleFlow(gen6).lines(), "; "),
            "(begin) -> 3; 1 -> 4, 5; 2 -> 5; 3 -> 4, 5; 4 -> 1, 2; ");
}

}  // namespace crayon::test
