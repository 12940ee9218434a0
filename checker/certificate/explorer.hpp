#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <deque>
#include <map>
#include <vector>

#include "checker/certificate/certify.hpp"

namespace crayon::certificate {

/// The own color, then for each color the number of neighbors that have it (at most 1 without counts).
using Observation = std::vector<int>;

constexpr int undecided = -1;
constexpr int stop = 0;
/// Any other action is 1 + paint * colors + target.

/// A rule table that has actions for some observations.
struct PartialTable {
  int colors = 0;
  bool sees_counts = false;
  std::map<Observation, int> actions;

  int* entry(const Observation& observation) {
    return &actions.try_emplace(observation, undecided).first->second;
  }
};

/// Follows all executions on one graph, from every start, as far as the table goes.
class Explorer {
 public:
  Explorer(std::vector<std::vector<int>> neighbors, PartialTable& table)
      : neighbors_(std::move(neighbors)), table_(table) {
    for (int start = 0; start < nodes(); ++start)
      reach(state_for({{std::vector<int>(nodes()), start}, start, std::uint64_t{1} << start}));
  }

  /// Goes on from where executions waited for this entry, which now has an action. True if every table that
  /// agrees with the partial one fails on this graph.
  bool fails_after(const int* entry) {
    ++pass_;
    const std::vector<State*>& waiting = reached_by_entry_[entry];
    for (std::size_t i = 0, count = waiting.size(); i < count; ++i) {
      if (fails_from(*waiting[i], 0)) return true;
    }
    return false;
  }

  [[nodiscard]] std::size_t mark() const { return reached_.size(); }
  /// Forgets the states reached since the mark.
  void undo(std::size_t mark) {
    for (; reached_.size() > mark; reached_.pop_back()) {
      State& state = *reached_.back();
      state.reached = false;
      state.same_entry->pop_back();
      if (*state.first_here == &state) *state.first_here = nullptr;
    }
  }

 private:
  struct Configuration {
    std::vector<int> colors;
    int at;
    auto operator<=>(const Configuration&) const = default;
  };
  struct History {
    Configuration configuration;
    int start;
    std::uint64_t visited;
    auto operator<=>(const History&) const = default;
  };
  struct State {
    const History* history = nullptr;
    const int* entry = nullptr;
    std::vector<State*>* same_entry = nullptr;
    State** first_here = nullptr;                 ///< the first reached state with this configuration
    std::vector<std::vector<State*>> successors;  ///< by action, once needed
    bool reached = false;
    std::uint64_t entered = 0, left = 0;  ///< in which pass
  };

  [[nodiscard]] int nodes() const { return static_cast<int>(neighbors_.size()); }

  State& state_for(const History& history) {
    const auto [found, is_new] = states_.try_emplace(history);
    State& state = found->second;
    if (!is_new) return state;
    const auto& [colors, at] = history.configuration;
    Observation observation(1 + table_.colors);
    observation[0] = colors[at];
    for (const int neighbor : neighbors_[at])
      observation[1 + colors[neighbor]] = table_.sees_counts ? observation[1 + colors[neighbor]] + 1 : 1;
    state.history = &found->first;
    state.entry = table_.entry(observation);
    state.same_entry = &reached_by_entry_[state.entry];
    state.first_here = &first_by_configuration_[history.configuration];
    return state;
  }

  const std::vector<State*>& successors(State& state, int action) {
    state.successors.resize(1 + table_.colors * table_.colors);
    std::vector<State*>& known = state.successors[action];
    if (!known.empty()) return known;
    const auto& [colors, at] = state.history->configuration;
    for (const int neighbor : neighbors_[at]) {
      if (colors[neighbor] != (action - 1) % table_.colors) continue;
      History next = {
          {colors, neighbor}, state.history->start, state.history->visited | std::uint64_t{1} << neighbor};
      next.configuration.colors[at] = (action - 1) / table_.colors;
      known.push_back(&state_for(next));
    }
    return known;
  }

  void reach(State& state) {
    state.reached = true;
    reached_.push_back(&state);
    state.same_entry->push_back(&state);
    if (*state.first_here == nullptr) *state.first_here = &state;
  }

  bool fails_from(State& state, int depth) {
    const History& history = *state.history;
    // One configuration from two starts: wherever the agent stops, it is wrong for one of them.
    if ((*state.first_here)->history->start != history.start) return true;
    if (*state.entry == undecided) return false;
    if (*state.entry == stop)
      return history.configuration.at != history.start || history.visited + 1 != std::uint64_t{1} << nodes();
    if (state.entered == pass_) return state.left != pass_;  // entered and not yet left: a cycle
    if (depth > 20000) throw Unreadable("an execution is too long to follow");
    state.entered = pass_;
    for (State* next : successors(state, *state.entry)) {
      if (!next->reached) reach(*next);
      if (fails_from(*next, depth + 1)) return true;
    }
    state.left = pass_;
    return false;
  }

  std::vector<std::vector<int>> neighbors_;
  PartialTable& table_;
  std::map<History, State> states_;
  std::map<Configuration, State*> first_by_configuration_;
  std::map<const int*, std::vector<State*>> reached_by_entry_;
  std::vector<State*> reached_;
  std::uint64_t pass_ = 0;
};

}  // namespace crayon::certificate
