// The export to Lean. Tests tagged [lean] run Lean, on the library that `make lean-library` builds.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

#include "algorithms/load_algorithm.hpp"
#include "checker/lean/argument.hpp"
#include "checker/lean/conditions.hpp"
#include "checker/lean/lean_file.hpp"
#include "checker/lean/ranks.hpp"
#include "checker/prove/proof_writer.hpp"
#include "checker/prove/prove.hpp"
#include "checker/trusted/proof/axioms.hpp"
#include "checker/trusted/proof/formula_reader.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

const std::string only_standard_axioms =
    "'main' depends on axioms: [propext, Classical.choice, Quot.sound]\n";
const std::string lean_options = "set_option maxRecDepth 100000\nset_option linter.unusedVariables false\n";

/// All that Lean prints, with its exit code if that is not 0.
std::string lean_says(const std::string& text, const std::string& flags = "") {
  const Workspace workspace;
  workspace.write("Test.lean", text);
  const Finished lean =
      workspace.run("LEAN_PATH=$PROJECT/build-lean/lake/lib/lean $PROJECT/build-lean/toolchain/bin/lean " +
                    flags + " Test.lean");
  return lean.out + lean.err + (lean.status == 0 ? "" : fmt::format("exit {}", lean.status));
}

std::string library_imports() {
  std::string imports;
  for (const std::string& path : files_in("lean/Library"))
    imports += "import Library." + std::filesystem::path(path).stem().string() + "\n";
  return imports + lean_options;
}

/// What a statement says of its own table.
std::string own_part(const std::string& statement) { return statement.substr(statement.find("def color.")); }

/// With the library imported, which saves checking it again.
std::string importing(const lean::LeanFile& file) {
  return library_imports() + own_part(file.statement) + file.argument + file.refutations + file.conclusion;
}

lean::LeanFile exported(const std::string& certificate) {
  const proof_checker::Theorem theorem = proof_checker::check(certificate);
  return lean::lean_file(certificate, theorem, prover::second_reading(theorem, "test"), {});
}

std::string certificate_for(const Algorithm& algorithm) {
  const prover::ProveResult result =
      prover::prove(algorithm, {.family = algorithm.graph_class, .most_rounds = 12});
  INFO(algorithm.text);
  REQUIRE(result.proof);
  return result.certificate;
}

void check_in_lean(const std::vector<std::string>& certificates) {
  std::vector<std::string> answers(certificates.size());
  parallel_for_each(certificates.size(), [&](std::size_t index) {
    answers[index] = lean_says(importing(exported(certificates[index])));
  });
  for (std::size_t index = 0; index < certificates.size(); ++index) {
    INFO(certificates[index]);
    CHECK(answers[index] == only_standard_axioms);
  }
}

std::string with_first(std::string text, const std::string& from, const std::string& to) {
  REQUIRE(has(text, from));
  return text.replace(text.find(from), from.size(), to);
}

const std::string every_part =
    "triangle-free and phi-free and subcubic and cactus and tree and tree-or-cycle and "
    "cycle-or-biclique-blocks and "
    "clique-or-triangle-free-blocks and bipartite and planar and outerplanar and chordal and max-degree 2 "
    "and no paw and no induced claw";

/// It goes to the other node and back, if there is one.
std::string proof_on_an_edge(const std::string& graph_class, const std::string& colors = "a b") {
  const std::vector<std::string_view> names = split(colors);
  return certificate_for(
      algorithm_from_text(fmt::format("algorithm End of the -- End of the statement.\ncolors {0} done\nclass "
                                      "{1}\n1: {2} if {3} -> done, {3}\n2: {2} if {2} -> {3}, {2}\n"
                                      "3: * -> done, stop\n",
                                      colors, graph_class, names[0], names[1]),
                          "edge"));
}

std::vector<std::string> proved_mutants(std::size_t wanted) {
  std::vector<Algorithm> tables;
  for (const char* name : {"gen6", "tf5", "pf5", "tc3", "bit5", "once4", "gen7"})
    tables.push_back(load_algorithm(name));
  for (const char* name : {"flip", "restart", "tidy", "cactus5"})
    tables.push_back(load_algorithm(project_path("tests/cases/tables/") + name + ".rules"));
  Random random(33);
  std::set<std::string> meanings;
  std::vector<std::string> certificates;
  while (certificates.size() < wanted) {
    const Algorithm& table = tables[certificates.size() % tables.size()];
    Algorithm mutant = random.below(3) == 0 ? with_rare_rule(table, random) : mutant_of(table, random);
    if (random.below(4) == 0) mutant = with_memory(mutant, random, 1);
    mutant.absent = static_cast<AbsentMode>(random.below(3));
    mutant = algorithm_from_text(write_rule_file(mutant), "mutant");
    const auto holds_on = [&](const Graph& graph) { return explores(mutant, graph); };
    if (!meanings.insert(meaning_of(mutant)).second ||
        !std::ranges::all_of(graphs_up_to(mutant.graph_class, 5), holds_on))
      continue;
    const prover::ProveResult result =
        prover::prove(mutant, {.family = mutant.graph_class, .most_rounds = 4});
    if (result.proof) certificates.push_back(result.certificate);
  }
  return certificates;
}

}  // namespace

TEST_CASE("a statement has at most 150 lines, and nothing of the proof", "[export]") {
  Random random(1);
  Algorithm largest = with_memory(huge_algorithm(random, 300, true), random, 9);
  largest.graph_class = class_named(every_part);
  for (const Algorithm& algorithm :
       {load_algorithm("gen6"), load_algorithm("tf5"), load_algorithm("pf5"), largest}) {
    const std::string statement = lean::Claim(algorithm, 7, {{{1, 1}, 2}}).statement();
    CHECK(std::ranges::count(statement, '\n') <= lean::most_statement_lines);
    CHECK(statement.find(lean::end_of_statement) + lean::end_of_statement.size() == statement.size());
    for (const char* word : {"import", "older", "Never", "Formula", "State", "rank"})
      CHECK(!has(statement, word));
  }
  const std::string text = exported(proof_on_an_edge(every_part + " and max-degree 1")).text();
  CHECK(text.find(lean::end_of_statement) == text.rfind(lean::end_of_statement));
  for (const char* word :
       {"import", "sorry", "\naxiom", "native", "unsafe", "macro", "notation", "implemented_by"})
    CHECK(!has(text, word));
}

TEST_CASE("certify --lean writes a file only for a valid proof that it can export", "[export]") {
  const Workspace workspace;
  const std::string proof = read_file(project_path("tests/stored/proof-4.txt"));
  workspace.write("right.proof", proof);
  workspace.write("wrong.proof", with_first(proof, "bound 8 n", "bound 7 n"));
  workspace.write("sets.proof", with_first(proof_on_an_edge("max-degree 1"), "\nbound",
                                           "\nrank 3 = fresh + older + younger + outside(<fresh> a)\n#"));
  CHECK(workspace.run("crayon certify right.proof --lean Right.lean").status == 0);
  CHECK_HAS(workspace.read("Right.lean"), "\ntheorem main : Claim := ");
  for (const auto& [arguments, status, message] : std::vector<std::tuple<std::string, int, std::string>>{
           {"wrong.proof --lean Out.lean", 1, "more actions"},
           {"wrong.proof --lean Right.lean", 1, "Right.lean"},
           {"sets.proof --lean Out.lean", 3,
            "is valid, but cannot be exported to Lean: it has more than 3 sets"},
           {"$PROJECT/tests/stored/certificate-1.txt --lean Out.lean", 2,
            "--lean needs a certificate that prove wrote"},
           {"right.proof --lean right.proof", 2, "would be overwritten"},
           {"right.proof --lean Out.lean --smtlib Out.lean", 2, "would be overwritten"},
           {"right.proof --lean -", 2, "--lean needs a file"}}) {
    const Finished certify = workspace.run("crayon certify " + arguments);
    CHECK(certify.status == status);
    CHECK_HAS(certify.out + certify.err, message);
    CHECK(!std::filesystem::exists(workspace.path("Out.lean")));
  }
}

TEST_CASE("the statement's step function agrees with the reference checker", "[lean]") {
  Random random(7);
  std::string text = read_file(project_path("tests/lean/Explore.lean")) + lean_options;
  std::string expected;
  int tables = 0;
  for (Algorithm algorithm : sample_algorithms(33, 1, 30)) {
    if (algorithm.size() > 200) continue;
    if (tables % 4 == 0) algorithm = with_memory(algorithm, random, 3);
    algorithm.graph_class = GraphClass::connected;
    std::vector<std::string> runs;
    for (int nodes = 1; nodes <= 5; ++nodes) {
      const Graph graph = random_graph(random, nodes, nodes > 2 ? random.below(nodes - 1) : 0);
      const int start = random.below(nodes);
      Reference reference = reference_check(algorithm, graph, start);
      if (reference.failures.erase("no-rule") + reference.failures.erase("absent-color") > 0)
        reference.failures.insert("stuck");
      expected += fmt::format("{} {}\n", reference.configurations,
                              reference.holds() ? std::to_string(reference.longest)
                                                : fmt::format("{}", fmt::join(reference.failures, " ")));
      runs.push_back(
          fmt::format("explore table (graphOf [{}]) ⟨{}, lcProof⟩", fmt::join(graph.rows(), ", "), start));
    }
    text += fmt::format("namespace T{0}\n{1}unsafe def runs := [{2}]\n#eval runs.forM IO.println\nend T{0}\n",
                        tables++, own_part(lean::Claim(algorithm, std::nullopt, {{{0, 0}, 1}}).statement()),
                        join(runs, ", "));
  }
  for (const char* outcome : {"never-stops", "stuck", "unvisited", "wrong-stop"})
    CHECK_HAS(expected, outcome);
  CHECK(tables >= 60);
  CHECK(lean_says(text) == expected);
}

TEST_CASE("Lean derives each axiom of the checker, and has the exporter's own", "[lean]") {
  std::string text = library_imports() + "noncomputable section\n";
  std::vector<std::string> names = class_names();
  names.insert(names.end(), {"no induced P3", "no K1,4", "no induced paw", "no K3"});
  for (std::size_t index = 0; index < names.size(); ++index) {
    const std::string table =
        "algorithm A\ncolors a b\nclass " + names[index] + "\nabsent stop\n1: * -> a, stop\n";
    const proof_checker::Argument checked =
        proof_checker::read_argument("crayon-proof 4\n" + table + "unvisited a\nusing tree, recency\nend\n");
    const lean::Claim claim(algorithm_from_text(table, "test"), std::nullopt, {});
    const lean::Theory theory = lean::theory_of(claim, checked);
    proof_checker::Line class_line(names[index], 1);
    std::vector<lean::Goal> goals;
    std::vector<std::string> nevers, facts, meanings;
    for (std::string axiom :
         index == 0 ? proof_checker::axioms_of_past() : proof_checker::read_class(class_line).never) {
      // A goal has three variables, but nothing is known of the previous node.
      std::ranges::replace(axiom, 'w', 'p');
      proof_checker::Line line(axiom, 1);
      const lean::Never never = lean::conditions_of(
          proof_checker::FormulaReader{line, checked.theorem.colors, checked.theorem.states}.conditions(3),
          2);
      goals.push_back({static_cast<int>(goals.size()), never, {{}}});
      nevers.push_back(lean::text_of(never));
    }
    for (const lean::Fact& fact : theory.axioms) {
      if (index > 0 && (fact.is_on_state_after || (lean::words_in(fact.never) & ~theory.of_class) != 0))
        continue;
      facts.push_back(fact.text);
      meanings.push_back(lean::text_of(fact.never));
    }
    INFO(names[index]);
    text += fmt::format(
        "namespace C{0}\ndef theory : Theory := ⟨⟨2, 1⟩, {1}, []⟩\ndef goals : List Never := [{2}]\n{3}"
        "example : [{4}].map theory.never == [{5}] := by decide +kernel\nend C{0}\n",
        index, claim.parts[0].axioms_text, join(nevers, ", "),
        lean::refutation_text("derived", "theory", "goals", theory, goals, {}), join(facts, ", "),
        join(meanings, ", "));
  }
  CHECK_THAT(lean_says(text), Catch::Matchers::Equals(""));
}

TEST_CASE("Lean takes any names and every part of a class, in a file that stands alone", "[lean]") {
  const lean::LeanFile file =
      exported(proof_on_an_edge(every_part + " and no induced P3", "_hyg » \\ «x» table def a.b \\_hyg /-"));
  CHECK(lean_says(file.text(), "-DwarningAsError=true") == only_standard_axioms);
}

TEST_CASE("Lean accepts proofs with memory, counts, each absent mode, and the author's lemmas", "[lean]") {
  std::vector<std::string> certificates = {
      read_file(project_path("tests/stored/proof-1.txt")),
      // Two sets that only the checker tells apart.
      "crayon-proof 4\nalgorithm A\ncolors a b c\nclass max-degree 0\nabsent stop\n1: a -> b, stay\n2: b -> "
      "c, stay\n3: * -> c, stop\n"
      "unvisited a\nnever not same(a, s)\nrank 1 = 2 nodes(a) + nodes(b), fresh\nrank 2 = 2 nodes(a) + "
      "nodes(b), outside(<used>)\nend\n"};
  for (const char* name : {"counts", "odd-names", "stays-if-absent", "stops-if-absent", "unpainted-start"})
    certificates.push_back(
        certificate_for(load_algorithm(project_path("tests/cases/provable/") + name + ".rules")));
  certificates.push_back(certificate_for(algorithm_from_text(
      "algorithm A\ncolors new open done\nmemory down up\nclass tree\n1: open in down -> open, stay, up\n"
      "2: * if count(open) > count(new) and not new -> done, open, up\n3: * if new -> open, new, down\n4: * "
      "-> done, stop\n"
      "never is(x, done), sees(x, new)\n",
      "test")));
  check_in_lean(certificates);
}

TEST_CASE("Lean refuses forged proofs, and disproves the claim of a wrong table", "[lean]") {
  const std::string proof = certificate_for(load_algorithm(project_path("tests/cases/provable/tree.rules")));
  const lean::LeanFile right = exported(proof);
  const proof_checker::Theorem theorem = proof_checker::check(proof);
  const Algorithm table = prover::second_reading(theorem, "test");
  const auto forged = [&](const std::function<void(lean::LeanFile&)>& forge) {
    lean::LeanFile file = right;
    forge(file);
    return importing(file);
  };
  const auto claiming = [&](const Algorithm& algorithm, const proof_checker::Polynomial& bound) {
    return forged([&](lean::LeanFile& file) {
      const lean::Claim honest(table, std::nullopt, theorem.bound.value());
      const lean::Claim claim(algorithm, std::nullopt, bound);
      file.statement = claim.statement();
      file.conclusion = claim.conclusion();
      file.argument = with_first(file.argument, honest.table.data, claim.table.data);
      file.argument =
          with_first(file.argument, "ofClass := treeAxioms", "ofClass := " + claim.parts[0].axioms_text);
      file.argument = file.argument.substr(0, file.argument.rfind("bound := ")) +
                      "bound := " + lean::polynomial_text(bound) + "\n";
    });
  };
  Algorithm idle = table, on_all_graphs = table;
  idle.rules[0].target = target_stop;
  on_all_graphs.graph_class = GraphClass::tree_or_cycle;
  const std::vector<std::string> forgeries = {
      claiming(idle, theorem.bound.value()), claiming(on_all_graphs, theorem.bound.value()),
      claiming(table, {{{1, 0}, 1}, {{0, 0}, 3}}), forged([](lean::LeanFile& file) {
        file.argument = with_first(file.argument, "lemmas := [", "lemmas := [[.truth], ");
      }),
      forged([](lean::LeanFile& file) {
        file.refutations = with_first(file.refutations, "(.leaf (.step", "(.leaf (.lemma");
      })};
  CHECK(lean_says(claiming(table, theorem.bound.value())) == only_standard_axioms);
  for (const std::string& forgery : forgeries)
    CHECK_HAS(lean_says(forgery), "error: Tactic `decide` proved that the proposition");
  // The only action stops, and leaves a node out.
  CHECK_THAT(lean_says(library_imports() +
                       own_part(lean::Claim(idle, std::nullopt, theorem.bound.value()).statement()) + R"(
def first : Configuration (Graph.path 1) := ⟨⟨0, by decide⟩, fun _ => 0, 0, false⟩
def run (i : Nat) := if i = 0 then first else (step table _ first).head (by decide)
example : ¬Claim := fun claim =>
  have := (claim (Graph.path 1) (path_has_no_cycle _) _ run 1 rfl fun | 0, _ => List.head_mem (by decide)).2.2 rfl
  absurd this.2 (by decide)
)"),
             Catch::Matchers::Equals(""));
}

TEST_CASE("Lean accepts the proof of every table that is proved", "[lean][slow]") {
  std::vector<std::string> certificates;
  for (const char* folder : {"results/claims/proofs", "tests/stored"}) {
    for (const std::string& path : files_in(folder)) {
      if (proof_checker::begins_a_proof(read_file(path))) certificates.push_back(read_file(path));
    }
  }
  for (const char* folder : {"tests/cases/provable", "tests/cases/tables", "examples"}) {
    for (const std::string& path : files_in(folder)) {
      const bool needs_lemmas = path.ends_with("/rotor.rules") || path.ends_with("/slide.rules");
      if (has(path, "/examples/") ? path.ends_with("-lemmas.rules") : !needs_lemmas)
        certificates.push_back(certificate_for(load_algorithm(path)));
    }
  }
  check_in_lean(certificates);
}

TEST_CASE("Lean accepts the proofs of 100 mutants", "[lean][slow]") { check_in_lean(proved_mutants(100)); }

}  // namespace crayon::test
