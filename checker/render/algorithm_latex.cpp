#include <fmt/format.h>

#include "checker/render/algorithm_views.hpp"
#include "checker/render/escape.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string color_symbol(const std::string& name) { return "\\textsf{" + escape_latex(name) + "}"; }

GuardSyntax latex_syntax(const Algorithm& algorithm) {
  GuardSyntax syntax{.degree = "|M|",
                     .negation = "\\lnot ",
                     .conjunction = " \\land ",
                     .disjunction = " \\lor ",
                     .relations = {" = ", " \\neq ", " < ", " \\leq ", " > ", " \\geq "}};
  for (const std::string& color : algorithm.colors) {
    syntax.present.push_back(color_symbol(color) + " \\in M");
    syntax.absent.push_back(color_symbol(color) + " \\notin M");
    syntax.count.push_back("M(" + color_symbol(color) + ")");
  }
  return syntax;
}

/// Empty if the color has no rule.
std::string function_for(const Algorithm& algorithm, int own, const GuardSyntax& syntax) {
  std::vector<std::string> cases;
  const std::string head = "\\xi(" + color_symbol(algorithm.colors[own]) + ",M) &= ";
  for (const Rule& rule : algorithm.rules) {
    if (!rule.applies_to(own)) continue;
    const std::string effect = fmt::format("({},{})", color_symbol(algorithm.colors[rule.paint]),
                                           color_symbol(algorithm.target_name(rule.target)));
    const std::string label = "(\\textbf{Rule " + escape_latex(rule.label) + "})";
    if (rule.guard.always() && cases.empty()) return fmt::format("{}{} \\qquad {}", head, effect, label);
    const std::string condition =
        rule.guard.always()
            ? "\\mathbf{otherwise}"
            : (cases.empty() ? "\\mathbf{if~} " : "\\mathbf{else~if~} ") + write_guard(rule.guard, syntax);
    cases.push_back(fmt::format("{} & {} \\quad\\hfill {}", effect, condition, label));
    if (rule.guard.always()) break;
  }
  return cases.empty() ? "" : head + "\n\\begin{cases}\n" + join(cases, "\\\\\n") + "\n\\end{cases}";
}

}  // namespace

std::string algorithm_latex(const Algorithm& algorithm) {
  const GuardSyntax syntax = latex_syntax(algorithm);
  std::vector<std::string> functions;
  for (int own = 0; own < algorithm.color_count(); ++own) {
    if (std::string function = function_for(algorithm, own, syntax); !function.empty())
      functions.push_back(std::move(function));
  }
  return fmt::format(
      "% The rule function of {}; needs \\usepackage{{amsmath}}.\n\\begin{{align*}}\n{}\n\\end{{align*}}\n",
      escape_latex(algorithm.name), join(functions, "\\\\\n"));
}

}  // namespace crayon
