#include "generators/orbits.hpp"

#include <numeric>
#include <set>

#include "generators/nauty_bridge.h"
#include "support/text.hpp"

namespace crayon {

std::vector<int> orbit_leaders(const Graph& graph) {
  std::vector<int> leaders(graph.size());
  crayon_nauty_orbits(graph.rows().data(), graph.size(), leaders.data(), nullptr);
  return leaders;
}

std::vector<std::vector<int>> automorphisms(const Graph& graph, std::size_t most) {
  const int nodes = graph.size();
  std::vector<int> images(nodes);
  std::vector<int> generators(std::size_t{max_nodes} * nodes);
  const int count = crayon_nauty_orbits(graph.rows().data(), nodes, images.data(), generators.data());
  std::iota(images.begin(), images.end(), 0);
  std::vector<std::vector<int>> group = {images};
  std::set<std::vector<int>> known = {images};
  for (std::size_t done = 0; done < group.size(); ++done) {
    for (int generator = 0; generator < count && group.size() < most; ++generator) {
      for (int node = 0; node < nodes; ++node)
        images[node] = generators[generator * nodes + group[done][node]];
      if (known.insert(images).second) group.push_back(images);
    }
  }
  return group;
}

std::string nauty_version() { return std::string(split(crayon_nauty_version()).front()); }

}  // namespace crayon
