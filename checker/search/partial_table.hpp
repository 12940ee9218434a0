#pragma once

#include <bitset>
#include <optional>

#include "checker/search/game_graph.hpp"

namespace crayon {

/// A set of decisions, by their depth. The last bit stands for all that are deeper still.
class Blame {
 public:
  void add(std::size_t depth) { bits_[std::min(depth, last)] = true; }
  void add(const Blame& other) { bits_ |= other.bits_; }
  [[nodiscard]] bool has(std::size_t depth) const { return bits_[std::min(depth, last)]; }
  /// Takes out the deepest decision.
  void remove(std::size_t depth) {
    if (depth <= last) bits_[depth] = false;
  }

 private:
  static constexpr std::size_t last = 255;
  std::bitset<last + 1> bits_;
};

/// Every table that agrees with the blamed decisions fails on this graph.
struct Conflict {
  Blame blame;
  int graph = 0;
};

/// A table that grows and shrinks by decisions, with all the states that executions reach under it.
/// Executions wait at observations that have no action yet.
class PartialTable {
 public:
  using Id = GameGraph::Id;

  PartialTable(const Puzzle& puzzle, Sight sight, const Limits& limits);

  /// Gives an observation its action. If that fails, `conflict` says why. Either way, `undo` takes it back.
  bool decide(Id observation, Move move);
  void undo();

  [[nodiscard]] const Conflict& conflict() const { return conflict_; }
  [[nodiscard]] std::size_t depth() const { return decisions_.size(); }
  [[nodiscard]] const GameGraph& game() const { return game_; }
  /// The observations that executions have reached, in order; decided ones too.
  [[nodiscard]] const std::vector<Id>& met() const { return met_; }
  [[nodiscard]] bool is_decided(Id observation) const { return entries_[observation].decided; }
  [[nodiscard]] Move move_for(Id observation) const { return entries_[observation].move; }
  [[nodiscard]] std::size_t waiting_on(Id observation) const { return entries_[observation].states.size(); }
  [[nodiscard]] std::size_t states_reached() const { return reached_.size(); }
  [[nodiscard]] Id observation_decided_at(std::size_t depth) const { return decisions_[depth].observation; }
  [[nodiscard]] Candidate candidate() const;

 private:
  static constexpr Id nobody = ~Id{0};
  struct Entry {
    bool decided = false;
    Move move;
    std::size_t depth = 0;
    std::vector<Id> states;
  };
  struct Visit {
    Blame blame;  ///< the decisions on one way here
    std::uint64_t stamp = 0;
    bool reached = false;
  };
  struct Decision {
    Id observation;
    std::size_t states_before;
  };

  void fit_game();
  bool reach(Id state, const Blame& blame);
  bool follow(Id state);
  bool fail(Id state, const Blame& blame);
  bool fail_by_cycle(Id entry);

  GameGraph game_;
  Sight sight_;
  std::vector<Entry> entries_;
  std::vector<Visit> visits_;
  std::vector<Id> first_in_configuration_;
  std::vector<Id> reached_;
  std::vector<Id> met_;
  std::vector<Id> path_;
  std::vector<Decision> decisions_;
  std::uint64_t on_path_ = 0;  ///< the stamp of states on `path_`; one more is that of finished ones
  Conflict conflict_;
};

}  // namespace crayon
