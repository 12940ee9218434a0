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

/// Empty if no rule applies. With `any_state` it stands for all states, which it calls q.
std::string function_for(const Algorithm& algorithm, int own, int state, const GuardSyntax& syntax) {
  const auto state_symbol = [&](int shown) -> std::string {
    if (!algorithm.has_memory()) return "";
    return shown == any_state ? ",q" : ",\\textit{" + escape_latex(algorithm.states[shown]) + "}";
  };
  std::vector<std::string> cases;
  const std::string head =
      "\\xi(" + color_symbol(algorithm.colors[own]) + ",M" + state_symbol(state) + ") &= ";
  for (const Rule& rule : algorithm.rules) {
    if (!rule.applies_to(mode_of(own, std::max(state, 0)))) continue;
    const std::string effect =
        fmt::format("({},{}{})", color_symbol(algorithm.colors[rule.paint]),
                    color_symbol(algorithm.target_name(rule.target)), state_symbol(rule.state_after(state)));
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
    const bool depends_on_state = std::ranges::any_of(algorithm.rules, [&](const Rule& rule) {
      return rule.in_state != any_state && (rule.modes() & modes_with(own)) != 0;
    });
    if (!depends_on_state) functions.push_back(function_for(algorithm, own, any_state, syntax));
    for (int state = 0; depends_on_state && state < algorithm.state_count(); ++state)
      functions.push_back(function_for(algorithm, own, state, syntax));
  }
  std::erase(functions, "");
  return fmt::format(
      "% The rule function of {}; needs \\usepackage{{amsmath}}.\n\\begin{{align*}}\n{}\n\\end{{align*}}\n",
      escape_latex(algorithm.name), join(functions, "\\\\\n"));
}

}  // namespace crayon
