#pragma once

#include "checker/search/family/table_family.hpp"

namespace crayon {

/// Where a search over lines goes about its work otherwise than one over observations. It affects speed
/// alone.
struct Tuning {
  /// A short list is likely to defeat every table, and is then refuted soonest as a whole.
  std::size_t first_graphs = 12;
  /// In the look ahead from the start. The others open one by one, when no execution waits.
  std::size_t boards_at_once = std::numeric_limits<std::size_t>::max();
  std::size_t most_nogoods = 10000;  ///< more would cost more to watch than they save
  std::uint64_t decisions_per_narrower_family = 200000;
  bool follows_conflicts = true;  ///< in picking the variable to decide
  bool has_finders = true;
};

/// Lines are few, so a few small graphs refute nearly every table. It was measured that finders then find
/// nothing sooner than the complete search, and that without views conflicts are a poor guide.
inline Tuning tuning_for(const TableFamily& family) {
  if (!family.per_rule) return {};
  return {.first_graphs = 3,
          .boards_at_once = 7,
          .most_nogoods = 2000,
          .decisions_per_narrower_family = 2000000,
          .follows_conflicts = family.has_views(),
          .has_finders = false};
}

}  // namespace crayon
