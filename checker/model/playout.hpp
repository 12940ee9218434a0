// Plays one execution against an adversary.
#pragma once

#include <vector>

#include "checker/model/action.hpp"
#include "support/limits.hpp"

namespace crayon {

/// An execution ends with its last action, or when a configuration comes up again, since the adversary can
/// then go round for ever. One object plays many executions, and keeps its memory between them.
template <int Words>
class Playout {
 public:
  using Key = PackedConfiguration<Words>;

  /// In place of a next node: the adversary has seen enough.
  static constexpr int quit = -1;

  struct Result {
    bool has_ended = true;  ///< within the actions allowed
    std::optional<Failure> failure;
    std::size_t loop_from = 0;  ///< for `never_stops`: the place in `history` where the last one was before
  };

  /// `adversary(configuration, action)` hears of each action, and gives one of its next nodes if it has any.
  /// Throws Cancelled.
  template <class Choose>
  Result play(const RuleTable& table, const Graph& graph, int start, std::size_t most_actions,
              const Limits& limits, const Choose& adversary) {
    first_stamp_ += history_.size();
    history_.clear();
    Key current;
    current.move_to(start);
    for (NodeSet unvisited = graph.nodes();;) {
      const std::size_t actions = history_.size();
      if (const std::size_t first = remember(current); first < actions)
        return {true, Failure::never_stops, first};
      if (actions == most_actions) return {false};
      if (table.is_time_to_poll(actions)) limits.poll();
      const int at = current.position();
      unvisited &= ~bit(at);
      const Action action = act(table, graph, current);
      const int next = adversary(current, action);
      if (action.next == 0) return {true, judge(action.ending, at, start, unvisited)};
      if (next == quit) return {false};
      current.enter_mode(action.mode);
      current.move_to(next);
    }
  }

  /// The configurations of the last execution, in order.
  [[nodiscard]] const std::vector<Key>& history() const { return history_; }

 private:
  /// Gives the first place of the configuration in the history.
  std::size_t remember(const Key& key) {
    history_.push_back(key);
    if (4 * history_.size() > slots_.size()) {
      slots_.assign(std::max<std::size_t>(256, 4 * slots_.size()), 0);
      for (std::size_t place = 0; place + 1 < history_.size(); ++place) enter(place);
    }
    return enter(history_.size() - 1);
  }

  std::size_t enter(std::size_t place) {
    for (std::size_t slot = history_[place].hash();; ++slot) {
      std::uint64_t& stamp = slots_[slot & (slots_.size() - 1)];
      if (stamp < first_stamp_) stamp = first_stamp_ + place;
      if (history_[stamp - first_stamp_] == history_[place]) return stamp - first_stamp_;
    }
  }

  std::vector<Key> history_;
  /// A hash table of places in the history, plus `first_stamp_`. So raising that empties it.
  std::vector<std::uint64_t> slots_;
  std::uint64_t first_stamp_ = 1;
};

}  // namespace crayon
