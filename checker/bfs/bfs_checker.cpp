#include "checker/bfs/bfs_checker.hpp"

#include "generators/orbits.hpp"

namespace crayon {

std::vector<std::pair<int, int>> BfsChecker::representatives(const Graph& graph, NodeSet starts) const {
  std::vector<std::pair<int, int>> chosen;
  const std::vector<int> leaders =
      use_orbits_ && size_of(starts) > 1 ? orbit_leaders(graph) : std::vector<int>();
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

bool BfsChecker::holds_from(const Graph& graph, int start, Extent extent) {
  explore(space_, table_, graph, start, extent);
  left_first_color_ |= space_.doubtful_stops.size() > 0;
  if (space_.first_failure) return false;
  peeling_.peel(space_);
  return peeling_.acyclic() && missable_nodes(space_, peeling_) == 0;
}

std::optional<int> BfsChecker::failing_start(const Graph& graph, NodeSet starts) {
  for (const auto& [start, weight] : representatives(graph, starts)) {
    if (!holds_from(graph, start, Extent::until_failure)) return start;
  }
  return std::nullopt;
}

std::optional<int> BfsChecker::measure(const Graph& graph, NodeSet starts, Measurements& measurements) {
  std::optional<int> failing;
  measurements = {};
  fired_.assign(fired_.size(), false);
  for (const auto& [start, weight] : representatives(graph, starts)) {
    if (holds_from(graph, start, Extent::whole)) {
      measurements.longest = std::max(measurements.longest, peeling_.waves);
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
