#include "checker/bfs/walks.hpp"

#include "checker/bfs/cycles.hpp"
#include "checker/bfs/path_finder.hpp"
#include "checker/bfs/peeling.hpp"

namespace crayon {
namespace {

Walk walk_along(const StateSpace& space, const Path& path) {
  Walk walk;
  for (const StateId id : path) walk.nodes.push_back(space.position(id));
  return walk;
}

/// Among the nearest configurations on a cycle, takes the one with the shortest way round.
Walk shortest_loop(const StateSpace& space) {
  FlatArray<StateId> cycle(space.limits);
  label_cycles(space, cycle);
  PathFinder finder(space);
  const auto first_entry = static_cast<StateId>(
      std::ranges::find_if(cycle, [](StateId label) { return label != on_no_cycle; }) - cycle.begin());
  // Numbers are breadth-first, so each level is a range of them.
  StateId level_end = 1;
  for (StateId id = 0, next_end = 1; id < first_entry; ++id) {
    for (const StateId next : space.successors(id)) next_end = std::max(next_end, next + 1);
    if (id + 1 == level_end) level_end = next_end;
  }
  Path round;
  for (StateId entry = first_entry; entry < level_end; ++entry) {
    if (cycle[entry] == on_no_cycle) continue;
    const auto closes = [&](StateId id) { return std::ranges::count(space.successors(id), entry) > 0; };
    const Path found = finder.shortest(
        entry, closes, [&](StateId id) { return cycle[id] == cycle[entry]; },
        round.empty() ? PathFinder::any_length : round.size() - 1);
    if (!found.empty()) round = found;
  }
  Path path = finder.shortest_to(round.front());
  const std::size_t loop_from = path.size() - 1;
  path.insert(path.end(), round.begin() + 1, round.end());
  path.push_back(round.front());
  return {walk_along(space, path).nodes, loop_from};
}

Path shortest_finite_failure(const StateSpace& space, const Peeling& peeling) {
  PathFinder finder(space);
  Path best = space.first_failure ? finder.shortest_to(*space.first_failure) : Path();
  const auto is_doubtful = [&](StateId id) { return std::ranges::binary_search(space.doubtful_stops, id); };
  for (const int missed : Members(missable_nodes(space, peeling) & ~bit(space.position(0)))) {
    const Path found = finder.shortest(
        0, is_doubtful, [&](StateId id) { return space.position(id) != missed; },
        best.empty() ? PathFinder::any_length : best.size() - 1);
    if (!found.empty()) best = found;
  }
  return best;
}

}  // namespace

std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, int start,
                                     const Limits& limits) {
  StateSpace space(limits);
  Peeling peeling(limits);
  // Any shorter failure lies in the part explored before the first one. Only a cycle there needs the rest,
  // because a cycle through the rest might be nearer still.
  explore(space, table, graph, start, Extent::until_failure);
  peeling.peel(space);
  if (!peeling.acyclic() && space.expanded() < space.size()) {
    explore(space, table, graph, start, Extent::whole);
    peeling.peel(space);
  }
  const Path finite = shortest_finite_failure(space, peeling);
  if (!peeling.acyclic()) {
    Walk loop = shortest_loop(space);
    if (finite.empty() || loop.actions() < finite.size()) return loop;
  }
  return finite.empty() ? std::nullopt : std::optional(walk_along(space, finite));
}

Walk longest_walk(const RuleTable& table, const Graph& graph, int start, const Limits& limits) {
  StateSpace space(limits);
  Peeling peeling(limits);
  explore(space, table, graph, start, Extent::whole);
  peeling.peel(space);
  if (!peeling.acyclic()) return shortest_loop(space);
  FlatArray<std::uint32_t> remaining(limits);
  remaining.assign(space.size(), 0);
  for (std::size_t i = peeling.order.size(); i-- > 0;) {
    const StateId id = peeling.order[i];
    for (const StateId next : space.successors(id))
      remaining[id] = std::max(remaining[id], remaining[next] + 1);
  }
  Path path = {0};
  while (remaining[path.back()] > 0) {
    path.push_back(*std::ranges::max_element(space.successors(path.back()), {},
                                             [&](StateId id) { return remaining[id]; }));
  }
  return walk_along(space, path);
}

}  // namespace crayon
