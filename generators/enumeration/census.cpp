#include "generators/enumeration/census.hpp"

#include <algorithm>
#include <span>

namespace crayon {
namespace {

constexpr auto a001349 = std::to_array<std::uint64_t>(
    {1, 1, 2, 6, 21, 112, 853, 11117, 261080, 11716571, 1006700565, 164059830476});
constexpr auto a024607 = std::to_array<std::uint64_t>(
    {1, 1, 1, 3, 6, 19, 59, 267, 1380, 9832, 90842, 1144061, 19425052, 445781050, 13743625184});

struct Growth {
  int largest_size;
  std::uint64_t at_eight_nodes = 0;
  std::uint64_t percent_per_node = 0;
};

Growth growth_of(GraphClass graph_class) {
  switch (graph_class) {
    case GraphClass::connected: return {a001349.size()};
    case GraphClass::triangle_free:
    case GraphClass::clique_or_triangle_free_blocks: return {a024607.size()};
    case GraphClass::phi_free: return {18, 400, 390};
    case GraphClass::subcubic: return {19, 200, 330};
    case GraphClass::cactus: return {19, 200, 350};
    case GraphClass::cycle_or_biclique_blocks: return {18, 240, 380};
    case GraphClass::tree:
    case GraphClass::tree_or_cycle: return {24, 24, 235};
  }
  return {0};
}

/// Of the connected graphs with at most this degree; a largest size of 0 where the bound helps little.
Growth growth_up_to(int degree) {
  if (degree <= 2) return {growth_of(GraphClass::tree).largest_size, 2, 100};
  if (degree == 3) return growth_of(GraphClass::subcubic);
  return degree == 4 ? Growth{15, 1900, 800} : degree == 5 ? Growth{13, 6400, 2000} : Growth{0};
}

std::uint64_t estimate_by(const Growth& growth, int nodes) {
  std::uint64_t count = growth.at_eight_nodes;
  for (int size = 8; size < nodes; ++size) count = count * growth.percent_per_node / 100;
  for (int size = 8; size > nodes; --size) count /= 3;
  return std::max<std::uint64_t>(count, 1);
}

std::uint64_t estimate_for_class(GraphClass graph_class, int nodes) {
  if (graph_class == GraphClass::clique_or_triangle_free_blocks) graph_class = GraphClass::triangle_free;
  const auto count = published_count(graph_class, nodes);
  return count ? *count : estimate_by(growth_of(graph_class), nodes);
}

}  // namespace

std::optional<std::uint64_t> published_count(GraphFamily family, int nodes) {
  if (family.most_neighbors < nodes - 1) return std::nullopt;
  const GraphClass graph_class = family.graph_class;
  std::span<const std::uint64_t> counts;
  if (graph_class == GraphClass::connected) counts = a001349;
  if (graph_class == GraphClass::triangle_free) counts = a024607;
  if (nodes < 1 || static_cast<std::size_t>(nodes) > counts.size()) return std::nullopt;
  return counts[nodes - 1];
}

std::uint64_t estimated_count(GraphFamily family, int nodes) {
  const std::uint64_t in_class = nodes <= growth_of(family.graph_class).largest_size
                                     ? estimate_for_class(family.graph_class, nodes)
                                     : ~std::uint64_t{0};
  const Growth bounded = growth_up_to(family.most_neighbors);
  return nodes <= bounded.largest_size ? std::min(in_class, estimate_by(bounded, nodes)) : in_class;
}

int largest_size(GraphFamily family) {
  return std::max(growth_of(family.graph_class).largest_size,
                  growth_up_to(family.most_neighbors).largest_size);
}

std::optional<std::string> too_many_graphs(GraphFamily family, int nodes) {
  if (nodes <= largest_size(family)) return std::nullopt;
  return "there are too many " + name_of(family.graph_class) + " graphs" + family.bound_text() + " with " +
         std::to_string(nodes) + " nodes to ever finish; the limit for this class is " +
         std::to_string(largest_size(family)) + " nodes";
}

}  // namespace crayon
