#pragma once

#include <optional>
#include <string>
#include <vector>

#include "algorithms/rule_table.hpp"
#include "algorithms/shadowing.hpp"
#include "support/limits.hpp"

namespace crayon {

/// What the table alone says about an algorithm, on no particular graph.
struct RuleAnalysis {
  std::vector<IdleRule> idle;      ///< rules that are never the first to match
  std::vector<int> repaint_first;  ///< rules that can give the first color to a node of another color
  std::vector<std::string>
      no_rule;  ///< observations that no rule matches, as "OWN [if GUARD]"; a few per color
  /// Guards with counts are tried up to this degree only; max_degree means that all of the above is exact.
  int degree_tried = max_degree;
};

/// Throws Cancelled.
RuleAnalysis analyze_rules(const Algorithm& algorithm, const Limits& limits = {});
/// The first rule that can fire on a node of a later color than the first, and change that color. If there is
/// none, no node is painted twice, on a graph of any size. In a mode where some rule has a comparison, every
/// rule is taken to be able to fire.
std::optional<int> rule_painting_again(const RuleTable& table);
/// "OWN [in STATE] if GUARD" for this observation: by its counts if the rules for this mode count, else by
/// its colors.
std::string describe_observation(const RuleTable& table, int mode, const ColorCounts& counts);

}  // namespace crayon
