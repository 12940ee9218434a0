#include "checker/check/bfs/loops.hpp"

#include "checker/check/bfs/cycles.hpp"
#include "checker/check/bfs/path_finder.hpp"

namespace crayon {
namespace {

/// The configurations on a cycle that are nearest to the initial one.
std::vector<StateId> nearest_entries(const StateSpace& space, const FlatArray<StateId>& cycle) {
  const auto first = static_cast<StateId>(
      std::ranges::find_if(cycle, [](StateId label) { return label != on_no_cycle; }) - cycle.begin());
  // Numbers are breadth-first, so each level is a range of them.
  StateId level_end = 1;
  for (StateId id = 0, next_end = 1; id < first; ++id) {
    for (const StateId next : space.successors(id)) next_end = std::max(next_end, next + 1);
    if (id + 1 == level_end) level_end = next_end;
  }
  std::vector<StateId> entries;
  for (StateId id = first; id < level_end; ++id) {
    if (cycle[id] != on_no_cycle) entries.push_back(id);
  }
  return entries;
}

/// Without its last step, which closes it. Empty if none has at most `longest` actions.
template <class Allowed>
Path round_from(const StateSpace& space, PathFinder& finder, StateId entry, const Allowed& is_allowed,
                std::size_t longest) {
  const auto closes = [&](StateId id) { return std::ranges::count(space.successors(id), entry) > 0; };
  return finder.shortest(entry, closes, is_allowed, longest);
}

/// Follows a path of sorted configurations on the graph itself, adding to `nodes`. Returns where it ends.
Configuration unsort(const StateSpace& space, const Path& path, const RuleTable& table, const Graph& graph,
                     const Twins& twins, std::vector<int>& nodes) {
  Configuration current = space.configuration(0);
  nodes.push_back(current.position());
  for (const StateId id : std::span(path).subspan(1)) {
    const Action action = act(table, graph, current);
    current.enter_mode(action.mode);
    for (const int node : Members(action.next)) {
      current.move_to(node);
      if (twins.sorted(current) == space.configuration(id)) break;
    }
    nodes.push_back(current.position());
  }
  return current;
}

}  // namespace

Walk shortest_loop(const StateSpace& space, const RuleTable& table, const Graph& graph, const Twins& twins) {
  FlatArray<StateId> cycle(space.limits);
  label_cycles(space, cycle);
  PathFinder finder(space);
  StateId best_entry = 0;
  std::vector<int> best_round;
  for (const StateId entry : nearest_entries(space, cycle)) {
    const std::size_t longest = best_round.empty() ? PathFinder::any_length : best_round.size() - 1;
    Path round = round_from(
        space, finder, entry, [&](StateId id) { return cycle[id] == cycle[entry]; }, longest);
    StateSpace around(space.limits);
    if (!round.empty() && twins.any()) {
      // That round may end with twins exchanged. The true one is sought with the twins that it cannot tell
      // apart.
      std::vector<int> way_in;
      const Configuration origin = unsort(space, finder.shortest_to(entry), table, graph, twins, way_in);
      explore(around, table, graph, space.position(0),
              {.extent = Extent::until_return, .twins = twins.fixing(origin), .origin = origin});
      PathFinder around_finder(around);
      round = round_from(
          around, around_finder, 0, [](StateId) { return true; }, longest);
    }
    if (round.empty()) continue;
    best_entry = entry;
    best_round.clear();
    for (const StateId id : round) best_round.push_back((twins.any() ? around : space).position(id));
  }
  Walk walk;
  unsort(space, finder.shortest_to(best_entry), table, graph, twins, walk.nodes);
  walk.loop_from = walk.nodes.size() - 1;
  walk.nodes.insert(walk.nodes.end(), best_round.begin() + 1, best_round.end());
  walk.nodes.push_back(best_round.at(0));
  return walk;
}

}  // namespace crayon
