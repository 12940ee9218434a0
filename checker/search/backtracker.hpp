#pragma once

#include <functional>
#include <string>

#include "checker/search/partial_table.hpp"

namespace crayon {

/// How a search below some decisions ended.
struct Answer {
  enum class Kind { refuted, found, gave_up };
  Kind kind = Kind::gave_up;
  Blame blame;          ///< if refuted
  Candidate candidate;  ///< if found
};

/// A case split on one observation, with the cases in the order of a certificate.
struct Split {
  struct Case {
    Move move;
    std::optional<Conflict> conflict;  ///< known by looking ahead; its blame leaves out this decision
  };
  Observation observation;
  std::vector<Case> cases;
  std::string heading;  ///< in the certificate
};

/// What is known of a move before it is tried.
struct Prospect {
  Observation observation;
  Move move;
  std::size_t new_states = 0;
  bool tried_last = false;  ///< for this observation, in any earlier search too
  double agreement = 0;     ///< how many similar observations have this move, weighted by similarity
};

/// Depth-first search over tables. It looks one decision ahead, splits on the observation with the fewest
/// surviving actions for its part in recent conflicts, and jumps back over decisions that a conflict did not
/// use.
class Backtracker {
 public:
  Backtracker(const Puzzle& puzzle, Sight sight, const Limits& limits)
      : table_(puzzle, sight, limits), colors_(puzzle.colors) {}

  struct Style {
    /// Called for each split; false gives up.
    std::function<bool()> go_on;
    /// Receives the proof of a refutation. Needs the default order of cases. Optional.
    std::string* proof = nullptr;
    /// Lower is tried sooner. Optional.
    std::function<double(const Prospect&)> preference;
    /// A hint names its colors, so they are not interchangeable when following one.
    bool all_paints = false;
  };

  /// Makes these the decisions so far. They must come from splits of the same puzzle.
  void restart(const std::vector<std::pair<Observation, Move>>& decisions);
  /// Nothing if every execution has ended well.
  std::optional<Split> next_split();
  Answer search(const Style& style);
  [[nodiscard]] const PartialTable& table() const { return table_; }

 private:
  using Id = GameGraph::Id;
  struct Refusal {
    bool known = false;
    Conflict conflict;
  };

  [[nodiscard]] std::size_t slot(Id observation, Move move) const;
  [[nodiscard]] int paints() const;
  template <class Visit>
  void for_each_move(Id observation, const Visit& visit) const;
  bool survives(Id observation, Move move);
  std::optional<Id> choose();
  void forget_refusals(std::size_t keep);
  void reward(const Blame& blame, Id observation);
  Answer descend();
  Answer try_cases(Id observation);
  Prospect prospect_of(Id observation, Move move);
  std::vector<Move> ordered_moves(Id observation);

  PartialTable table_;
  int colors_;
  Style style_;
  std::vector<int> highest_paint_ = {0};  ///< by depth
  std::vector<Refusal> refusals_;         ///< by slot; they stay true at greater depths
  std::vector<std::size_t> refusal_trail_;
  std::vector<double> activity_;
  std::vector<std::optional<Move>> tried_last_;
  double reward_ = 1;
};

}  // namespace crayon
