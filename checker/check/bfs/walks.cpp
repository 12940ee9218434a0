#include "checker/check/bfs/walks.hpp"

#include "checker/check/bfs/lemma_bfs.hpp"
#include "checker/check/bfs/loops.hpp"
#include "checker/check/bfs/path_finder.hpp"
#include "checker/check/bfs/peeling.hpp"

namespace crayon {
namespace {

Walk walk_along(const StateSpace& space, const Path& path) {
  Walk walk;
  for (const StateId id : path) walk.nodes.push_back(space.position(id));
  return walk;
}

Path shortest_finite_failure(const StateSpace& space, const Peeling& peeling, NodeSet visited) {
  PathFinder finder(space);
  Path best = space.first_failure ? finder.shortest_to(*space.first_failure) : Path();
  const auto is_doubtful = [&](StateId id) { return std::ranges::binary_search(space.doubtful_stops, id); };
  for (const int missed : Members(missable_nodes(space, peeling) & ~visited)) {
    const Path found = finder.shortest(
        0, is_doubtful, [&](StateId id) { return space.position(id) != missed; },
        best.empty() ? PathFinder::any_length : best.size() - 1);
    if (!found.empty()) best = found;
  }
  return best;
}

/// Lemmas aside.
std::optional<Walk> shortest_failure_of_rules(const RuleTable& table, const Graph& graph, int start,
                                              const Snapshot& from, const Limits& limits) {
  const Twins twins = Twins(graph, start).fixing(from.configuration, from.visited);
  StateSpace space(limits);
  Peeling peeling(limits);
  const auto explore_to = [&](Extent extent, bool sorted) {
    explore(space, table, graph, start,
            {.extent = extent, .twins = twins, .sorts_twins = sorted, .origin = from.configuration});
    peeling.peel(space);
  };
  // Any shorter failure lies in the part explored before the first one.
  explore_to(Extent::until_failure, false);
  const Path path = shortest_finite_failure(space, peeling, from.visited);
  std::optional<Walk> finite = path.empty() ? std::nullopt : std::optional(walk_along(space, path));
  // A cycle shows early only with twins sorted. One there needs the rest, where another might be nearer
  // still.
  if (twins.any() && (finite || !peeling.acyclic())) explore_to(Extent::until_failure, true);
  if (peeling.acyclic()) return finite;
  if (space.expanded() < space.size()) explore_to(Extent::whole, twins.any());
  Walk loop = shortest_loop(space, table, graph, twins);
  return finite && finite->actions() <= loop.actions() ? finite : loop;
}

}  // namespace

std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, int start,
                                     const Limits& limits) {
  return shortest_failure(table, graph, LemmaState(start), bit(start), limits);
}

std::optional<Walk> shortest_failure(const RuleTable& table, const Graph& graph, const LemmaState& from,
                                     NodeSet visited, const Limits& limits) {
  const Snapshot snapshot{from.configuration(graph.size()), visited};
  const std::optional<Walk> of_rules = shortest_failure_of_rules(table, graph, from.start, snapshot, limits);
  const std::size_t most_actions = of_rules ? of_rules->actions() - 1 : LemmaBfs::any_length;
  const std::optional<Walk> of_lemmas = LemmaBfs(table, limits).shortest_breach(graph, from, most_actions);
  return of_lemmas ? of_lemmas : of_rules;
}

Walk longest_walk(const RuleTable& table, const Graph& graph, int start, const Limits& limits) {
  const Twins twins(graph, start);
  StateSpace space(limits);
  Peeling peeling(limits);
  explore(space, table, graph, start, {.twins = twins});
  peeling.peel(space);
  if (!peeling.acyclic()) {
    if (twins.any()) explore(space, table, graph, start, {.twins = twins, .sorts_twins = true});
    return shortest_loop(space, table, graph, twins);
  }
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
