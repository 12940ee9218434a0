#include "checker/report/appendix/life_cycle.hpp"

#include <fmt/format.h>

#include "algorithms/rule_label.hpp"
#include "checker/prove/prove.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct Repainting {
  int rule = 0, own = 0, paint = 0;
  bool is_seen = false;
};

/// Those of the table, but for the ones that are proved impossible.
std::vector<Repainting> possible_repaintings(const Algorithm& algorithm, const Limits& limits) {
  const std::vector<ColorSet> seen =
      prover::sampled_firings(RuleTable(algorithm), algorithm.graph_class, limits);
  std::vector<Repainting> repaintings;
  for (int index = 0; index < algorithm.rule_count(); ++index) {
    const Rule& rule = algorithm.rules[index];
    for (int own = 0; own < algorithm.color_count(); ++own) {
      if (own != rule.paint && (rule.own == any_color || rule.own == own))
        repaintings.push_back({index, own, rule.paint, contains(seen[index], own)});
    }
  }
  if (std::ranges::all_of(repaintings, &Repainting::is_seen)) return repaintings;
  if (const std::optional<prover::Proof> proof = quick_proof(algorithm, limits))
    std::erase_if(repaintings,
                  [&](const Repainting& one) { return !proof->successions.may_fire(one.rule, one.own); });
  return repaintings;
}

}  // namespace

std::optional<prover::Proof> quick_proof(const Algorithm& algorithm, const Limits& limits) {
  std::optional<prover::Proof> proof =
      prover::prove(algorithm,
                    {.family = algorithm.graph_class, .seconds = 10, .limits = limits, .most_rounds = 2})
          .proof;
  limits.poll();
  return proof;
}

Diagram life_cycle(const Algorithm& algorithm, const Limits& limits) {
  const std::vector<Repainting> repaintings = possible_repaintings(algorithm, limits);
  std::array<ColorSet, max_colors> becomes{};
  for (const Repainting& one : repaintings) becomes[one.own] |= bit(one.paint);
  const ColorSet colors = reachable(becomes, first_color, first_bits(max_colors));
  Diagram diagram;
  for (const int color : Members(colors))
    diagram.nodes.push_back({algorithm.colors[color], swatch_of(color), color == first_color});
  bool has_doubts = false;
  for (const int own : Members(colors)) {
    for (const int paint : Members(becomes[own])) {
      std::vector<std::string> labels;
      bool is_seen = false;
      for (const Repainting& one : repaintings) {
        if (one.own != own || one.paint != paint) continue;
        const std::string label = bare_label(algorithm.rules[one.rule]) + (one.is_seen ? "" : "?");
        if (std::ranges::count(labels, label) == 0) labels.push_back(label);
        is_seen = is_seen || one.is_seen;
        has_doubts = has_doubts || !one.is_seen;
      }
      diagram.arrows.push_back({size_of(colors & first_bits(own)), size_of(colors & first_bits(paint)),
                                join(labels, ", "), !is_seen});
    }
  }
  diagram.caption = fmt::format(
      "The life cycle of a node's color under {}, on {}. The double ring is the first color. An arrow is a "
      "repainting that happens, with its rules.{}",
      algorithm.name, GraphFamily(algorithm.graph_class).members(),
      has_doubts
          ? " A dashed arrow, or a rule with a question mark, was neither seen in an execution nor ruled out."
          : "");
  return diagram;
}

}  // namespace crayon
