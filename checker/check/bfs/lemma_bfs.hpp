// The breadth-first traversal of configurations with their pasts, which tests the lemmas of a rule file.
#pragma once

#include <limits>

#include "algorithms/rule_table.hpp"
#include "checker/model/lemma_judge.hpp"
#include "checker/model/walk.hpp"
#include "support/flat_array.hpp"

namespace crayon {

/// Stores every state whole, and skips none. Reusable, to keep its memory.
class LemmaBfs {
 public:
  static constexpr std::size_t any_length = std::numeric_limits<std::size_t>::max();

  LemmaBfs(const RuleTable& table, const Limits& limits)
      : table_(table),
        judge_(table.algorithm()),
        limits_(limits),
        states_(limits),
        predecessors_(limits),
        slots_(limits) {}

  /// A shortest walk to a state that breaks a lemma, if one has at most so many actions. Throws LimitReached
  /// or Cancelled.
  std::optional<Walk> shortest_breach(const Graph& graph, const LemmaState& from,
                                      std::size_t most_actions = any_length);
  /// The states that the last traversal stored.
  [[nodiscard]] std::size_t size() const { return predecessors_.size(); }

 private:
  [[nodiscard]] std::string_view stored(std::size_t id) const { return {&states_[id * width_], width_}; }
  /// The slot that has this state, or else the empty one for it.
  std::uint32_t& slot_for(std::string_view state);
  bool add_if_new(std::string_view state, std::size_t predecessor);
  void make_room();
  [[nodiscard]] Walk walk_to_last() const;

  const RuleTable& table_;
  LemmaJudge judge_;
  Limits limits_;
  std::size_t width_ = 0;  ///< of a state, in bytes
  FlatArray<char> states_;
  FlatArray<std::uint32_t> predecessors_;
  FlatArray<std::uint32_t> slots_;  ///< the hash table: a number plus one, or 0
};

}  // namespace crayon
