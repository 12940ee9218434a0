// Decides whether some order of the untouched nodes meets what a lemma asks of their ages.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// At least one of the `witnesses` must be older than the node, or else younger.
struct AgeDemand {
  int node = 0;
  NodeSet witnesses = 0;
  bool are_older = true;
};

/// Chooses a witness for each demand. The chosen pairs never form a cycle, so some order has them all.
class AgeOrder {
 public:
  /// `poll` is called for each choice, since there may be very many to try.
  explicit AgeOrder(std::function<void()> poll) : poll_(std::move(poll)) {}

  /// If not, the order is as it was.
  bool can_meet(std::vector<AgeDemand> demands);
  /// The chosen ones, each with the older node first.
  [[nodiscard]] std::vector<std::pair<int, int>> pairs() const;

 private:
  [[nodiscard]] NodeSet older_than(int node) const { return reachable(older_, node, ~NodeSet{0}); }
  [[nodiscard]] NodeSet younger_than(int node) const { return reachable(younger_, node, ~NodeSet{0}); }
  [[nodiscard]] bool is_met(const AgeDemand& demand) const;
  [[nodiscard]] NodeSet possible_witnesses(const AgeDemand& demand) const;
  void toggle(int older, int younger);

  std::function<void()> poll_;
  std::array<NodeSet, max_nodes> older_{}, younger_{};
};

}  // namespace crayon
