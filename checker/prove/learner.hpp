// Learns the lemmas that rule out a bad step.
#pragma once

#include "checker/prove/events.hpp"
#include "checker/prove/samples.hpp"
#include "checker/prove/step_formula.hpp"

namespace crayon::prover {

/// A step that breaks a goal or a lemma, and from a state that the learner could not rule out.
struct Obstacle {
  Situation situation;
  int rule = no_rule;
  std::optional<int> next;  ///< where the agent then stands, if the execution goes on
  Means means = 0;          ///< the situation shows no more of the past than these know
  int cap = 0;              ///< a count that reaches it may be higher
  bool is_initial = false;  ///< no step is needed: the situation may be the first, and breaks a lemma
  /// The situation breaks it, and no sample does.
  std::optional<Lemma> suggestion;
};

/// From the model that the circuit has just found.
Obstacle obstacle_in_model(const StepFormula& step);

/// A claim says that some wires never hold together. A goal is a claim, and so is "every step keeps this
/// lemma". When a model breaks a claim, the learner guesses a lemma that excludes the state before the step
/// and no sample. If there is none, it takes the state for reachable, and gives up the lemmas that the step
/// breaks.
///
/// Invariant: a claim that is `settled` follows from the lemmas that it `uses`, and those are all alive. A
/// set of settled claims that includes all that they use is therefore inductive.
class Learner {
 public:
  Learner(StepFormula& step, const Vocabulary& vocabulary, Samples& samples, const EventLog& log)
      : step_(step),
        vocabulary_(vocabulary),
        samples_(samples),
        sampled_rows_(samples.rows.size(), samples.pair_rows.size()),
        log_(log) {}

  /// Nothing if the wires hold together in no reachable state. It gives up once the circuit has had
  /// `last_query`.
  std::optional<Obstacle> rule_out(const Wires& bad, std::uint64_t last_query);
  /// Takes the algorithm's own lemmas as guesses, and tries to prove them. Gives what stands in the way of
  /// each that it has given up.
  std::vector<std::optional<Obstacle>> prove_stated(std::uint64_t last_query);
  /// A lemma that the situation breaks and no sample, whatever has been taken for reachable since. It ends
  /// the learning.
  std::optional<Lemma> suggest_against(const Situation& situation);
  /// Assume these to have the lemmas that are proved so far.
  [[nodiscard]] const Wires& proved() const { return proved_; }
  /// The guesses that are proved so far.
  [[nodiscard]] std::vector<Lemma> proved_guesses() const;
  /// Those of them that are needed for these goals and for the stated lemmas; none can be spared.
  std::vector<Lemma> lemmas_for(const std::vector<Wires>& goals);

 private:
  struct Claim {
    Wires broken;
    bool is_settled = false;
    std::vector<int> uses;
    // Of a lemma:
    Lemma lemma;
    std::optional<RowSet::Separation> cube;  ///< the same, if it is a guess
    Wire active = never;  ///< assume it to have the lemma before the step; `never` once it is given up
    bool is_proved = false;
    std::optional<Obstacle> obstacle;  ///< the last that was met, of a goal or a stated lemma
  };

  std::vector<int> needed_by(const std::vector<int>& roots) const;
  bool settle(int claim, const std::vector<int>& lemmas);
  void avoid_unsettled(int claim);
  RowSet::Separation plainer_than(const RowSet::Separation& cube);
  std::optional<RowSet::Separation> shortest_against(std::span<const Row> rows);
  bool may_fail_at_first(const Lemma& lemma);
  void add_lemma(const Lemma& lemma, const std::optional<RowSet::Separation>& cube);
  void give_up(int lemma);
  void concede(const Row& row);
  bool block(const Situation& situation);
  bool prove(int root, std::uint64_t last_query);
  [[nodiscard]] std::vector<Row> rows_of(Situation situation) const;

  StepFormula& step_;
  const Vocabulary& vocabulary_;
  Samples& samples_;
  std::pair<std::size_t, std::size_t> sampled_rows_;
  const EventLog& log_;
  std::vector<Claim> claims_;
  std::vector<int> alive_;
  Wires proved_;
};

}  // namespace crayon::prover
