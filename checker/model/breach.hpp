#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "algorithms/lemma.hpp"

namespace crayon {

/// How a state breaks a lemma.
struct Breach {
  std::size_t lemma = 0;  ///< its index in Algorithm::lemmas
  /// By logic::Term, for the terms that the lemma mentions.
  std::array<std::optional<int>, logic::term_count> nodes;
  /// Pairs of untouched nodes, of which the first has to count as the older. Empty if any order will do.
  std::vector<std::pair<int, int>> assumed_order;
};

}  // namespace crayon
