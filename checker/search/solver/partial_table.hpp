#pragma once

#include "checker/search/solver/game_graph.hpp"

namespace crayon {

/// Every table fails on this graph that has the choices made for these variables, and for those on the way
/// to these states.
struct Breakdown {
  int graph = 0;
  std::array<GameGraph::Id, 2> states = {GameGraph::nobody, GameGraph::nobody};
  std::uint32_t first_variable = 0, end_variable = 0;  ///< in the table's store
};

/// A table that grows and shrinks by choices, with all the states that executions reach under it. Executions
/// *wait* at variables that have no choice yet.
///
/// Invariant, between calls and unless the last `choose` failed: the reached states are the initial ones of
/// the open boards, and all successors of reached states with a choice. No edge among them fails or closes a
/// cycle, and those that share a configuration share their start. A state's `parent` was reached before it,
/// so the parents lead back to a start and name the choices that it rests on. The first state reached in a
/// configuration is its *owner*.
///
/// Each `choose` and `look_ahead` is one *pass* of depth-first traversal. Stamps hold the number of the pass
/// while they are on its path, and one more once they are finished. Passes count in twos, so older stamps
/// need no clearing.
class PartialTable {
 public:
  using Id = GameGraph::Id;
  static constexpr Id nobody = GameGraph::nobody;

  /// What a look ahead has passed, if it saw no failure.
  struct Glimpse {
    /// Several variables share each bit.
    static std::uint64_t bit_of(std::uint32_t variable) { return bit(static_cast<int>(variable % 64)); }

    std::uint64_t variables = 0;
    std::uint32_t new_states = 0;
  };

  explicit PartialTable(GameGraph& game) : game_(game) {}

  /// Takes all choices back, and closes all boards.
  void clear();
  /// Lets executions begin on one more board of the game. If that fails, `failure` says why.
  bool open_next_board();
  [[nodiscard]] std::size_t open_boards() const { return open_boards_; }
  /// Makes a choice. If that fails, `failure` says why. Either way, `undo` takes it back.
  bool choose(Id choice);
  /// Also closes the boards opened since that choice, and forgets the failures found.
  void undo();
  /// Tries a choice and changes nothing. This is quick, and may miss a failure.
  bool look_ahead(Id choice, Glimpse& glimpse);

  /// Whether more states of one graph wait at these variables. `failure` then blames the choices used
  /// there.
  bool is_wider_than(std::size_t most, const std::vector<Id>& open);

  [[nodiscard]] const Breakdown& failure() const { return failure_; }
  /// Calls `visit` for the variables that a failure rests on, perhaps twice. The way to a state is walked
  /// only once between two calls of `forget_walks`.
  template <class Visit>
  void for_each_culprit(const Breakdown& failure, const Visit& visit) {
    for (Id index = failure.first_variable; index < failure.end_variable; ++index) visit(culprits_[index]);
    for (Id state : failure.states) {
      for (; state != nobody && visits_[state].walk != walk_; state = visits_[state].parent) {
        visits_[state].walk = walk_;
        if (visits_[state].parent != nobody) visit(game_.state(visits_[state].parent).variable);
      }
    }
  }
  void forget_walks() { ++walk_; }

  /// The variables that executions have reached, in order; those with a choice too.
  [[nodiscard]] const std::vector<Id>& met() const { return met_; }
  [[nodiscard]] Id choice_for(Id variable) const { return chosen_[variable]; }
  [[nodiscard]] std::size_t waiting_on(Id variable) const { return waiting_[variable].size(); }
  /// Grows whenever a state is reached.
  [[nodiscard]] std::uint64_t clock() const { return clock_; }
  /// For a variable that was met: the clock after its latest state.
  [[nodiscard]] std::uint64_t last_arrival(Id variable) const { return waiting_[variable].back().since; }
  /// Makes room for what the game has gained.
  void fit_game();

 private:
  struct Visit {
    std::uint64_t pass = 0, walk = 0;
    Id parent = nobody;
    bool reached = false;
  };
  /// For a configuration: its owner, and its *guest*, the state in which the last look ahead came to it.
  struct Place {
    std::uint64_t pass = 0;
    Id owner = nobody;
    Id guest = nobody, guest_parent = nobody;
    std::uint8_t owner_start = 0, guest_start = 0;
  };
  struct Waiting {
    Id state;
    std::uint64_t since;
  };
  struct Step {
    Id variable;  ///< nobody if a board was opened
    std::size_t states_before, culprits_before;
  };

  GameGraph::Edge edge_of(Id state, const GameGraph::State& facts, Id choice);
  [[gnu::noinline]] GameGraph::Edge new_edge(Id state, Id choice);
  void undo_step();
  void reach(Id state, Id parent);
  bool follow(Id state, int depth);
  bool peek(Id state, Id parent, int depth);
  void begin_failure(Id state);
  void blame(Id state);
  Id blame_way_to(Id guest);

  GameGraph& game_;
  std::vector<Id> chosen_;
  std::vector<std::vector<Waiting>> waiting_;
  std::vector<Visit> visits_;
  std::vector<Place> places_;
  std::vector<Id> reached_, met_, culprits_;
  std::vector<Step> steps_;
  std::vector<std::size_t> widths_;  ///< by graph
  std::size_t open_boards_ = 0;
  std::uint64_t pass_ = 0;
  std::uint64_t walk_ = 1, clock_ = 1;
  Id cycle_entry_ = nobody;  ///< while `follow` returns along a cycle
  Glimpse glimpse_;
  Breakdown failure_;
};

}  // namespace crayon
