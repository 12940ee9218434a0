// Holds the verdict of each lane against one that is known.
#pragma once

#include <map>

#include "checker/check/lanes/lane_packing.hpp"
#include "checker/check/sweep/findings.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {

struct KnownStart {
  const Graph* graph;
  int node;
  bool holds;
};

struct LaneSetting {
  Reductions reductions;
  Numbering numbering = Numbering::breadth_first;
  bool keeps_trail = false;
};

inline std::vector<Instance> from_every_start(const std::vector<Graph>& graphs) {
  std::vector<Instance> batch;
  batch.reserve(graphs.size());
  for (const Graph& graph : graphs) batch.push_back({{graph}, graph.nodes()});
  return batch;
}

/// Tries each instruction set. Returns how many lanes one of them left undecided.
inline int check_lanes(const RuleTable& table, const std::vector<KnownStart>& starts,
                       const LaneSetting& setting) {
  std::map<std::pair<int, int>, LanePacking> packings;
  for (std::uint32_t index = 0; index < starts.size(); ++index) {
    const auto& [graph, node, holds] = starts[index];
    const int shared_start = setting.numbering == Numbering::as_given ? node : 0;
    packings.try_emplace({graph->size(), shared_start}, graph->size(), setting.numbering)
        .first->second.add(*graph, bit(node), index, true);
  }
  for (auto& [key, packing] : packings) packing.sort();
  ReducedRulesCache cache(table, setting.reductions);
  const ReducedRules& rules = *cache.up_to_degree(packings.rbegin()->first.first - 1);
  const auto group = std::make_unique<LaneGroup>();
  group->keeps_trail = setting.keeps_trail;
  int undecided = 0;
  for (const InstructionSet instructions : supported_instructions()) {
    const auto engine = make_lane_engine(instructions, {});
    for (const auto& [key, packing] : packings) {
      for (std::size_t index = 0; index < packing.groups(); ++index) {
        packing.fill(index, *group);
        const LaneOutcome outcome = engine->explore(rules, *group, {});
        for (std::size_t lane = 0; lane < packing.lanes_in(index); ++lane) {
          const KnownStart& start = starts[packing.owner(index, lane)];
          undecided += outcome.undecided.has(lane) ? 1 : 0;
          if (outcome.undecided.has(lane) || outcome.failed.has(lane) != start.holds) continue;
          FAIL(instruction_set_names[static_cast<int>(instructions)]
               << " is wrong on " << to_graph6(*start.graph) << " from " << start.node);
        }
      }
    }
  }
  return undecided / static_cast<int>(supported_instructions().size());
}

}  // namespace crayon::test
