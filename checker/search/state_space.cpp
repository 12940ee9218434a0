#include "checker/search/state_space.hpp"

#include "checker/search/parallel_expansion.hpp"

namespace crayon {
namespace {

template <int Words>
StateId find_or_add(const Expansion<Words>& expansion, const PackedConfiguration<Words>& wanted) {
  StateSpace& space = expansion.space;
  std::size_t slot = expansion.home_slot(wanted);
  for (; space.slots[slot] != 0; slot = expansion.next_slot(slot)) {
    if (expansion.key(space.slots[slot] - 1) == wanted) return space.slots[slot] - 1;
  }
  const auto id = static_cast<StateId>(expansion.size());
  space.keys.resize(space.keys.size() + Words);
  expansion.store(id, wanted);
  space.slots[slot] = id + 1;
  return id;
}

template <int Words>
void search(const Expansion<Words>& expansion, Extent extent, std::size_t parallel_width) {
  using Key = PackedConfiguration<Words>;
  StateSpace& space = expansion.space;
  space.words = Words;
  Key initial;
  initial.move_to(expansion.start);
  find_or_add(expansion, initial);

  std::optional<ParallelExpansion<Words>> parallel;
  while (space.expanded() < expansion.size() && !(extent == Extent::until_failure && space.first_failure)) {
    const StateId id = space.expanded();
    const std::size_t waiting = expansion.size() - id;
    if (waiting >= parallel_width) {
      space.limits.poll();
      if (!parallel) parallel.emplace(expansion);
      parallel->expand_slice(
          id, static_cast<StateId>(id + std::min(waiting, ParallelExpansion<Words>::widest_slice)));
      continue;
    }
    expansion.make_room(max_degree);
    expansion.record(id, expansion.expand(id, [&](const Key& next) {
      space.targets.push_back(find_or_add(expansion, next));
    }));
    space.first_edge.push_back(static_cast<std::uint32_t>(space.targets.size()));
  }
}

}  // namespace

void explore(StateSpace& space, const RuleTable& table, const Graph& graph, int start, Extent extent,
             std::size_t parallel_width) {
  // Successive searches are alike in size, so starting from the last one's saves most rehashing.
  space.slots.assign(std::bit_ceil(std::clamp<std::size_t>(4 * std::size_t{space.size()}, 256, 1 << 18)), 0);
  space.nodes = graph.size();
  space.keys.resize(0);
  space.first_edge.assign(1, 0);
  space.targets.resize(0);
  space.first_failure.reset();
  space.doubtful_stops.resize(0);
  space.fired.assign(table.algorithm().rules.size(), 0);

  if (graph.size() <= PackedConfiguration<1>::capacity)
    return search<1>({space, table, graph, start}, extent, parallel_width);
  if (graph.size() <= PackedConfiguration<2>::capacity)
    return search<2>({space, table, graph, start}, extent, parallel_width);
  if (graph.size() <= PackedConfiguration<3>::capacity)
    return search<3>({space, table, graph, start}, extent, parallel_width);
  search<5>({space, table, graph, start}, extent, parallel_width);
}

}  // namespace crayon
