#include "generators/enumeration/census.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>

#include "generators/enumeration/pruning.hpp"

namespace crayon {
namespace {

/// Of the connected graphs with at most this degree; a largest size of 0 where the bound helps little.
ClassCensus census_up_to(int degree) {
  if (degree <= 2) return {GraphClass(GraphClass::tree).parts()[0].census.largest_size, 2, 100};
  if (degree == 3) return GraphClass(GraphClass::subcubic).parts()[0].census;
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

/// Appends the next number, as if the growth from size to size went on rising as it has. It looks two sizes
/// back, since some classes favor even ones. Roots and products are the same on every machine.
void extrapolate(std::vector<double>& numbers) {
  const auto growth_before = [&](int back) {
    return std::sqrt(std::max(numbers.end()[-back], 1.0) / std::max(numbers.end()[-back - 2], 1.0));
  };
  const double rise = std::clamp(std::sqrt(growth_before(1) / growth_before(3)), 1.0, 2.0);
  numbers.push_back(numbers.back() * growth_before(1) * rise * std::sqrt(rise));
}

/// From one node on, as far as a sweep could get. Counts the small sizes, and goes on from those.
std::vector<std::uint64_t> measure_counts(GraphClass graph_class) {
  // What a hundredth of a second allows; about what the connected graphs with 12 nodes take; what geng's
  // tables allow.
  constexpr double enough_graphs = 500, enough_tries = 3e5;
  constexpr double most_graphs = 2e11, most_tries = 2e12;
  constexpr int fewest_counted = 5, largest = 22;
  std::vector<double> graphs;
  std::vector<double> tries;  // geng tries up to every set of neighbors for each new node
  for (int nodes = 1; nodes <= largest; ++nodes) {
    if (nodes > fewest_counted && (graphs.back() > enough_graphs || tries.back() > enough_tries)) {
      extrapolate(graphs);
      extrapolate(tries);
    } else {
      double& found = graphs.emplace_back();
      double& tried = tries.emplace_back();
      const auto count_tries = [&](Adjacency rows) {
        tried += static_cast<double>(bit(static_cast<int>(rows.size())));
        return true;
      };
      grow_class(graph_class, nodes, {.descends = count_tries, .output = [&](Adjacency) { ++found; }});
    }
    if (graphs.back() > most_graphs || tries.back() > most_tries) return {graphs.begin(), graphs.end() - 1};
  }
  return {graphs.begin(), graphs.end()};
}

ClassCensus measured_census(GraphClass graph_class) {
  static std::mutex mutex;
  static std::map<GraphClass, std::vector<std::uint64_t>> known;
  const std::scoped_lock lock(mutex);
  std::vector<std::uint64_t>& counts = known[graph_class];
  if (counts.empty()) counts = measure_counts(graph_class);
  return {.largest_size = static_cast<int>(counts.size()), .counts = counts};
}

/// Each of them has at least the graphs of the family.
std::vector<ClassCensus> censuses_above(GraphFamily family) {
  std::vector<ClassCensus> censuses = {census_up_to(family.most_neighbors)};
  for (const ClassPart& part : family.graph_class.parts()) censuses.push_back(part.census);
  if (family.graph_class.is_original()) return censuses;
  censuses.push_back(census_up_to(family.largest_degree()));
  censuses.push_back(GraphClass(GraphClass::connected).parts()[0].census);
  censuses.push_back(measured_census(family.graph_class));
  return censuses;
}

}  // namespace

std::optional<std::uint64_t> published_count(GraphFamily family, int nodes) {
  const ClassCensus& census = family.graph_class.parts()[0].census;
  if (family.graph_class.parts().size() > 1 || family.most_neighbors < nodes - 1 || !census.is_published ||
      !has_count(census, nodes))
    return std::nullopt;
  return census.counts[nodes - 1];
}

std::uint64_t estimated_count(GraphFamily family, int nodes) {
  std::uint64_t least = ~std::uint64_t{0};
  for (const ClassCensus& census : censuses_above(family))
    least = std::min(least, estimate_by(census, nodes));
  return std::max<std::uint64_t>(least, 1);
}

int largest_size(GraphFamily family) {
  return std::ranges::max(censuses_above(family), {}, &ClassCensus::largest_size).largest_size;
}

std::optional<std::string> too_many_graphs(GraphFamily family, int nodes) {
  if (nodes <= largest_size(family)) return std::nullopt;
  return "there are too many " + family.members() + " with " + std::to_string(nodes) +
         " nodes to ever finish; the limit for this class is " + std::to_string(largest_size(family)) +
         " nodes";
}

}  // namespace crayon
