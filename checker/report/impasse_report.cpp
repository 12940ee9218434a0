#include "checker/report/impasse_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "checker/report/proof_sentences.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using prover::Situation;
using prover::Term;

/// One node of an obstacle. They are numbered from 0, the oldest first.
struct ShownNode {
  std::string color;
  std::vector<std::string> roles;
  std::vector<int> neighbors;
  std::vector<std::string> others;  ///< "2 path", for neighbors that are not shown
};

std::vector<ShownNode> shown_nodes(const Algorithm& algorithm, const prover::Obstacle& obstacle) {
  const Situation& situation = obstacle.situation;
  std::vector<ShownNode> shown(size_of(situation.present));
  for (const int slot : Members(situation.present)) {
    const Situation::Node& node = situation.nodes[slot];
    ShownNode& entry = shown.at(node.age);
    entry.color = algorithm.colors[prover::color_of(node.sort)];
    if (slot == situation.at(Term::agent)) entry.roles.emplace_back("agent");
    if (slot == situation.at(Term::start)) entry.roles.emplace_back("start");
    if (node.sort == prover::fresh_trait) entry.roles.emplace_back("fresh");
    for (const int other : Members(node.neighbors)) entry.neighbors.push_back(situation.nodes[other].age);
    std::ranges::sort(entry.neighbors);
    for (int sort = 0; sort < prover::sort_count; ++sort) {
      const int count = node.outside[sort];
      if (count > 0)
        entry.others.push_back(fmt::format("{}{} {}", count, count == obstacle.cap ? " or more" : "",
                                           sort == prover::fresh_trait ? "fresh" : algorithm.colors[sort]));
    }
  }
  return shown;
}

std::string doubt_of(const Algorithm& algorithm, const prover::Impasse& impasse) {
  const int rule = impasse.obstacle ? impasse.obstacle->rule : no_rule;
  const std::string named = rule == no_rule ? "" : proof_wording::rules_text(algorithm, {rule});
  switch (impasse.goal) {
    case prover::Goal::has_action:
      return rule == no_rule ? "some rule always applies" : named + " always finds its target";
    case prover::Goal::stops_on_start: return named + " stops only on the start";
    case prover::Goal::visits_all: return named + " stops only when all nodes are visited";
    case prover::Goal::ends: break;
  }
  return proof_wording::rules_text(algorithm, {impasse.looping_rules.begin(), impasse.looping_rules.end()}) +
         " cannot repeat for ever";
}

}  // namespace

std::string undecided_reason(const Algorithm& algorithm, const prover::ProveResult& result) {
  if (!result.impasse) return result.limit + " before any attempt at a proof had ended";
  const std::size_t left_out = result.impasse->atoms_left_out;
  return fmt::format("{}, and the prover could not show that {}{}", result.limit,
                     doubt_of(algorithm, *result.impasse),
                     left_out > 0 ? fmt::format("; it had room for {} conditions, and did without {} more",
                                                prover::Row::capacity, left_out)
                                  : "");
}

std::string obstacle_text(const Algorithm& algorithm, const prover::Obstacle& obstacle) {
  Table table("rllll");
  table.add({"node", "color", "is", "next to", "and to others"});
  for (int number = 0; const ShownNode& node : shown_nodes(algorithm, obstacle))
    table.add({std::to_string(number++), node.color, join(node.roles, ", "),
               fmt::format("{}", fmt::join(node.neighbors, ", ")), join(node.others, ", ")});
  return fmt::format(
      "It could not rule out this situation, in which {} applies{}. It may well be unreachable.\n"
      "These are some nodes of a graph, in the order in which they last changed color. A fresh node is one\n"
      "on which the agent has not acted.\n\n{}",
      obstacle.rule == no_rule ? "no rule" : proof_wording::rules_text(algorithm, {obstacle.rule}),
      algorithm.has_memory() ? " in state " + algorithm.states[obstacle.situation.memory] : "",
      table.text("  "));
}

nlohmann::ordered_json obstacle_json(const Algorithm& algorithm, const prover::Obstacle& obstacle) {
  nlohmann::ordered_json situation = {{"rule", nullptr}};
  if (obstacle.rule != no_rule) situation["rule"] = algorithm.rules[obstacle.rule].label;
  if (algorithm.has_memory()) situation["memory"] = algorithm.states[obstacle.situation.memory];
  for (const auto& [color, roles, neighbors, others] : shown_nodes(algorithm, obstacle))
    situation["nodes"].push_back(
        {{"color", color}, {"is", roles}, {"neighbors", neighbors}, {"other_neighbors", others}});
  return situation;
}

}  // namespace crayon
