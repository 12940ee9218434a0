// Forged certificates, and the commands `prove` and `certify`.
#include "checker/trusted/proof/proof_checker.hpp"

#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/theorem.hpp"
#include "checker/trusted/proof/grounding.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

std::string stored_proof() { return read_file(project_path("tests/stored/proof-1.txt")); }

std::string objection_to(const std::string& certificate) {
  try {
    proof_checker::check(certificate);
    return "none";
  } catch (const proof_checker::Wrong& error) {
    return std::string("wrong: ") + error.what();
  } catch (const proof_checker::Unreadable& error) {
    return std::string("unreadable: ") + error.what();
  }
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  REQUIRE(has(text, from));
  return text.replace(text.find(from), from.size(), to);
}

/// What its second line says after "# ".
std::string promised_objection(const std::string& certificate) {
  return std::string(split(certificate, "\n")[1].substr(2));
}

/// cvc5's answers, each once.
std::string answers_for(const Workspace& workspace, const std::string& path,
                        const std::string& options = "") {
  const Finished run = workspace.run(
      "crayon certify " + shell_quote(path) + " --smtlib s.smt2 >/dev/null; timeout 300 cvc5 " + options +
      " s.smt2 >answers; test $(wc -l <answers) = $(grep -c '^(check-sat)' s.smt2) && sort -u answers");
  INFO(run.err << workspace.read("answers").substr(0, 1000));
  REQUIRE(run.status == 0);
  return run.out;
}

}  // namespace

TEST_CASE("the stored proof and those in results are accepted", "[proofs]") {
  CHECK(objection_to(stored_proof()) == "none");
  CHECK(proof_checker::check(read_file(project_path("tests/stored/proof-2.txt"))).stated_lemmas.size() == 1);
  CHECK(objection_to("\uFEFF" + replaced(stored_proof(), "\n", "\r\n")) == "none");
  for (const std::string& path : files_in("results/claims/proofs")) {
    INFO(path);
    const Algorithm bundled = load_algorithm(std::string(split(path, "/.").end()[-2]));
    const proof_checker::Theorem theorem = proof_checker::check(read_file(path));
    CHECK(write_rule_file(algorithm_from_text(theorem.rule_file)) == write_rule_file(bundled));
    CHECK(checked_table(theorem) == write_rule_file(bundled));
    CHECK(!theorem.max_degree);
  }
}

TEST_CASE("a proof of a wrong table is rejected for its one fault", "[proofs][forgeries]") {
  for (const std::string& path : files_in("tests/cases/forged")) {
    INFO(path);
    const std::string text = read_file(path);
    CHECK_HAS(objection_to(text), promised_objection(text));
    CHECK(objection_to(text).starts_with("wrong: "));
  }
}

TEST_CASE("a damaged proof is rejected with its line", "[proofs]") {
  const std::string text = stored_proof();
  for (const auto& [from, to, objection] : std::vector<std::array<std::string, 3>>{
           {"crayon-proof 1", "crayon-proof 9", "format that this version"},
           {"class phi-free", "class connected", "may break this lemma"},
           {"class phi-free", "class toroidal", "line 6: expected a class"},
           {"colors init", "colors not", "line 5: expected 2 to 16"},
           {"colors init", "colors STOP", "line 5: expected 2 to 16"},
           {"colors init", "colors d0∧d1", "line 5: expected 2 to 16"},
           {"\n1:", "\n// 1:", "comments start with #"},
           {"colors init d0", "colors init init", "line 5: expected 2 to 16"},
           {"unvisited init", "unvisited d0", "only the first color"},
           {"unvisited init", "max-degree 63\nunvisited init", "from 0 to 62"},
           {"never is(", "never is(w, init), is(", "expected a, s, p, x, y or z"},
           {"never is(", "never sees(x, init, 18), is(", "from 1 to 17"},
           {"never is(", "never sees_older(x, init, 2), is(", "expected ')'"},
           {"never is(", "never is(x, <closed>), is(", "expected a color"},
           {"unvisited init", "unvisited init\nusing magic", "expected oldest, youngest"},
           {"unvisited init", "unvisited <left>", "only the first color"},
           {"never is(", "never sees(x, init, 0), is(", "from 1 to 17"},
           {"rank 1 =", "rank 1 if is(x, init) =", "expected a, s or p"},
           {"rank 1 =", "rank 1 = 65 fresh,", "weights of at most 64"},
           {"rank 1 =", "rank 1 = fresh +,", "expected a number or a set"},
           {"rank 1 =", "rank 18 =", "from 1 to 17"},
           {"rank 1 =", "rank 1 = -1,", "from 0 to"},
           {"\n1:", "\n# a note\r0: * -> fin, stop\n1:", "only some editors"},
           {"\n1:", "\n# a note\u20280: * -> fin, stop\n1:", "only some editors"},
           {"\nend\n", "\n", "cut short"},
           {"\nend\n", "\nend\nnever is(x, init)\n", "nothing after 'end'"}}) {
    const std::string found = objection_to(replaced(text, from, to));
    CHECK_HAS(found, objection);
    CHECK(found.starts_with("wrong: ") ==
          (to == "class connected" || to == "unvisited d0" || to == "unvisited <left>"));
  }
  // It has nothing to spare.
  for (const std::string_view line : split(text, "\n")) {
    INFO(line);
    if (line.starts_with("never"))
      CHECK(objection_to(replaced(text, std::string(line) + "\n", "")) != "none");
  }
}

TEST_CASE("ranks are compared in groups as they would be pair by pair", "[proofs][long]") {
  // On one edge, rule 1 is followed by rule 2, and that by the stop. Neither changes a color, but the first
  // action uses a fresh node.
  const std::string walk =
      "crayon-proof 1\nalgorithm A\ncolors a b\nmemory q0 q1 q2\nclass tree\nabsent stop\n"
      "1: * in q0 -> a, stay, q1\n2: * in q1 -> a, stay, q2\n3: * if degree > 0 -> a, stop\n4: * -> a, stop\n"
      "unvisited <fresh>\nnever memory(q0), total(<used>)\nnever total(b)\n";
  // Each with its sum, its constant, and how far the first action lowers the sum.
  const std::map<std::string, std::tuple<int, int, int>> meanings = {
      {"0", {0, 0, 0}},
      {"1", {0, 1, 0}},
      {"2", {0, 2, 0}},
      {"fresh", {1, 0, 1}},
      {"fresh + 1", {1, 1, 1}},
      {"2 + fresh", {1, 2, 1}},
      {"outside(b)", {2, 0, 0}},
      {"outside(b) + 9", {2, 9, 0}},
      {"2 fresh + outside(b)", {3, 0, 2}},
      {"fresh + outside(b) + fresh + 2", {3, 2, 2}}};
  std::vector<std::string> parts;
  for (const auto& [part, meaning] : meanings) parts.push_back(part);
  const auto falls = [&](const std::vector<std::string>& from, const std::vector<std::string>& to) {
    for (std::size_t place = 0; place < std::min(from.size(), to.size()); ++place) {
      const auto [sum, constant, fall] = meanings.at(from[place]);
      const auto [next_sum, next_constant, next_fall] = meanings.at(to[place]);
      if (sum != next_sum) return false;
      if (next_constant - fall != constant) return next_constant - fall < constant;
    }
    return false;
  };
  Random random(7);
  std::array<int, 2> outcomes{};
  for (int count = 0; count < 1500; ++count) {
    std::string text = walk;
    std::array<std::vector<std::vector<std::string>>, 2> ranks;
    for (const int rule : {0, 1}) {
      for (int lines = 1 + random.below(2); lines > 0; --lines) {
        std::vector<std::string>& rank = ranks[rule].emplace_back(1 + random.below(3));
        // A common beginning makes it likely that later parts decide.
        for (std::size_t place = 0; place < rank.size(); ++place)
          rank[place] = parts[place == 0 && random.below(4) > 0 ? (count + random.below(2)) % parts.size()
                                                                : random.below(parts.size())];
        text += "rank " + std::to_string(rule + 1) + " = " + join(rank, ", ") + "\n";
      }
    }
    bool all_fall = true;
    for (const auto& from : ranks[0]) {
      for (const auto& to : ranks[1]) all_fall &= falls(from, to);
    }
    const proof_checker::Argument argument = proof_checker::read_argument(text + "end\n");
    const proof_checker::Obligations obligations(argument);
    const std::function<bool()> never;
    proof_checker::Gates gates(never);
    proof_checker::Grounding grounding(argument, obligations, gates);
    for (const auto& lemma : argument.lemmas) grounding.forbid(lemma.never, proof_checker::Gates::yes);
    bool is_accepted = true;
    obligations.for_each([&](const proof_checker::Obligation& obligation) {
      for (const auto& fault : obligation.faults) {
        if (has(fault.text, "from this rank"))
          is_accepted &=
              gates.excludes({grounding.literal(obligation.premise), grounding.literal(fault.formula)});
      }
    });
    INFO(text);
    REQUIRE(is_accepted == all_fall);
    ++outcomes[all_fall ? 1 : 0];
  }
  CHECK(std::ranges::min(outcomes) > 100);
}

TEST_CASE("the obligations grow with the number of ranks, and not with its square", "[proofs]") {
  std::string ranks;
  for (int number = 0; number < 500; ++number)
    ranks += "rank 1 if is(a, fin), is(a, d0) = " + std::to_string(number) + "\n";
  const std::size_t before = proof_checker::check(stored_proof()).obligations;
  CHECK(proof_checker::check(replaced(stored_proof(), "rank 1 =", ranks + "rank 1 =")).obligations <=
        before + 3 * 500 + 50);
}

TEST_CASE("certify accepts a proof with 20,000 ranks", "[proofs][long]") {
  CHECK_HAS(Workspace().run("crayon certify $PROJECT/tests/cases/inputs/many-ranks.proof.gz").out,
            "TC3 holds");
}

TEST_CASE("a proof fits no mutant of its table that fails", "[proofs]") {
  const std::string text = stored_proof();
  const Algorithm pf5 = load_algorithm("pf5");
  Random random(1);
  int accepted = 0;
  for (int count = 0; count < 80; ++count) {
    const Algorithm mutant = mutant_of(pf5, random);
    if (objection_to(replaced(text, write_rule_file(pf5), write_rule_file(mutant))) != "none") continue;
    INFO(mutant.text);
    CHECK(sweep(all_graphs(mutant, mutant.graph_class, 7)).verdict() == Verdict::holds);
    ++accepted;
  }
  CHECK((accepted > 0 && accepted < 40));
}

TEST_CASE("prove and certify give each exit code", "[proofs]") {
  const Workspace workspace;
  workspace.write("tree.rules", read_file(project_path("tests/cases/provable/tree.rules")));
  for (const auto& [script, status, output] : std::vector<std::tuple<std::string, int, std::string>>{
           {"crayon prove tree.rules --max-degree 5 --max-rounds 9 --certificate p", 0,
            "Proved: DFS holds on every tree graph of degree at most 5, of any size."},
           {"crayon certify p", 0, "DFS holds on every tree graph of degree at most 5"},
           {"gzip <p | crayon certify - --smtlib s && cat s", 0, "(check-sat)"},
           {"sed 's/class tree/class connected/' p | crayon certify -", 1, "wrong: standard input: line"},
           {"sed 's/^1:/\\/\\/ 1:/' p | crayon certify -", 2, "comments start with #"},
           {"crayon certify p --smtlib p", 2, "'p'"},
           {"crayon certify $PROJECT/tests/stored/certificate-2.txt --smtlib s", 2,
            "needs a certificate that prove wrote"},
           {"crayon prove tree.rules --certificate tree.rules", 2, "tree.rules"},
           {"crayon prove tree.rules --trace p", 2, "proof"},
           {"crayon prove tree.rules --json --format latex", 2, "exclude each other"},
           {"crayon prove pf5 --class connected --trace t.json --certificate p", 1, "no proof"},
           {"crayon replay t.json", 1, "unvisited"},
           {"crayon prove gen6 --max-memory 100k", 3, "memory"},
           {"crayon prove bfs8 --time-limit 0.001", 3, "the time limit was reached"},
           {"touch log; crayon prove $PROJECT/tests/cases/inputs/degree70.rules --verbose --max-rounds 1000 "
            "2>log & "
            "until grep -q attempt log; do sleep 0.05; done; kill -TERM $!; wait $!",
            3, "interrupted"},
           {"crayon check tree.rules", 0, "crayon prove"}}) {
    INFO(script);
    const Finished run = workspace.run("set -o pipefail; exec 2>&1; " + script);
    CHECK_HAS(run.out, output);
    CHECK(run.status == status);
  }
}

TEST_CASE("prove refutes a table that fails only on large graphs", "[proofs][long]") {
  const Finished run =
      Workspace().run("crayon prove $PROJECT/tests/cases/planted/pf5-many-finished.rules --max-rounds 12");
  CHECK_HAS(run.out, "To reproduce");
  CHECK(run.status == 1);
}

TEST_CASE("cvc5 confirms the three theorems, Bit5, and a table that counts", "[proofs][tools]") {
  const Workspace workspace;
  for (const std::string name : {"gen6", "tf5", "pf5", "bit5"})
    CHECK(answers_for(workspace, project_path("results/claims/proofs/" + name + ".proof")) == "unsat\n");
  for (const std::string name : {"counts", "odd-names", "stays-if-absent", "unpainted-start"}) {
    REQUIRE(workspace
                .run("crayon prove $PROJECT/tests/cases/provable/" + name +
                     ".rules --max-rounds 12 --certificate p")
                .status == 0);
    CHECK(answers_for(workspace, "p") == "unsat\n");
  }
}

TEST_CASE("cvc5 confirms proofs on the tree of visits", "[proofs][tools]") {
  const Workspace workspace;
  CHECK(answers_for(workspace, project_path("results/claims/proofs/once4.proof")) == "unsat\n");
  for (const std::string name : {"flip", "restart", "alldone"}) {
    REQUIRE(
        workspace
            .run("crayon prove $PROJECT/tests/cases/tables/" + name + ".rules --max-rounds 4 --certificate p")
            .status == 0);
    CHECK(answers_for(workspace, "p") == "unsat\n");
  }
}

TEST_CASE("cvc5 finds a model of the fault in each forged proof", "[proofs][forgeries][tools]") {
  const Workspace workspace;
  std::vector<std::string> paths = files_in("tests/cases/forged");
  workspace.write("broken", replaced(stored_proof(), "class phi-free", "class connected"));
  paths.emplace_back("broken");
  for (const std::string& path : paths) {
    INFO(path);
    CHECK(answers_for(workspace, path, "--finite-model-find --tlimit-per=5000").starts_with("sat\n"));
  }
}

TEST_CASE("the first-order script allows the steps that change the tree, recency and the extreme nodes",
          "[proofs][forgeries][tools]") {
  const Workspace workspace;
  // A real step breaks each lemma, which the beginning satisfies.
  for (const auto& [means, lemma] : {std::pair<std::string, std::string>{"tree", "is(x, <left>)"},
                                     {"tree", "parent(x, y)"},
                                     {"tree", "above(x, y), not same(x, s)"},
                                     {"recency", "is(x, <recent>)"},
                                     {"oldest", "total(b, 4)"},
                                     {"youngest", "total(b, 4)"},
                                     {"topmost", "total(<open> b, 4)"},
                                     {"nearest", "total(b, 4)"}}) {
    INFO(means << ": " << lemma);
    workspace.write(
        "p",
        "crayon-proof 2\nalgorithm Wander\ncolors a b\nclass connected\nabsent stop\n1: * if a -> b, a\n"
        "2: * -> b, b\nunvisited a\nusing " +
            means + "\nnever " + lemma + "\nend\n");
    answers_for(workspace, "p", "--finite-model-find --tlimit-per=20000");
    const std::string on_lemma =
        workspace.run("grep '^; Refute' s.smt2 | paste answers - | grep 'line 10:' | cut -f 1").out;
    CHECK(on_lemma.starts_with("unsat\n"));
    CHECK_HAS(on_lemma, "\nsat\n");
  }
}

TEST_CASE("pdflatex sets a proof, whatever the names", "[proofs][tools]") {
  const Finished run = Workspace().run(
      R"((echo '\documentclass{article}\usepackage{amsmath}\begin{document}'; crayon prove gen6 --max-rounds 9 --format latex &&
          crayon prove $PROJECT/tests/cases/provable/odd-names.rules --max-rounds 9 --format latex && echo '\typeout{the end}\end{document}') >p.tex &&
         pdflatex -interaction=nonstopmode -halt-on-error p.tex)");
  CHECK_HAS(run.out, "the end");
  CHECK(run.status == 0);
}

}  // namespace crayon::test
