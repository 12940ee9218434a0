// Lays a rule function out on pages: in the paper's `cases` where those fit, and else as a list.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "algorithms/absent_targets.hpp"
#include "algorithms/rule_label.hpp"
#include "checker/report/algorithm_views.hpp"
#include "checker/report/escape.hpp"
#include "checker/report/proof_sentences.hpp"
#include "checker/report/rule_function.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using FunctionParts = std::vector<FunctionPart>;

std::string name_list(const std::vector<std::string>& names) {
  std::vector<std::string> shown;
  for (const std::string& name : names) shown.push_back(latex_name(name));
  return join(shown, ", ");
}

/// All that the function's meaning depends on.
std::string setting_of(const Algorithm& algorithm, const FunctionParts& parts) {
  constexpr std::array<std::string_view, 3> absent_effects = {"stops", "fails", "stays where it is"};
  std::string text = fmt::format("The colors of {} are {}.\nThe initial color of all nodes is {}.\n",
                                 escape_latex(algorithm.name), name_list(algorithm.colors),
                                 latex_name(algorithm.colors[first_color]));
  if (algorithm.has_memory()) {
    text += fmt::format("The agent's states are {}.\nIts initial state is {}.\n", name_list(algorithm.states),
                        latex_name(algorithm.states.front()));
    if (std::ranges::any_of(parts, &FunctionPart::is_for_any_state))
      text += fmt::format("The letter ${}$ stands for any state.\n", any_state_letter(algorithm));
  }
  text += "$M$ is the multiset of the neighbors' colors.\n";
  if (!absent_mode_can_matter(algorithm)) return text;
  const auto mode = static_cast<std::size_t>(algorithm.absent);
  return text + fmt::format(
                    "If a rule moves to a color that no neighbor has, the agent paints its node and {} "
                    "(\\texttt{{absent {}}}).\n",
                    absent_effects[mode], absent_mode_names[mode]);
}

/// A sentence for each rule that is in no part.
std::string rules_left_out(const Algorithm& algorithm, const FunctionParts& parts) {
  std::vector<bool> is_shown(algorithm.rules.size());
  for (const FunctionPart& part : parts) {
    for (const FunctionCase& one : part.cases) is_shown[one.rule] = true;
  }
  std::string text;
  for (int index = 0; index < algorithm.rule_count(); ++index) {
    const Rule& rule = algorithm.rules[index];
    if (!is_shown[index])
      text += fmt::format(
          "\\noindent\\textbf{{Rule {}}} (line {}) is left out: an earlier rule always applies.\\par\n",
          escape_latex(bare_label(rule)), rule.line);
  }
  return text;
}

/// The label is flush right, on a line of its own if need be.
std::string condition_and_label(const FunctionCase& one) {
  constexpr double widest_unbroken = 12;
  const std::string& label = one.label.text;
  return fmt::format("{}\\quad\\hspace*{{\\fill}}{}", one.condition.text,
                     one.label.width <= widest_unbroken ? "\\mbox{" + label + "}" : label);
}

/// The columns of the `cases`, in em.
struct CaseColumns {
  /// Of "=", the brace, and the space around them and after the effect.
  static constexpr double gaps = 4;
  double head = 0, effect = 0;

  explicit CaseColumns(const FunctionParts& parts) {
    for (const FunctionPart& part : parts) {
      head = std::max(head, part.head.width);
      for (const FunctionCase& one : part.cases) effect = std::max(effect, one.effect.width);
    }
  }
  [[nodiscard]] double before_condition() const { return head + effect + gaps; }
};

/// Whether each part is sure to fit a page of the article class, since no page breaks inside `cases`.
bool fits_cases(const Algorithm& algorithm, const FunctionParts& parts) {
  constexpr double line_width = 34;
  constexpr double most_lines = 30;
  constexpr double least_filled = 0.6;  // of a line, on average
  constexpr double around_color = 5;
  const double room = line_width - CaseColumns(parts).before_condition();
  const auto is_too_wide = [&](const std::string& color) { return latex_width(color) + around_color > room; };
  if (std::ranges::any_of(algorithm.colors, is_too_wide)) return false;
  for (const FunctionPart& part : parts) {
    double lines = 0;
    for (const FunctionCase& one : part.cases) {
      if (one.label.width > room) return false;
      lines += std::ceil((one.condition.width + one.label.width) / (least_filled * room));
    }
    if (lines > most_lines) return false;
  }
  return true;
}

std::string as_cases(const FunctionParts& parts) {
  const CaseColumns columns(parts);
  std::vector<std::string> equations;
  for (const FunctionPart& part : parts) {
    std::vector<std::string> rows;
    for (const FunctionCase& one : part.cases)
      rows.push_back(fmt::format("\\crayoncase{{{}}}{{{}}}", one.effect.text, condition_and_label(one)));
    const bool has_cases = !part.cases.front().condition.text.empty();
    equations.push_back(
        part.head.text + " &=\n" +
        (has_cases ? "\\begin{cases}\n" + join(rows, "\\\\\n") + "\n\\end{cases}" : rows.front()));
  }
  return fmt::format(
      "\\def\\crayoncase#1#2{{\\makebox[{:.1f}em][l]{{$#1$}}"
      "\\parbox[t]{{\\dimexpr\\linewidth-{:.1f}em}}{{\\raggedright#2\\strut}}}}\n"
      "\\allowdisplaybreaks\n\\begin{{align*}}\n{}\n\\end{{align*}}\n",
      columns.effect + 0.5, columns.before_condition(), join(equations, "\\\\\n"));
}

/// No name holds a comma.
std::string breakable(const MeasuredLatex& tuple) {
  const std::vector<std::string_view> members = split(tuple.text, ",");
  return join({members.begin(), members.end()}, ",\\allowbreak ");
}

/// Plain paragraphs, which break anywhere.
std::string as_list(const FunctionParts& parts) {
  std::string text =
      "\\par\\raggedright\n\\def\\crayoncase#1#2{\\hangindent4em\\noindent\\hspace*{2em}$#1$\\quad#2\\par}\n";
  for (const FunctionPart& part : parts) {
    text += fmt::format("\\medskip\\noindent${} =$\\par\\nopagebreak\n", breakable(part.head));
    for (const FunctionCase& one : part.cases)
      text += fmt::format("\\crayoncase{{{}}}{{{}}}\n", breakable(one.effect), condition_and_label(one));
  }
  return text + "\\medskip\n";
}

std::string stated_lemmas_latex(const Algorithm& algorithm) {
  if (algorithm.lemmas.empty()) return "";
  std::string text = "\\par\\raggedright\\noindent Its rule file states these lemmas.\\par\n";
  for (const logic::StatedLemma& stated : algorithm.lemmas)
    text += fmt::format("\\hangindent4em\\noindent\\hspace*{{2em}}\\texttt{{{}}}\\par\n",
                        escape_latex(write_lemma(algorithm, stated.lemma)));
  return text;
}

/// Names the colors on which the agent never acts, and the other cases of the whole function that never
/// arise.
std::string unreachable_cases(const prover::Proof& proof, const FunctionParts& whole) {
  const Algorithm& algorithm = proof.algorithm;
  ColorSet idle_colors = first_bits(algorithm.color_count());
  for (const auto& [rule, firing] : proof.successions.firings) idle_colors &= ~firing.own_colors;
  std::map<int, ColorSet> idle_cases;
  for (const FunctionPart& part : whole) {
    for (const FunctionCase& one : part.cases) {
      if (!contains(idle_colors, part.own) && !proof.successions.may_fire(one.rule, part.own))
        idle_cases[one.rule] |= bit(part.own);
    }
  }
  const auto on = [&](ColorSet colors) {
    return " on " + proof_wording::a_node_with(algorithm, logic::in_colors(colors), "node", latex_name);
  };
  std::vector<std::string> facts;
  if (idle_colors != 0) facts.push_back("the agent never acts" + on(idle_colors));
  for (const auto& [rule, colors] : idle_cases)
    facts.push_back(
        fmt::format("rule {} never fires{}", latex_name(bare_label(algorithm.rules[rule])), on(colors)));
  if (facts.empty()) return "";
  return fmt::format("\\noindent It is proved that, on every {}, {}. So {} left out.\\par\n",
                     escape_latex(proof.family.members(false)), proof_wording::listed(facts),
                     facts.size() == 1 && size_of(idle_colors) < 2 ? "that case is" : "these cases are");
}

std::string function_latex(const Algorithm& algorithm, const prover::Proof* proof) {
  const FunctionParts whole = rule_function(algorithm, [](int, int) { return true; });
  const FunctionParts parts = proof == nullptr ? whole : rule_function(algorithm, [&](int rule, int own) {
    return proof->successions.may_fire(rule, own);
  });
  // With these penalties, a guard breaks between its conditions rather than inside one.
  return fmt::format(
      "% The rule function of {}; needs \\usepackage{{amsmath}}.\n"
      "\\par\\begingroup\\emergencystretch=\\linewidth\\relpenalty=9000 \\binoppenalty=0\n"
      "\\noindent {}{}{}{}\\par\\endgroup\n",
      escape_latex(algorithm.name), setting_of(algorithm, parts),
      fits_cases(algorithm, parts) ? as_cases(parts) : as_list(parts),
      rules_left_out(algorithm, whole) + (proof == nullptr ? "" : unreachable_cases(*proof, whole)),
      stated_lemmas_latex(algorithm));
}

}  // namespace

std::string algorithm_latex(const Algorithm& algorithm) { return function_latex(algorithm, nullptr); }

std::string algorithm_latex(const prover::Proof& proof) { return function_latex(proof.algorithm, &proof); }

}  // namespace crayon
