#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/algorithm.hpp"
#include "generators/graph_family.hpp"
#include "support/shards.hpp"

namespace crayon {

/// Everything that determines the result of a sweep.
struct SweepSpec {
  Algorithm algorithm;
  /// The class to enumerate, or to filter supplied graphs by.
  GraphFamily family;
  /// Sizes to enumerate; both 0 for supplied graphs.
  int fewest_nodes = 0;
  int most_nodes = 0;
  std::string input_digest;  ///< of supplied graphs, for journals
  std::optional<std::string> start;
  bool keep_going = false;
  bool stats = false;
  Shard shard;
  bool lists_failing = false;  ///< each piece names its failing graphs; needs `keep_going`
  /// The supplied graphs are in a format that crayon 1.0.0 could take for another graph, so a journal's
  /// pieces from that release do not count.
  bool first_release_may_misread = false;

  [[nodiscard]] bool enumerates() const { return most_nodes > 0; }
};

/// A sweep has a stage for each size that it enumerates, or this one for supplied graphs.
constexpr int supplied_stage = 0;

struct PieceId {
  int stage = 0;
  std::uint64_t index = 0;
  auto operator<=>(const PieceId&) const = default;
};

}  // namespace crayon
