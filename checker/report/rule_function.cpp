#include "checker/report/rule_function.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algorithms/rule_label.hpp"
#include "checker/report/escape.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

GuardSyntax latex_syntax(const Algorithm& algorithm) {
  // TeX takes only so much in one line of its input.
  GuardSyntax syntax{.degree = "|M|",
                     .negation = "\\lnot ",
                     .conjunction = " \\land\n  ",
                     .disjunction = " \\lor\n  ",
                     .relations = {" = ", " \\neq ", " < ", " \\leq ", " > ", " \\geq "}};
  for (const std::string& color : algorithm.colors) {
    syntax.present.push_back(latex_name(color) + " \\in M");
    syntax.absent.push_back(latex_name(color) + " \\notin M");
    syntax.count.push_back("M(" + latex_name(color) + ")");
  }
  return syntax;
}

/// TeX breaks a formula only after an operator, and deep nesting makes long runs of parentheses without one.
std::string with_breaks_between_parentheses(std::string_view formula) {
  constexpr int longest_run = 4;
  std::string text;
  int run = 0;
  for (const char letter : formula) {
    text += letter;
    if (letter == '\n') run = 0;
    if ((letter == '(' || letter == ')') && ++run > longest_run) {
      text += "\\allowbreak ";
      run = 0;
    }
  }
  return text;
}

double guard_width(const Guard& guard, const Algorithm& algorithm) {
  const auto side_width = [&](const Quantity& side) {
    if (side.kind == Quantity::Kind::count) return 2 + latex_width(algorithm.colors[side.value]);
    return side.kind == Quantity::Kind::degree ? 2 : latex_width(std::to_string(side.value));
  };
  if (guard.kind == Guard::Kind::present) return latex_width(algorithm.colors[guard.color]) + 2.5;
  if (guard.kind == Guard::Kind::comparison) return side_width(guard.left) + 1.5 + side_width(guard.right);
  double width = 0;
  for (const Guard& operand : guard.operands) width += 1.5 + guard_width(operand, algorithm);
  return width;
}

class FunctionWriter {
 public:
  FunctionWriter(const Algorithm& algorithm, const std::function<bool(int, int)>& is_kept)
      : algorithm_(algorithm), is_kept_(is_kept), syntax_(latex_syntax(algorithm)) {}

  [[nodiscard]] FunctionPart part_for(int own, int state) const {
    const MeasuredLatex arguments = tuple({name(algorithm_.colors[own]), {"M", 1.1}}, state);
    FunctionPart part{{"\\xi" + arguments.text, arguments.width + 0.5}, own, state == any_state};
    for (int index = 0; index < algorithm_.rule_count(); ++index) {
      const Rule& rule = algorithm_.rules[index];
      if (!rule.applies_to(mode_of(own, std::max(state, 0)))) continue;
      const MeasuredLatex effect =
          tuple({name(algorithm_.colors[rule.paint]), name(algorithm_.target_name(rule.target))},
                rule.state_after(state));
      if (is_kept_(index, own))
        part.cases.push_back({index, effect, condition(rule.guard, part.cases.empty()), label(rule)});
      if (rule.guard.always()) break;
    }
    return part;
  }

 private:
  static MeasuredLatex name(const std::string& text) { return {latex_name(text), latex_width(text)}; }

  static MeasuredLatex label(const Rule& rule) {
    constexpr double boldness = 1.25;
    const std::string bare = bare_label(rule);
    return {"(\\textbf{Rule " + escape_latex(bare) + "})", 3.5 + boldness * latex_width(bare)};
  }

  /// With the state as its last member, if the agent has memory.
  [[nodiscard]] MeasuredLatex tuple(std::vector<MeasuredLatex> members, int state) const {
    if (algorithm_.has_memory())
      members.push_back(state == any_state ? MeasuredLatex{any_state_letter(algorithm_), 1}
                                           : name(algorithm_.states[state]));
    MeasuredLatex whole{"(", 0.4};
    for (const MeasuredLatex& member : members) {
      whole.text += member.text + (&member == &members.back() ? ")" : ",");
      whole.width += member.width + 0.45;
    }
    return whole;
  }

  [[nodiscard]] MeasuredLatex condition(const Guard& guard, bool is_first) const {
    if (guard.always()) return is_first ? MeasuredLatex{} : MeasuredLatex{"\\textbf{otherwise}", 5};
    return {fmt::format("\\textbf{{{}}} ${}$", is_first ? "if" : "else if",
                        with_breaks_between_parentheses(write_guard(guard, syntax_))),
            3.5 + guard_width(guard, algorithm_)};
  }

  const Algorithm& algorithm_;
  const std::function<bool(int, int)>& is_kept_;
  GuardSyntax syntax_;
};

}  // namespace

std::string any_state_letter(const Algorithm& algorithm) {
  std::string letter = "q";
  while (std::ranges::count(algorithm.states, letter) + std::ranges::count(algorithm.colors, letter) > 0)
    letter = letter == "q" ? "z" : letter + "'";
  return letter;
}

std::vector<FunctionPart> rule_function(const Algorithm& algorithm,
                                        const std::function<bool(int, int)>& is_kept) {
  const FunctionWriter writer(algorithm, is_kept);
  std::vector<FunctionPart> parts;
  for (int own = 0; own < algorithm.color_count(); ++own) {
    const bool depends_on_state = std::ranges::any_of(algorithm.rules, [&](const Rule& rule) {
      return rule.in_state != any_state && (rule.modes() & modes_with(own)) != 0;
    });
    if (!depends_on_state) parts.push_back(writer.part_for(own, any_state));
    for (int state = 0; depends_on_state && state < algorithm.state_count(); ++state)
      parts.push_back(writer.part_for(own, state));
  }
  std::erase_if(parts, [](const FunctionPart& part) { return part.cases.empty(); });
  return parts;
}

}  // namespace crayon
