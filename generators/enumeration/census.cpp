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

}  // namespace

std::optional<std::uint64_t> published_count(GraphClass graph_class, int nodes) {
  std::span<const std::uint64_t> counts;
  if (graph_class == GraphClass::connected) counts = a001349;
  if (graph_class == GraphClass::triangle_free) counts = a024607;
  if (nodes < 1 || static_cast<std::size_t>(nodes) > counts.size()) return std::nullopt;
  return counts[nodes - 1];
}

std::uint64_t estimated_count(GraphClass graph_class, int nodes) {
  if (graph_class == GraphClass::clique_or_triangle_free_blocks) graph_class = GraphClass::triangle_free;
  if (const auto count = published_count(graph_class, nodes)) return *count;
  const Growth growth = growth_of(graph_class);
  std::uint64_t count = growth.at_eight_nodes;
  for (int size = 8; size < nodes; ++size) count = count * growth.percent_per_node / 100;
  for (int size = 8; size > nodes; --size) count /= 3;
  return std::max<std::uint64_t>(count, 1);
}

int largest_size(GraphClass graph_class) { return growth_of(graph_class).largest_size; }

std::optional<std::string> too_many_graphs(GraphClass graph_class, int nodes) {
  if (nodes <= largest_size(graph_class)) return std::nullopt;
  return "there are too many " + name_of(graph_class) + " graphs with " + std::to_string(nodes) +
         " nodes to ever finish; the limit for this class is " + std::to_string(largest_size(graph_class)) +
         " nodes";
}

}  // namespace crayon
