#include "checker/report/narration.hpp"

#include <fmt/format.h>

#include "algorithms/lemma_words.hpp"
#include "algorithms/rule_label.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

const std::string& own_color(const Execution& execution, const Step& step) {
  return execution.algorithm.colors[step.before.configuration.color(step.at())];
}

/// ", in state wiping", or nothing.
std::string state_clause(const Execution& execution, const Step& step) {
  return execution.algorithm.has_memory() ? ", in state " + state_name(execution, step.before) : "";
}

std::string state_change(const Execution& execution, const Step& step) {
  const int next = state_in(step.action.mode);
  return next == step.before.configuration.state()
             ? ""
             : "; the state becomes " + execution.algorithm.states[next];
}

std::string breach_clause(const Execution& execution, const Breach& breach) {
  std::vector<std::string> nodes;
  for (int term = 0; term < logic::term_count; ++term) {
    if (const std::optional<int> node = breach.nodes[term])
      nodes.push_back(fmt::format("{} = {}", logic::term_words[term], execution.named.name(*node)));
  }
  return fmt::format(
      "breaks the lemma on line {} {}{}{}", execution.algorithm.lemmas[breach.lemma].line,
      execution.steps.empty() ? "at the beginning" : "after " + counted(execution.steps.size(), "action"),
      nodes.empty() ? "" : ", with " + join(nodes, ", "),
      breach.assumed_order.empty() ? "" : ", for some order of the untouched nodes");
}

/// The lemma, the state that breaks it, and the order that this takes.
std::string breach_text(const Execution& execution, const Breach& breach) {
  const Algorithm& algorithm = execution.algorithm;
  const NamedGraph& named = execution.named;
  const Configuration& last = execution.current.configuration;
  std::string text = fmt::format(
      "The agent is now on node {}{}, and this lemma is broken:\n\n  {}\n\n", named.name(last.position()),
      algorithm.has_memory() ? " in state " + state_name(execution, execution.current) : "",
      printable(write_lemma(algorithm, algorithm.lemmas[breach.lemma].lemma)));
  Table table("lll");
  table.add({"node", "color", "in the lemma"});
  for (const int node : Members(named.graph.nodes()))
    table.add({named.name(node), algorithm.colors[last.color(node)], terms_for(execution, node)});
  text += table.text("  ");
  std::vector<std::string> pairs;
  for (const auto& [older, younger] : breach.assumed_order)
    pairs.push_back(named.name(older) + " is older than " + named.name(younger));
  if (pairs.empty()) return text;
  return text +
         "\nA lemma must hold for every order of the nodes whose color has never changed.\nThis one breaks "
         "if " +
         join(pairs, ", and ") + ".\n";
}

std::string outcome_clause(const Execution& execution) {
  if (execution.breach) return breach_clause(execution, *execution.breach);
  const NamedGraph& named = execution.named;
  const Step& last = execution.steps.back();
  const std::string at = named.name(last.at());
  const std::string actions = counted(execution.steps.size(), "action");
  if (!execution.failure) return fmt::format("visits every node and stops on its start after {}", actions);
  const NodeSet missed = named.graph.nodes() & ~execution.current.visited;
  switch (*execution.failure) {
    case Failure::unvisited:
      return fmt::format("stops on node {} after {} without having visited node{} {}", at, actions,
                         size_of(missed) > 1 ? "s" : "", named.list(missed));
    case Failure::wrong_stop: return fmt::format("stops on node {} after {}, not on its start", at, actions);
    case Failure::never_stops:
      if (*execution.loop_from + 1 == execution.steps.size())
        return fmt::format("never stops: step {} repeats for ever", execution.steps.size());
      return fmt::format("never stops: steps {} to {} can repeat for ever", *execution.loop_from + 1,
                         execution.steps.size());
    case Failure::no_rule:
      return fmt::format("has no rule at step {}{}: node {} is {} and sees {}", execution.steps.size(),
                         state_clause(execution, last), at, own_color(execution, last),
                         describe_seen(execution, last));
    case Failure::absent_color: {
      const Rule& rule = execution.algorithm.rules[last.action.rule];
      return fmt::format("moves to {} by rule {} at step {}, but no neighbor of node {} has that color",
                         execution.algorithm.colors[rule.target], bare_label(rule), execution.steps.size(),
                         at);
    }
    case Failure::broken_lemma: break;
  }
  return "";
}

}  // namespace

std::string outcome_sentence(const Execution& execution) {
  return fmt::format("Started on node {}, {} {}.", execution.named.name(execution.start),
                     execution.algorithm.name, outcome_clause(execution));
}

std::string culprit_of(const Execution& execution) {
  return (execution.breach ? "A lemma of " : "") + execution.algorithm.name;
}

std::string terms_for(const Execution& execution, int node) {
  std::vector<std::string> terms;
  for (int term = 0; execution.breach && term < logic::term_count; ++term) {
    if (execution.breach->nodes[term] == node) terms.emplace_back(logic::term_words[term]);
  }
  return join(terms, ", ");
}

std::string precondition_sentence(const Execution& execution) {
  const GraphClass precondition = execution.algorithm.graph_class;
  const auto witness = find_witness(precondition, execution.named.graph);
  if (!execution.failure || !witness) return "";
  return fmt::format("This graph is outside the class {}, so {} promises nothing here: {}.",
                     name_of(precondition), execution.algorithm.name, describe(*witness, execution.named));
}

std::string state_name(const Execution& execution, const Snapshot& snapshot) {
  return execution.algorithm.has_memory() ? execution.algorithm.states[snapshot.configuration.state()] : "";
}

std::string describe_seen(const Execution& execution, const Step& step) {
  const ColorCounts counts = observe(execution.named.graph, step.before.configuration);
  std::vector<std::string> parts;
  for (int color = 0; color < execution.algorithm.color_count(); ++color) {
    if (counts[color] > 0)
      parts.push_back(execution.algorithm.colors[color] +
                      (counts[color] > 1 ? fmt::format("×{}", counts[color]) : ""));
  }
  return parts.empty() ? "nothing" : join(parts, ", ");
}

std::string describe_move(const Execution& execution, const Step& step) {
  if (step.action.rule == no_rule) return "no rule matches";
  const Rule& rule = execution.algorithm.rules[step.action.rule];
  std::string target = execution.algorithm.target_name(rule.target);
  if (!rule.moves()) return target;
  if (!step.next || *step.next == step.at()) {
    return fmt::format("{}: no neighbor is {}",
                       absent_mode_names[static_cast<int>(execution.algorithm.absent)], target);
  }
  const std::string move = fmt::format("move to {} ({})", execution.named.name(*step.next), target);
  return step.is_choice() ? move + "; the adversary chose among " + execution.named.list(step.action.next)
                          : move;
}

std::string step_sentence(const Execution& execution, const Step& step) {
  const std::string seen = fmt::format(
      "Node {} is {} and sees {}{}", execution.named.name(step.at()), own_color(execution, step),
      describe_seen(execution, step),
      execution.algorithm.has_memory() ? "; the state is " + state_name(execution, step.before) : "");
  if (step.action.rule == no_rule) return seen + ". No rule matches.";
  return fmt::format("{}. Rule {}: paint {}, {}{}.", seen,
                     bare_label(execution.algorithm.rules[step.action.rule]),
                     execution.algorithm.colors[step.action.paint()], describe_move(execution, step),
                     state_change(execution, step));
}

std::string list_edges(const NamedGraph& named) {
  std::vector<std::string> edges;
  for (const auto& [a, b] : named.graph.edges()) edges.push_back(named.name(a) + "-" + named.name(b));
  return edges.empty() ? "none" : join(edges, " ");
}

std::vector<std::vector<std::string>> step_table(const Execution& execution) {
  const Algorithm& algorithm = execution.algorithm;
  std::vector<std::vector<std::string>> rows;
  const auto add = [&](std::vector<std::string> cells) {
    if (!algorithm.has_memory()) cells.erase(cells.begin() + 2);
    rows.push_back(std::move(cells));
  };
  add({"step", "at", "state", "color", "sees", "rule", "paints", "then"});
  for (std::size_t index = 0; index < execution.steps.size(); ++index) {
    const Step& step = execution.steps[index];
    const bool has_rule = step.action.rule != no_rule;
    add({(execution.loop_from == index ? "loop> " : "") + std::to_string(index + 1),
         execution.named.name(step.at()), state_name(execution, step.before), own_color(execution, step),
         describe_seen(execution, step), has_rule ? algorithm.rules[step.action.rule].label : "-",
         has_rule ? algorithm.colors[step.action.paint()] : "-",
         describe_move(execution, step) + state_change(execution, step)});
  }
  return rows;
}

std::string render_text(const Execution& execution) {
  std::string text = fmt::format("{}: {}\n", execution.failure ? name_of(*execution.failure) : "success",
                                 outcome_sentence(execution));
  if (const std::string note = precondition_sentence(execution); !note.empty()) text += note + "\n";
  text += fmt::format("\ngraph6: {}  ({})\nedges:  {}\n\n", to_graph6(execution.named.graph),
                      counted(execution.named.graph.size(), "node"), list_edges(execution.named));
  Table table("rlllllll");
  for (const std::vector<std::string>& row : step_table(execution)) table.add(row);
  if (!execution.steps.empty()) text += table.text() + (execution.breach ? "\n" : "");
  if (execution.breach) text += breach_text(execution, *execution.breach);
  if (execution.loop_from)
    text += fmt::format("The configuration is now the one before step {}.\n", *execution.loop_from + 1);
  return text;
}

}  // namespace crayon
