// Finds the rules that never get their turn, and the earlier ones that take it.
#pragma once

#include <string>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "support/limits.hpp"

namespace crayon {

struct IdleRule {
  int rule = 0;
  std::vector<int> shadowed_by;   ///< the rules that fire where it matches; none if it never does
  int degree_tried = max_degree;  ///< max_degree if the finding is exact on graphs that can be checked
  /// Whether a node with more than max_degree neighbors may give the rule its turn, as for `degree >= 70`.
  bool may_fire_on_larger_graphs = false;
};

/// Tries observations by rising degree, until each rule has fired or `effort` parts of guards are evaluated.
/// Throws Cancelled.
std::vector<IdleRule> idle_rules(const Algorithm& algorithm, double effort, const Limits& limits = {});
/// "shadowed by rule 3 (line 7)", or "never true", with the degree up to which that is known.
std::string describe(const IdleRule& idle, const Algorithm& algorithm);

}  // namespace crayon
