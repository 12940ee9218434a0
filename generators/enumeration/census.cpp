#include "generators/enumeration/census.hpp"

#include <algorithm>

namespace crayon {
namespace {

/// Of the connected graphs with at most this degree; a largest size of 0 where the bound helps little.
ClassCensus census_up_to(int degree) {
  if (degree <= 2) return {description_of(GraphClass::tree).census.largest_size, 2, 100};
  if (degree == 3) return description_of(GraphClass::subcubic).census;
  return degree == 4 ? ClassCensus{15, 1900, 800} : degree == 5 ? ClassCensus{13, 6400, 2000} : ClassCensus{};
}

bool has_count(const ClassCensus& census, int nodes) {
  return nodes >= 1 && nodes <= std::ssize(census.counts);
}

std::uint64_t estimate_by(const ClassCensus& census, int nodes) {
  if (nodes > census.largest_size) return ~std::uint64_t{0};
  if (has_count(census, nodes)) return census.counts[nodes - 1];
  std::uint64_t count = census.at_eight_nodes;
  for (int size = 8; size < nodes; ++size) count = count * census.percent_per_node / 100;
  for (int size = 8; size > nodes; --size) count /= 3;
  return std::max<std::uint64_t>(count, 1);
}

}  // namespace

std::optional<std::uint64_t> published_count(GraphFamily family, int nodes) {
  const ClassCensus& census = description_of(family.graph_class).census;
  if (family.most_neighbors < nodes - 1 || !census.is_published || !has_count(census, nodes))
    return std::nullopt;
  return census.counts[nodes - 1];
}

std::uint64_t estimated_count(GraphFamily family, int nodes) {
  return std::min(estimate_by(description_of(family.graph_class).census, nodes),
                  estimate_by(census_up_to(family.most_neighbors), nodes));
}

int largest_size(GraphFamily family) {
  return std::max(description_of(family.graph_class).census.largest_size,
                  census_up_to(family.most_neighbors).largest_size);
}

std::optional<std::string> too_many_graphs(GraphFamily family, int nodes) {
  if (nodes <= largest_size(family)) return std::nullopt;
  return "there are too many " + name_of(family.graph_class) + " graphs" + family.bound_text() + " with " +
         std::to_string(nodes) + " nodes to ever finish; the limit for this class is " +
         std::to_string(largest_size(family)) + " nodes";
}

}  // namespace crayon
