#include "checker/check/bfs/cycles.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace crayon {

void label_cycles(const StateSpace& space, FlatArray<StateId>& labels) {
  // For the copy below and for Boost's own arrays and stacks.
  const MemoryLease lease(space.limits, 32 * std::size_t{space.size()} + 16 * space.targets.size());
  std::vector<std::pair<StateId, StateId>> edges;
  edges.reserve(space.targets.size());
  for (StateId id = 0; id < space.size(); ++id) {
    for (const StateId next : space.successors(id)) edges.emplace_back(id, next);
  }
  using Digraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, StateId, StateId>;
  const Digraph digraph(boost::edges_are_sorted, edges.begin(), edges.end(), space.size(),
                        static_cast<StateId>(edges.size()));
  std::vector<StateId> component(space.size());
  boost::strong_components(digraph, boost::make_iterator_property_map(
                                        component.begin(), boost::get(boost::vertex_index, digraph)));
  labels.assign(space.size(), on_no_cycle);
  for (const auto& [from, to] : edges) {
    if (component[from] == component[to]) labels[from] = component[from];
  }
}

}  // namespace crayon
