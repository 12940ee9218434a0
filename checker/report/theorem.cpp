#include "checker/report/theorem.hpp"

#include <fmt/format.h>

#include "algorithms/absent_targets.hpp"
#include "generators/formats/class_reader.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

// What holds under `absent fail` makes no such move, and so holds in the paper's model too.
constexpr std::string_view stay_proviso = ", if a move to an absent color is a stay";

}  // namespace

TheoremText::TheoremText(const Algorithm& algorithm, GraphFamily family)
    : name_(algorithm.name), first_color_(algorithm.colors[first_color]), family_(family) {
  if (algorithm.has_memory()) first_state_ = algorithm.states[0];
  if (absent_mode_can_matter(algorithm)) absent_ = absent_mode_names[static_cast<int>(algorithm.absent)];
}

TheoremText::TheoremText(const proof_checker::Theorem& checked)
    : name_(checked.name),
      first_color_(checked.colors[0]),
      absent_(checked.absent),
      family_(class_named(checked.graph_class), checked.max_degree.value_or(GraphFamily::unbounded)) {
  if (!checked.states.empty()) first_state_ = checked.states[0];
}

std::string TheoremText::setting(const proof_wording::NameStyle& style) const {
  std::string text = "Graphs are finite, simple and connected. ";
  if (std::ranges::count(family_.graph_class.parts(), ClassPart::Kind::forbidden, &ClassPart::kind) > 0)
    text += "A subgraph need not be induced. A graph with no usual name is written in graph6. ";
  text += "At first every node has the color " + style(printable(first_color_));
  if (first_state_) text += ", and the agent is in the state " + style(printable(*first_state_));
  text += ". ";
  if (absent_) {
    text += fmt::format("A move to an absent color, one that no neighbor has, is a {}. ",
                        absent_ == "fail" ? "failure" : *absent_);
  }
  return text +
         "A table holds on a graph if, from every start and whichever neighbors the adversary picks, the "
         "agent "
         "visits all nodes and stops on its start.";
}

std::string TheoremText::sentence() const {
  return fmt::format("{} holds on every {}, of any size{}.", printable(name_), family_.members(false),
                     absent_ == "stay" ? stay_proviso : "");
}

std::string absent_proviso(const Algorithm& algorithm) {
  return std::string(algorithm.absent == AbsentMode::stay && absent_mode_can_matter(algorithm) ? stay_proviso
                                                                                               : "");
}

std::string checked_table(const proof_checker::Theorem& checked) {
  Table rules("llll");
  for (const auto& [line, label, subject, guard, effect] : checked.rules) {
    rules.add({printable(label) + ":", printable(subject), guard.empty() ? "" : "if " + printable(guard),
               "-> " + printable(effect)});
  }
  std::string lemmas = checked.stated_lemmas.empty() ? "" : "\n";
  for (const std::string& lemma : checked.stated_lemmas) lemmas += printable(lemma) + "\n";
  return fmt::format("algorithm {}\ncolors {}\n{}class {}\nabsent {}\n\n{}", printable(checked.name),
                     printable(join(checked.colors, " ")),
                     checked.states.empty() ? "" : "memory " + printable(join(checked.states, " ")) + "\n",
                     checked.graph_class, checked.absent, rules.text() + lemmas);
}

}  // namespace crayon
