#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "generators/graph.hpp"

namespace crayon {

/// A graph to check, and from where.
struct Instance {
  NamedGraph named;
  NodeSet starts = 0;
};

/// Hears of the graphs of a batch, and for each whether it fails.
using BatchListener = std::function<void(std::span<const Instance>, const std::vector<bool>& fails)>;

struct SizeTally {
  std::uint64_t graphs = 0;
  std::uint64_t failing = 0;
  // With statistics only:
  std::uint64_t configurations = 0;
  int longest = 0;
  std::string longest_graph6;  ///< the first graph that attains it
  int most_moves = 0;
  std::string most_moves_graph6;
  bool lacks_moves = false;  ///< some graphs are from a journal that has not counted them

  [[nodiscard]] bool has_moves() const { return longest > 0 && !lacks_moves; }
  void append(const SizeTally& later);
  bool operator==(const SizeTally&) const = default;
};

/// What was found on a run of consecutive graphs. It does not depend on threads, engines or reductions.
struct Findings {
  std::map<int, SizeTally> sizes;
  std::optional<Instance> first_failure;
  std::string failing_graphs;        ///< if they are listed: their lines of graph6, until a ledger takes them
  std::set<int> fired_rules;         ///< with statistics only
  std::set<std::string> checked_by;  ///< versions of crayon
  /// Some execution stops with another node in the first color, or might: journals do not say.
  bool leaves_first_color = false;
  bool hiding_fell_short = false;  ///< some graph was not settled with a hidden mark
  // For supplied graphs:
  std::uint64_t disconnected = 0;
  std::uint64_t filtered = 0;
  std::uint64_t outside_class = 0;  ///< checked although they break the algorithm's precondition
  std::optional<NamedGraph> first_outside_class;

  void append(const Findings& later);
  [[nodiscard]] SizeTally total() const;
};

}  // namespace crayon
