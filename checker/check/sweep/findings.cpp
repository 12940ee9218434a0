#include "checker/check/sweep/findings.hpp"

namespace crayon {

void SizeTally::append(const SizeTally& later) {
  graphs += later.graphs;
  failing += later.failing;
  configurations += later.configurations;
  lacks_moves |= later.lacks_moves;
  if (later.longest > 0 && (longest == 0 || later.most_moves > most_moves)) {
    most_moves = later.most_moves;
    most_moves_graph6 = later.most_moves_graph6;
  }
  if (later.longest > longest) {
    longest = later.longest;
    longest_graph6 = later.longest_graph6;
  }
}

void Findings::append(const Findings& later) {
  for (const auto& [nodes, tally] : later.sizes) sizes[nodes].append(tally);
  if (!first_failure) first_failure = later.first_failure;
  failing_graphs += later.failing_graphs;
  fired_rules.insert(later.fired_rules.begin(), later.fired_rules.end());
  checked_by.insert(later.checked_by.begin(), later.checked_by.end());
  leaves_first_color |= later.leaves_first_color;
  hiding_fell_short |= later.hiding_fell_short;
  disconnected += later.disconnected;
  filtered += later.filtered;
  outside_class += later.outside_class;
  if (!first_outside_class) first_outside_class = later.first_outside_class;
}

SizeTally Findings::total() const {
  SizeTally sum;
  for (const auto& [nodes, tally] : sizes) sum.append(tally);
  return sum;
}

}  // namespace crayon
