#include "checker/check/bfs/bfs_checker.hpp"

#include "generators/orbits.hpp"

namespace crayon {

BfsChecker::BfsChecker(const RuleTable& table, const Limits& limits, ReducedRulesCache* reduced)
    : table_(table),
      space_(limits),
      peeling_(limits),
      lemma_bfs_(table, limits),
      reduced_(reduced),
      fired_(table.algorithm().rules.size()) {}

std::vector<std::pair<int, int>> BfsChecker::representatives(const Graph& graph, NodeSet starts) const {
  std::vector<std::pair<int, int>> chosen;
  const std::vector<int> leaders = reduced_ != nullptr && reduced_->reductions().orbits && size_of(starts) > 1
                                       ? orbit_leaders(graph)
                                       : std::vector<int>();
  for (const int start : Members(starts)) {
    const auto same_orbit = std::ranges::find_if(chosen, [&](const auto& earlier) {
      return !leaders.empty() && leaders[earlier.first] == leaders[start];
    });
    if (same_orbit == chosen.end()) {
      chosen.emplace_back(start, 1);
    } else {
      ++same_orbit->second;
    }
  }
  return chosen;
}

bool BfsChecker::holds_from(const Graph& graph, int start, const BfsOptions& options) {
  explore(space_, table_, graph, start, options);
  left_first_color_ |= space_.doubtful_stops.size() > 0;
  if (space_.first_failure) return false;
  peeling_.peel(space_);
  return peeling_.acyclic() && (options.detours || missable_nodes(space_, peeling_) == 0);
}

bool BfsChecker::holds_reduced(const Graph& graph, int start) {
  BfsOptions options{.extent = Extent::until_failure};
  if (reduced_ != nullptr && reduced_->reductions().twins) options.twins = Twins(graph, start);
  const ReducedRules* rules = reduced_ != nullptr && reduced_->reductions().detours
                                  ? reduced_->up_to_degree(graph.largest_degree(), space_.limits)
                                  : nullptr;
  if (rules != nullptr) {
    if (rules != detour_rules_) detours_.clear();
    detour_rules_ = rules;
    BfsOptions skipping = options;
    skipping.rules = rules;
    skipping.detours = [&]() -> Detours& { return detours_.local(*rules); };
    const bool holds = holds_from(graph, start, skipping);
    // Only the visits that were skipped tell whether nodes left in the first color were stood on.
    if (!holds || space_.doubtful_stops.size() == 0) return holds;
  }
  return holds_from(graph, start, options);
}

bool BfsChecker::keeps_lemmas(const Graph& graph, int start) {
  return !lemma_bfs_.shortest_breach(graph, LemmaState(start));
}

std::optional<int> BfsChecker::failing_start(const Graph& graph, NodeSet starts) {
  for (const auto& [start, weight] : representatives(graph, starts)) {
    if (!holds_reduced(graph, start) || !keeps_lemmas(graph, start)) return start;
  }
  return std::nullopt;
}

std::optional<int> BfsChecker::measure(const Graph& graph, NodeSet starts, Measurements& measurements) {
  std::optional<int> failing;
  measurements = {};
  fired_.assign(fired_.size(), false);
  for (const auto& [start, weight] : representatives(graph, starts)) {
    if (holds_from(graph, start, {}) && keeps_lemmas(graph, start)) {
      measurements.longest = std::max(measurements.longest, peeling_.waves);
      measurements.most_moves = std::max(measurements.most_moves, most_moves(space_, peeling_));
    } else if (!failing) {
      failing = start;
    }
    measurements.configurations += std::uint64_t{space_.size()} * weight;
    for (std::size_t rule = 0; rule < fired_.size(); ++rule) {
      if (space_.fired[rule] != 0) fired_[rule] = true;
    }
  }
  return failing;
}

}  // namespace crayon
