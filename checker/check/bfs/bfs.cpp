#include "checker/check/bfs/bfs.hpp"

#include "checker/check/bfs/parallel_expansion.hpp"

namespace crayon {
namespace {

/// The configurations are their own queue: those not yet expanded wait in the order of their numbers.
template <int Words>
void breadth_first(const Expansion<Words>& expansion) {
  using Key = PackedConfiguration<Words>;
  StateSpace& space = expansion.space;
  space.reset(expansion.graph.size(), Words, expansion.table.algorithm().rules.size());
  expansion.find_or_add(expansion.initial());

  std::optional<ParallelExpansion<Words>> parallel;
  while (space.expanded() < expansion.size() && !expansion.has_gone_far_enough()) {
    if (expansion.is_wide()) {
      if (!parallel) parallel.emplace(expansion);
      parallel->expand_slice();
      continue;
    }
    const StateId id = space.expanded();
    expansion.make_room(expansion.most_successors);
    const auto add_edge = [&](const Key& next) { space.targets.push_back(expansion.find_or_add(next)); };
    expansion.record(id, expansion.expand(id, add_edge));
    space.first_edge.push_back(static_cast<std::uint32_t>(space.targets.size()));
  }
}

}  // namespace

void explore(StateSpace& space, const RuleTable& table, const Graph& graph, int start,
             const BfsOptions& options) {
  if (graph.size() <= PackedConfiguration<1>::capacity)
    return breadth_first<1>({space, table, graph, start, options});
  if (graph.size() <= PackedConfiguration<2>::capacity)
    return breadth_first<2>({space, table, graph, start, options});
  if (graph.size() <= PackedConfiguration<3>::capacity)
    return breadth_first<3>({space, table, graph, start, options});
  breadth_first<5>({space, table, graph, start, options});
}

}  // namespace crayon
