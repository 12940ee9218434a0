#include "generators/orbits.hpp"

#include "generators/nauty_bridge.h"
#include "support/text.hpp"

namespace crayon {

std::vector<int> orbit_leaders(const Graph& graph) {
  std::vector<int> leaders(graph.size());
  crayon_nauty_orbits(graph.rows().data(), graph.size(), leaders.data());
  return leaders;
}

std::string nauty_version() { return std::string(split(crayon_nauty_version()).front()); }

}  // namespace crayon
