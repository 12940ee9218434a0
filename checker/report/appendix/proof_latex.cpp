#include "checker/report/appendix/proof_latex.hpp"

#include <fmt/format.h>

#include "checker/report/algorithm_views.hpp"
#include "checker/report/escape.hpp"
#include "checker/report/pictures/diagram.hpp"
#include "checker/report/proof_sections.hpp"
#include "checker/report/theorem.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string polynomial_latex(const prover::Polynomial& polynomial) {
  return "$" +
         proof_checker::spelled(polynomial, "\\Delta ",
                                [](int power) { return fmt::format("^{{{}}}", power); }) +
         "$";
}

std::string section_latex(const proof_wording::Section& section) {
  std::string text = fmt::format("\n\\paragraph{{{}.}} {}\n", section.title, section.argument);
  if (section.lemmas.empty()) return text;
  text += fmt::format("\\begin{{enumerate}}\\setcounter{{enumi}}{{{}}}\\setlength{{\\itemsep}}{{0pt}}\n",
                      section.lemmas.front().number - 1);
  for (const proof_wording::NumberedLemma& lemma : section.lemmas)
    text += "\\item " + lemma.text +
            (lemma.grounds.empty() ? "" : "\n  {\\footnotesize " + lemma.grounds + "}") + "\n";
  return text + "\\end{enumerate}\n";
}

/// A picture if that stays legible, and else a list.
std::string flow_latex(const proof_wording::RuleFlow& flow) {
  constexpr std::size_t most_rules = 20, most_arrows = 45;
  constexpr double widest_label = 2.1;
  const auto is_wide = [](const std::string& label) { return latex_width(label) > widest_label; };
  if (flow.labels.size() > most_rules || flow.follows.size() > most_arrows ||
      std::ranges::any_of(flow.labels, is_wide))
    return "This is which rule can follow which, as far as all the lemmas tell: " +
           join(flow.lines(latex_name, "$\\to$"), ";\n") + ".\\par\n";
  Diagram diagram;
  for (const std::string& label : flow.labels)
    diagram.nodes.push_back(
        {.name = label, .is_first = flow.first.contains(static_cast<int>(diagram.nodes.size()))});
  for (const auto& [from, to] : flow.follows) diagram.arrows.push_back({from, to});
  return "An arrow leads from each rule to those that can follow it, as far as all the lemmas tell. A rule "
         "with a double ring can be the first.\n" +
         diagram_picture(diagram);
}

std::string commands_latex(const prover::Proof& proof, const ProofSource& source) {
  std::string prove = "crayon prove " + shell_path(source.table);
  if (proof.family.graph_class != proof.algorithm.graph_class)
    prove += " --class " + shell_quote(name_of(proof.family.graph_class));
  if (proof.family.is_bounded()) prove += fmt::format(" --max-degree {}", proof.family.most_neighbors);
  if (source.seed != 0) prove += fmt::format(" --seed {}", source.seed);
  const std::string certificate = shell_path(source.certificate);
  return fmt::format(
      "\\smallskip\\noindent These sentences put into words a certificate, which the separate checker of "
      "crayon " CRAYON_VERSION
      " has accepted. The first command writes it, and the second checks it.\\par\\nopagebreak\n"
      "{{\\raggedright\\ttfamily\\noindent {}\\par\\noindent {}\\par}}\n",
      escape_latex_command(prove + " --certificate " + certificate),
      escape_latex_command("crayon certify " + certificate));
}

}  // namespace

std::string proof_latex(const prover::Proof& proof, const ProofSource& source) {
  const proof_wording::Style style{latex_name, polynomial_latex};
  // No page breaks inside a heading.
  constexpr double widest_name = 100;
  const bool is_short = latex_width(proof.algorithm.name) <= widest_name;
  // With that much stretch, TeX takes a loose line rather than one that is too long.
  std::string text = fmt::format(
      "% A proof by crayon; needs \\usepackage{{amsmath}}.\n\\begingroup\\emergencystretch=\\linewidth\n"
      "\\section{{Correctness{}}}\n\n{}\n",
      is_short ? " of " + escape_latex(proof.algorithm.name) : "", algorithm_latex(proof));
  const TheoremText theorem(proof.algorithm, proof.family);
  text += fmt::format("{}\n\n\\paragraph{{Theorem.}} {}\n{}\n\n\\paragraph{{Proof.}}\nIt has four parts.\n",
                      theorem.setting(style.name), escape_latex(theorem.sentence()),
                      proof_wording::bound_sentence(proof.ranking.bound, style));
  for (const std::string& entry : proof_wording::glossary(proof)) text += entry + "\n";
  for (const proof_wording::Section& section : proof_wording::sections_of(proof, style.name))
    text += section_latex(section);
  text += flow_latex(proof_wording::RuleFlow(proof));
  // LaTeX's lists nest only four deep.
  for (const auto& [sentence, depth] : proof_wording::rank_sentences(proof, style))
    text +=
        fmt::format("\\smallskip{{\\leftskip={}em\\noindent {}\\par}}\n", 2 * std::min(depth, 6), sentence);
  text += "\\nopagebreak\\hfill\\rule{1ex}{1ex}\\par\n";
  return text + commands_latex(proof, source) + "\\endgroup\n";
}

}  // namespace crayon
