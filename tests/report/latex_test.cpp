// The LaTeX of tables and proofs: what it says, and that pdflatex sets all of it within the page.
#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_label.hpp"
#include "checker/report/algorithm_views.hpp"
#include "checker/report/escape.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

std::string latex_sample(const std::string& name) {
  return project_path("tests/cases/inputs/" + name + ".rules");
}

std::string latex_of_sample(const std::string& name) {
  return algorithm_latex(load_algorithm(latex_sample(name)));
}

std::size_t occurrences_of(const std::string& part, const std::string& text) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

/// Each bold text that is shipped out on the paper becomes a line of the file bold.txt.
const std::string recording_preamble = R"(\documentclass{article}\usepackage{amsmath}
\newwrite\bold \immediate\openout\bold=bold.txt
\NewCommandCopy\plainbold\textbf
\RenewDocumentCommand\textbf{m}{\plainbold{#1}\pdfsavepos
  \write\bold{\ifnum\pdflastypos>0 \ifnum\pdflastxpos<\pdfpagewidth \detokenize{#1}\fi\fi}}
\begin{document}
)";

void check_fits_pages(const Algorithm& algorithm, const std::string& latex) {
  const Workspace workspace;
  workspace.write("t.tex", recording_preamble + latex + "\\end{document}\n");
  const Finished run = workspace.run("pdflatex -interaction=nonstopmode -halt-on-error t.tex");
  INFO(run.out.substr(0, 3000));
  REQUIRE(run.status == 0);
  CHECK(!has(workspace.read("t.log"), "Overfull"));
  const std::string bold = workspace.read("bold.txt");
  CHECK(occurrences_of("Rule ", bold) == occurrences_of("\\textbf{Rule ", latex));
  // TeX writes a space after each command.
  const auto without_spaces = [](std::string text) {
    std::erase(text, ' ');
    return text;
  };
  const std::string labels = without_spaces(bold);
  const std::size_t proviso = std::min(latex.find("It is proved that"), latex.size());
  const std::string left_out = latex.substr(proviso, latex.find("are left out", proviso) - proviso);
  for (const Rule& rule : algorithm.rules) {
    const std::string label = escape_latex(bare_label(rule));
    CHECK((has(labels, "Rule" + without_spaces(label) + "\n") ||
           has(left_out, "rule \\textsf{" + label + "} never fires")));
  }
}

std::vector<std::string> tables_to_set() {
  std::vector<std::string> tables = bundled_names();
  for (const std::string folder : {"tables", "provable"}) {
    for (const std::string& path : files_in("tests/cases/" + folder)) tables.push_back(path);
  }
  for (const std::string name :
       {"latex-off-page", "latex-omits-absent", "latex-state-q", "rule-rule", "not52", "bidi"})
    tables.push_back(latex_sample(name));
  return tables;
}

/// Depth-first search on trees, with these names.
std::string tree_search_called(const std::string& word) {
  const std::string fresh = word + "0";
  const std::string open = word + "1";
  const std::string done = word + "2";
  return "algorithm " + word + "\ncolors " + join({fresh, open, done}, " ") + "\nmemory " + fresh + " " +
         open + "\nclass tree\n" + fresh + ": * if " + fresh + " -> " + open + ", " + fresh + ", " + open +
         "\n" + open + ": * if " + open + " -> " + done + ", " + open + "\n" + done + ": * -> " + done +
         ", stop\n";
}

std::vector<std::string> tables_with_long_names() {
  std::vector<std::string> tables;
  for (const std::string letter : {"W", "a", "漢", "é"}) {
    for (const int length : {3, 7, 14, 150})
      tables.push_back(tree_search_called(join(std::vector<std::string>(length, letter), "")));
  }
  return tables;
}

}  // namespace

TEST_CASE("a table in LaTeX gives its initial color and state, and the absent mode where it can matter") {
  CHECK_HAS(latex_of_sample("latex-omits-absent"),
            "paints its node and stays where it is (\\texttt{absent stay})");
  CHECK_HAS(latex_of_sample("latex-omits-absent"), "The initial color of all nodes is \\textsf{new}.");
  CHECK_HAS(algorithm_latex(edited("gen6", "class connected", "absent fail")),
            "fails (\\texttt{absent fail})");
  CHECK_HAS(algorithm_latex(load_algorithm("gen6")), "stops (\\texttt{absent stop})");
  CHECK_HAS(latex_of_sample("latex-off-page"), "Its initial state is \\textsf{s}.");
  CHECK(!has(latex_of_sample("latex-off-page"), "absent"));
}

TEST_CASE("in LaTeX, the letter for any state is the name of no state") {
  const std::string latex = latex_of_sample("latex-state-q");
  CHECK_HAS(latex, "$z$ stands for any state");
  CHECK_HAS(latex, "\\xi(\\textsf{a},M,z)");
  CHECK_HAS(latex, "\\xi(\\textsf{b},M,\\textsf{q})");
}

TEST_CASE("a table in LaTeX names the rules that are no part of its function") {
  CHECK_HAS(
      algorithm_latex(algorithm_from_text("algorithm A\ncolors a b\n1: a -> b, stop\n2: a if b -> b, b")),
      "\\textbf{Rule 2} (line 4) is left out");
}

TEST_CASE("the paper's three tables are set as its cases") {
  for (const std::string name : {"gen6", "tf5", "pf5"})
    CHECK_HAS(algorithm_latex(load_algorithm(name)), "\\begin{cases}");
}

TEST_CASE("pdflatex sets every rule of every table within the page", "[tools]") {
  for (const std::string& table : tables_to_set()) {
    INFO(table);
    check_fits_pages(load_algorithm(table),
                     Workspace().run("crayon show --format latex --every-case " + shell_quote(table)).out);
  }
}

TEST_CASE("pdflatex sets every rule within the page with long guards, long names and many colors",
          "[tools]") {
  std::vector<Algorithm> tables;
  for (const std::string& text : tables_with_long_names()) tables.push_back(algorithm_from_text(text));
  Random random(1);
  for (const int rules : {3, 20, 200}) {
    tables.push_back(huge_algorithm(random, rules, false));
    tables.push_back(with_memory(huge_algorithm(random, rules, true), random, 2));
  }
  for (const int terms : {8, 30, 3000}) {
    const std::string guard = join(std::vector<std::string>(terms, "count(a) >= 1000000"), " or ");
    tables.push_back(algorithm_from_text("algorithm A\ncolors a b\n1: * if " + guard + " -> b, stop"));
  }
  std::string nested = "a";
  for (int depth = 0; depth < 95; ++depth) nested = "a and (b or " + nested + ")";
  tables.push_back(algorithm_from_text("algorithm A\ncolors a b\n1: * if " + nested + " -> b, stop"));
  for (const Algorithm& algorithm : tables) {
    INFO(algorithm.text.substr(0, 300));
    check_fits_pages(algorithm, algorithm_latex(algorithm));
  }
}

TEST_CASE("pdflatex sets the proof of every provable table within the page", "[proofs][tools]") {
  const Workspace workspace;
  std::vector<std::string> tables = {"gen6", "gen7", "tf5", "tf6", "pf5", "tc3", "bit5"};
  for (const std::string& path : files_in("tests/cases/provable")) tables.push_back(path);
  for (const std::string name : {"latex-omits-absent", "not52", "bidi"}) tables.push_back(latex_sample(name));
  for (const std::string& text : tables_with_long_names()) {
    const std::string name = std::to_string(tables.size()) + ".rules";
    workspace.write(name, text);
    tables.push_back(workspace.path(name));
  }
  for (const std::string& table : tables) {
    INFO(table);
    const Finished proof = workspace.run("crayon prove --format latex --max-rounds 40 " + shell_quote(table));
    REQUIRE(proof.status == 0);
    check_fits_pages(load_algorithm(table), proof.out);
  }
}

}  // namespace crayon::test
