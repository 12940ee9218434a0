// Learns the lemmas that rule out a bad step.
#pragma once

#include "checker/prove/events.hpp"
#include "checker/prove/row_set.hpp"
#include "checker/prove/step_formula.hpp"

namespace crayon::prover {

/// A state in which a goal fails, and which no lemma was found against.
struct Obstacle {
  Situation situation;
  int rule = no_rule;
  int cap = 0;  ///< a count that reaches it may be higher
};

/// A claim says that some wires never hold together. A goal is a claim, and so is "every step keeps this
/// lemma". When a model breaks a claim, the learner guesses a lemma that excludes the state before the step
/// and no sample. If there is none, it takes the state for reachable, and gives up the lemmas that the step
/// breaks.
///
/// Invariant: a claim that is `settled` follows from the lemmas that it `uses`, and those are all alive. A
/// set of settled claims that includes all that they use is therefore inductive.
class Learner {
 public:
  Learner(StepFormula& step, const Vocabulary& vocabulary, RowSet& rows, const EventLog& log)
      : step_(step), vocabulary_(vocabulary), rows_(rows), log_(log) {}

  /// Nothing if the wires hold together in no reachable state. It gives up once the circuit has had
  /// `last_query`.
  std::optional<Obstacle> rule_out(const Wires& bad, std::uint64_t last_query);
  /// Assume these to have the lemmas that are proved so far.
  [[nodiscard]] const Wires& proved() const { return proved_; }
  /// Proved lemmas that are inductive and rule out these goals, and of which none can be spared.
  std::vector<Lemma> lemmas_for(const std::vector<Wires>& goals);

 private:
  struct Claim {
    Wires broken;
    bool is_settled = false;
    std::vector<int> uses;
    // Of a lemma:
    RowSet::Separation cube;
    Wire active = never;  ///< assume it to have the lemma before the step; `never` once it is given up
    bool is_proved = false;
  };

  std::vector<int> needed_by(const std::vector<int>& roots) const;
  bool settle(int claim, const std::vector<int>& lemmas);
  void avoid_unsettled(int claim);
  bool block(Situation situation);
  void concede(const Situation& situation);
  [[nodiscard]] std::vector<Row> rows_of(Situation situation) const;

  StepFormula& step_;
  const Vocabulary& vocabulary_;
  RowSet& rows_;
  const EventLog& log_;
  std::vector<Claim> claims_;
  std::vector<int> alive_;
  Wires proved_;
};

}  // namespace crayon::prover
