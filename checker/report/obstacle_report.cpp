#include "checker/report/obstacle_report.hpp"

#include <fmt/format.h>

#include <map>
#include <nlohmann/json.hpp>

#include "algorithms/lemma_words.hpp"
#include "checker/report/proof_sentences.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// The nodes of an obstacle, numbered from 0: by age if that is known, and else with the way first.
class ShownStep {
 public:
  using Situation = prover::Situation;

  ShownStep(const Algorithm& algorithm, const prover::Obstacle& obstacle)
      : before(obstacle.situation), after(before), algorithm_(algorithm), obstacle_(obstacle) {
    for (const int slot : Members(before.present)) slots.push_back(slot);
    std::ranges::stable_sort(slots, {}, [&](int slot) {
      const Situation::Node& node = before.nodes[slot];
      if (has(prover::means::ages)) return size_of(node.elders);
      return contains(before.open, slot) ? size_of(node.way_before) : max_nodes;
    });
    if (has_step())
      after.advance(algorithm.rules[obstacle.rule], obstacle.next.value_or(before.at(logic::Term::agent)));
  }

  const Situation& before;
  Situation after;
  std::vector<int> slots;  ///< by number

  [[nodiscard]] bool has(prover::Means means) const { return (obstacle_.means & means) != 0; }
  [[nodiscard]] bool has_step() const { return obstacle_.rule != no_rule && !obstacle_.is_initial; }
  [[nodiscard]] int number_of(int slot) const {
    return static_cast<int>(std::ranges::find(slots, slot) - slots.begin());
  }
  [[nodiscard]] std::string color_of(const Situation& situation, int slot) const {
    return algorithm_.colors[situation.nodes[slot].color];
  }

  [[nodiscard]] std::vector<std::string> roles_of(const Situation& situation, int slot) const {
    std::vector<std::string> roles;
    if (slot == situation.at(logic::Term::agent)) roles.emplace_back("agent");
    if (slot == situation.at(logic::Term::start)) roles.emplace_back("start");
    if (has(prover::means::previous) && slot == situation.at(logic::Term::previous))
      roles.emplace_back("previous");
    std::ranges::copy(logic::adjectives_of(past_of(situation.sort_of(slot))), std::back_inserter(roles));
    return roles;
  }

  [[nodiscard]] std::vector<int> neighbors_of(int slot) const {
    std::vector<int> numbers;
    for (const int other : Members(before.nodes[slot].neighbors)) numbers.push_back(number_of(other));
    std::ranges::sort(numbers);
    return numbers;
  }

  /// "2 path", or in words "two more path nodes", for the neighbors that are not shown.
  [[nodiscard]] std::vector<std::string> others_of(int slot, bool in_words) const {
    std::map<logic::Sort, int> counts;
    for (const Situation::Others& some : before.nodes[slot].other_neighbors) counts[some.sort] += some.count;
    std::vector<std::string> phrases;
    for (const auto& [sort, count] : counts) {
      const bool is_fresh = (sort.flags & logic::is_used) == 0;
      const logic::Trait trait = is_fresh ? logic::fresh_node : past_of(sort) & logic::in_color(sort.color);
      const std::string or_more = count >= obstacle_.cap ? " or more" : "";
      constexpr std::array words = {"one", "two", "three", "four", "five", "six"};
      const std::string amount = count <= std::ssize(words) ? words[count - 1] : std::to_string(count);
      phrases.push_back(in_words ? amount + or_more + " " +
                                       proof_wording::nodes_with(
                                           algorithm_, trait, count == 1 ? "node" : "nodes", std::identity())
                                 : fmt::format("{}{} {}", count, or_more,
                                               is_fresh ? "fresh" : algorithm_.colors[sort.color]));
    }
    return phrases;
  }

 private:
  /// What is worth saying of it.
  [[nodiscard]] logic::Trait past_of(logic::Sort sort) const {
    logic::Trait trait = logic::fresh_node.allows(sort) ? logic::fresh_node : logic::any_node;
    if (has(prover::means::tree) && logic::open_node.allows(sort)) trait = trait & logic::open_node;
    if (has(prover::means::tree) && logic::left_node.allows(sort)) trait = trait & logic::left_node;
    if (has(prover::means::recency) && logic::recent_node.allows(sort)) trait = trait & logic::recent_node;
    return trait;
  }

  const Algorithm& algorithm_;
  const prover::Obstacle& obstacle_;
};

std::string node_table(const ShownStep& step) {
  const auto name = [](int number) { return "v" + std::to_string(number); };
  const auto described = [&](const prover::Situation& situation, int slot) {
    const std::vector<std::string> roles = step.roles_of(situation, slot);
    return printable(step.color_of(situation, slot)) + (roles.empty() ? "" : " (" + join(roles, ", ") + ")");
  };
  Table table("llll");
  table.add({"node", step.has_step() ? "before" : "color", step.has_step() ? "after" : "", "next to"});
  for (const int slot : step.slots) {
    std::vector<std::string> neighbors;
    for (const int number : step.neighbors_of(slot))
      neighbors.push_back(name(number) +
                          (step.slots[number] == step.before.nodes[slot].parent ? " (parent)" : ""));
    for (const std::string& phrase : step.others_of(slot, true)) neighbors.push_back(printable(phrase));
    const std::string before = described(step.before, slot);
    const std::string after = described(step.after, slot);
    table.add({name(step.number_of(slot)), before, after == before ? "" : after, join(neighbors, ", ")});
  }
  return table.text("  ");
}

std::string quoted_rule(const Algorithm& algorithm, int rule) {
  return algorithm.rules[rule].label + ": " + write_rule(algorithm, algorithm.rules[rule]);
}

}  // namespace

std::string obstacle_text(const Algorithm& algorithm, const prover::Obstacle& obstacle) {
  const ShownStep step(algorithm, obstacle);
  const std::string state =
      algorithm.has_memory() ? " in state " + printable(algorithm.states[step.before.memory]) : "";
  std::string text =
      step.has_step()
          ? fmt::format("It could not rule out this step{}, which may well be unreachable.\n\n  {}\n\n",
                        state, printable(quoted_rule(algorithm, obstacle.rule)))
      : obstacle.is_initial ? "It could not rule out this beginning, which may well be impossible.\n\n"
                            : "It could not rule out this situation" + state +
                                  ", where no rule applies. It may well be unreachable.\n\n";
  text += node_table(step) + "\nThese are only some nodes of a graph";
  text += step.has(prover::means::ages) ? ", in the order in which they last changed color." : ".";
  text += " A fresh node is one on\nwhich the agent has not acted.";
  if (step.has(prover::means::tree))
    text += " The open nodes are its way from the start, and the left ones were on it.";
  if (!obstacle.suggestion) return text + "\nNo short lemma tells this situation from those that do occur.\n";
  return text +
         "\n\nThis lemma would exclude it, and held in the executions that were tried. If you know why it "
         "holds, add\n"
         "it to the rules, with the lemmas that it needs:\n\n  " +
         printable(write_lemma(algorithm, *obstacle.suggestion)) + "\n";
}

nlohmann::ordered_json obstacle_json(const Algorithm& algorithm, const prover::Obstacle& obstacle) {
  const ShownStep step(algorithm, obstacle);
  nlohmann::ordered_json situation = {{"rule", nullptr}};
  if (step.has_step()) {
    situation["rule"] = algorithm.rules[obstacle.rule].label;
    situation["rule_text"] = quoted_rule(algorithm, obstacle.rule);
  }
  if (algorithm.has_memory()) {
    situation["memory"] = algorithm.states[step.before.memory];
    situation["memory_after"] = algorithm.states[step.after.memory];
  }
  for (const int slot : step.slots) {
    nlohmann::ordered_json node = {{"color", step.color_of(step.before, slot)},
                                   {"is", step.roles_of(step.before, slot)},
                                   {"color_after", step.color_of(step.after, slot)},
                                   {"is_after", step.roles_of(step.after, slot)},
                                   {"neighbors", step.neighbors_of(slot)},
                                   {"other_neighbors", step.others_of(slot, false)},
                                   {"other_neighbors_text", join(step.others_of(slot, true), ", ")}};
    if (const int parent = step.before.nodes[slot].parent; parent != prover::Situation::no_node)
      node["parent"] = step.number_of(parent);
    situation["nodes"].push_back(std::move(node));
  }
  if (obstacle.suggestion) situation["suggestion"] = write_lemma(algorithm, *obstacle.suggestion);
  return situation;
}

}  // namespace crayon
