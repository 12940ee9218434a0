#pragma once

#include <cassert>
#include <map>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "checker/trusted/refutation/family.hpp"

namespace crayon::refutation_checker {

/// The neighbors of each node.
using Graph = std::vector<std::vector<int>>;

inline void poll(const std::function<bool()>& is_cancelled) {
  if (is_cancelled && is_cancelled()) throw Interrupted();
}

/// Numbers variables alike for all threads.
class VariableNumbers {
 public:
  int operator()(const Variable& variable) {
    const std::scoped_lock lock(mutex_);
    return numbers_.try_emplace(variable, static_cast<int>(numbers_.size())).first->second;
  }

 private:
  std::mutex mutex_;
  std::map<Variable, int> numbers_;
};

/// A rule table that has values for some variables. It grows and shrinks at the end.
class PartialTable {
 public:
  struct Entry {
    int variable;
    std::uint64_t serial;  ///< no two entries ever have the same
  };

  void push(int variable, Value value) {
    if (variable >= std::ssize(values_)) values_.resize(variable + 1);
    assert(!values_[variable]);
    values_[variable] = value;
    entries_.push_back({variable, ++serial_});
  }
  void cut_to(std::size_t size) {
    assert(size <= entries_.size());
    for (; entries_.size() > size; entries_.pop_back()) values_[entries_.back().variable].reset();
  }
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  /// Null if it has none.
  [[nodiscard]] const Value* value(int variable) const {
    if (variable >= std::ssize(values_)) return nullptr;
    const std::optional<Value>& entry = values_[variable];
    return entry ? &*entry : nullptr;
  }

 private:
  std::vector<Entry> entries_;
  std::vector<std::optional<Value>> values_;
  std::uint64_t serial_ = 0;
};

/// Follows all executions on one graph, from every start, as far as a table goes. An automorphism maps
/// executions to executions, so any image of a state may stand for it.
///
/// Invariant: unless the last frame fails, the reached states are those that executions come to under its
/// entries, and those that share a configuration share their start.
class Explorer {
 public:
  Explorer(const Graph& graph, const Family& family, VariableNumbers& numbers, const PartialTable& table,
           const std::function<bool()>& is_cancelled);

  /// True only if every table that agrees with the partial one fails on this graph. It keeps what it found
  /// for the entries that are still there from earlier calls.
  bool fails();
  [[nodiscard]] std::size_t size() const { return states_.size(); }

 private:
  struct History {
    std::string colors;  ///< by node
    int at;
    int start;
    std::uint64_t visited;
    int memory = 0;
    std::optional<int> line;  ///< that fires here, once the value of a view has named it
    auto operator<=>(const History&) const = default;
  };
  struct State {
    int variable, configuration, start;
    bool may_stop, is_hopeless;
    bool reached = false;
    std::uint64_t pass = 0;  ///< the current one while on the path, and one more when left
  };
  /// What was known when the table had so many entries.
  struct Frame {
    std::size_t entries;
    std::uint64_t last_serial;
    std::size_t reached_before;
    bool fails;
  };

  [[nodiscard]] int nodes() const { return static_cast<int>(graph_.size()); }
  [[nodiscard]] bool is_walled_in(const History& history) const;
  [[nodiscard]] std::pair<History, bool> least_image(const History& history) const;
  int state_for(const History& given);
  /// Each paint with each target and next state, or each line that a view may name.
  [[nodiscard]] std::size_t values_per_state() const {
    return std::max(family_.colors() * (family_.colors() + 1) * family_.states(), family_.new_lines() + 1);
  }
  [[nodiscard]] std::optional<bool> ends_badly(int state, const Value& value) const;
  std::size_t successors(int state, const Value& value);
  std::uint32_t make_successors(int state, const Value& value);
  void reach(int state);
  void drop_frame();
  bool fails_from(int state, int depth);

  const Graph& graph_;
  std::vector<std::vector<int>> symmetries_;  ///< all automorphisms, or none
  const Family& family_;
  VariableNumbers& numbers_;
  const PartialTable& table_;
  const std::function<bool()>& is_cancelled_;
  std::unordered_map<std::string, int> state_numbers_, configuration_numbers_;
  std::vector<State> states_;
  std::vector<History> histories_;
  std::vector<std::uint32_t> lists_by_value_;  ///< for each state and value: where its successors are, or 0
  std::vector<int> lists_ = {-1};              ///< each ends in -1
  std::vector<int> first_by_configuration_;    ///< the first reached state there, or -1
  std::vector<std::vector<int>> reached_by_variable_;
  std::vector<int> reached_;
  std::vector<Frame> frames_ = {{0, 0, 0, false}};
  std::uint64_t pass_ = 0;
};

}  // namespace crayon::refutation_checker
