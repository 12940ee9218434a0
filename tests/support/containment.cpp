#include "tests/support/containment.hpp"

#include <algorithm>

namespace crayon::test {
namespace {

bool completes(std::vector<int> places, const Graph& graph, const Graph& small, bool is_induced) {
  const int node = static_cast<int>(places.size());
  if (node == small.size()) return true;
  places.push_back(0);
  for (int& place = places.back(); place < graph.size(); ++place) {
    bool fits = true;
    for (int other = 0; other < node; ++other) {
      const bool wants_edge = small.adjacent(node, other);
      fits = fits && places[other] != place &&
             (graph.adjacent(place, places[other]) ? wants_edge || !is_induced : !wants_edge);
    }
    if (fits && completes(places, graph, small, is_induced)) return true;
  }
  return false;
}

}  // namespace

bool has_copy(const Graph& graph, const Graph& small, bool is_induced) {
  return small.size() <= graph.size() && completes({}, graph, small, is_induced);
}

}  // namespace crayon::test
