// Decides one case of a search: finds a table in it, or refutes it.
#pragma once

#include <functional>

#include "checker/search/family/new_lines.hpp"
#include "checker/search/family/tuning.hpp"
#include "checker/search/solver/nogoods.hpp"
#include "checker/search/solver/partial_table.hpp"
#include "checker/search/solver/refutation_text.hpp"

namespace crayon {

/// Conflict-driven search over tables, as in a SAT solver. A *choice* gives a variable one of its
/// values. To *propagate* is to rule out the choices that complete a nogood or fail a look ahead, and to
/// make one that is the last left. When nothing more follows, it *decides* on a choice, which begins a new
/// level. From each conflict it learns a nogood. Nogoods stay true under other assumptions and with more
/// graphs.
///
/// Invariant: each choice on the trail is an assumption, a decision, or the only one of its variable that
/// is not ruled out. The reason for ruling out a choice rests only on choices that were on the trail at that
/// time.
class Solver {
 public:
  using Id = GameGraph::Id;
  enum class Outcome { open, refuted, found };
  /// Rates a choice that survived the look ahead; the lowest is taken.
  using Preference = std::function<double(Id choice)>;

  /// The most executions that may wait on one graph.
  struct Width {
    std::size_t executions;
  };

  /// Every nogood is derived in `refutation`, unless that is null.
  Solver(const TableFamily& family, const Limits& limits, RefutationText* refutation);
  /// Gives up on wider tables, so its "refuted" shows nothing.
  Solver(const TableFamily& family, const Limits& limits, Width width) : Solver(family, limits, nullptr) {
    width_ = width;
  }

  /// Starts again, on all these boards. Later calls may only add to them.
  void assume(const Assignments& assignments, std::span<const std::unique_ptr<Board>> boards);
  /// Goes on for so many decisions.
  Outcome run(std::uint64_t decisions, const Preference& preference = {});

  /// If refuted: how many of the first assumptions were enough, and the nogood that says so.
  [[nodiscard]] std::size_t assumptions_needed() const { return assumptions_needed_; }
  static constexpr Id final_nogood = 0;
  /// If found.
  [[nodiscard]] Candidate candidate() const;
  /// If open: the variable for the next decision, and its values that are not ruled out.
  [[nodiscard]] std::pair<Variable, std::vector<Value>> next_split() const;

  [[nodiscard]] const GameGraph& game() const { return game_; }
  [[nodiscard]] std::uint64_t conflicts() const { return conflicts_; }
  [[nodiscard]] std::uint64_t restarts() const { return restarts_; }
  [[nodiscard]] std::size_t nogoods() const { return nogoods_.size(); }
  /// The choices made, in order.
  [[nodiscard]] const std::vector<Id>& trail() const { return trail_; }
  [[nodiscard]] std::uint32_t new_states_after(Id choice) const { return glimpses_[choice].new_states; }

  [[nodiscard]] bool was_made_last(Id choice) const {
    return entries_[game_.variable_of(choice)].last_choice == choice;
  }
  /// Most of its states are from tables that it has left behind, so a new solver would be faster.
  [[nodiscard]] bool is_bloated() const { return game_.states() > most_states; }

 private:
  static constexpr Id nobody = GameGraph::nobody;
  static constexpr std::size_t most_states = 1000000;

  /// Why a choice is ruled out: a nogood, a ruling that does not fit with the first few, or else a failure.
  struct Reason {
    Id nogood = nobody;
    Id misfit = nobody;
    std::uint32_t rulings = 0;
    Breakdown failure;
  };
  /// What is known of a variable.
  struct Entry {
    std::uint32_t choices_left = 0;
    Id last_choice = nobody;
    std::uint32_t level = 0;      ///< the decisions up to its choice
    std::uint32_t position = 0;   ///< in the trail
    std::uint64_t blamed_in = 0;  ///< which conflict
    double activity = 0;
    std::uint64_t table_clock = 0, choices_made = 0;  ///< at the last look ahead
  };
  struct Level {
    std::size_t choices_before, ruled_out_before;
  };
  /// A variable with no choice left, or else a reason that the choices made already meet.
  struct Conflict {
    Id exhausted = nobody;
    Reason reason;
  };

  void fit_game();
  void restart();
  void rule_out(Id choice, const Reason& reason);
  [[nodiscard]] bool is_ruling(Id choice) const {
    return std::holds_alternative<HandOver>(game_.value_of(choice));
  }
  [[nodiscard]] NewLines::Ruling ruling_of(Id choice) const {
    return {std::get<View>(game_.variables()[game_.variable_of(choice)]),
            std::get<HandOver>(game_.value_of(choice)).line};
  }
  std::optional<Reason> misfit(Id choice);
  void make(Id choice);
  void take_back(Level level);
  void back_to(std::size_t level);
  void look_ahead(Id variable);
  bool is_too_wide();
  bool propagate();
  [[nodiscard]] Id best_to_decide() const;
  void decide(const Preference& preference);

  template <class Visit>
  void for_each_culprit(const Reason& reason, const Visit& visit);
  template <class Visit>
  void for_each_culprit_of_rivals(Id variable, const Visit& visit);
  bool learn();
  void write_nogood(Id number);
  void write_reason(const Reason& reason);
  void write_steps(std::size_t count);

  GameGraph game_;
  Tuning tuning_ = tuning_for(game_.family());
  PartialTable table_{game_};
  NewLines new_lines_{game_.family(), game_.limits()};
  Nogoods nogoods_;
  RefutationText* refutation_;
  std::optional<Width> width_;
  MemoryLease nogood_memory_;

  // By choice:
  std::vector<std::uint8_t> status_;
  std::vector<Reason> reasons_;
  std::vector<PartialTable::Glimpse> glimpses_;
  std::vector<Entry> entries_;  ///< by variable

  std::vector<Id> assumptions_, trail_, ruled_out_;
  std::vector<Id> rulings_;  ///< the choices on the trail that `new_lines_` has
  std::vector<Level> levels_;
  std::size_t propagated_ = 0;  ///< of the trail, through the nogoods
  std::vector<Id> narrowed_;    ///< variables that may have one choice left, or none
  std::vector<Id> open_;        ///< variables that executions wait at
  std::optional<Conflict> conflict_;
  static constexpr std::size_t remembered_choices = 64;
  /// The latest, as the bits of a Glimpse.
  std::array<std::uint64_t, remembered_choices> recent_{};
  std::uint64_t choices_made_ = 0, conflicts_ = 0, restarts_ = 0;
  double reward_ = 1;  ///< the activity that a variable gains by a conflict

  // Of the last conflict:
  std::vector<Id> culprits_, learned_, resolved_;
  std::size_t assumptions_needed_ = 0;
};

}  // namespace crayon
