// One execution, step by step.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "checker/model/action.hpp"
#include "checker/model/failure.hpp"
#include "checker/model/lemma_judge.hpp"
#include "checker/model/walk.hpp"

namespace crayon {

constexpr std::size_t max_actions = 1000000;

struct Step {
  Snapshot before;
  Action action;
  std::optional<int> next;

  [[nodiscard]] int at() const { return before.configuration.position(); }
  [[nodiscard]] bool is_choice() const { return size_of(action.next) > 1; }
};

/// One execution, with all that is needed to show it.
struct Execution {
  /// In the initial configuration, which may already break a lemma.
  Execution(Algorithm algorithm, NamedGraph named, int start);

  Algorithm algorithm;
  NamedGraph named;
  int start;
  std::vector<Step> steps;
  Snapshot current;  ///< after the last step
  std::optional<Failure> failure;
  std::optional<std::size_t> loop_from;
  std::optional<Breach> breach;  ///< for `broken_lemma`: of the first lemma that the last state breaks

  /// Takes the action of the current configuration. `next` is one of its nodes, if it has any.
  void advance(const Action& action, std::optional<int> next);
  /// Declares that the current configuration is the one before this step.
  void close_loop(std::size_t step);
  [[nodiscard]] bool has_ended() const {
    return loop_from || breach || (!steps.empty() && !steps.back().next);
  }
  /// Before step `index`, or after the last.
  [[nodiscard]] const Snapshot& snapshot(std::size_t index) const {
    return index < steps.size() ? steps[index].before : current;
  }
  /// After the first `index` steps, and one in which the agent enters this mode and goes to `next`.
  [[nodiscard]] LemmaState state_after(std::size_t index, int mode, int next) const;
  /// After the last step that has a next node.
  [[nodiscard]] const LemmaState& state() const { return state_; }

 private:
  void test_lemmas();

  LemmaJudge lemma_judge_;
  LemmaState state_;
};

/// Picks one of the several nodes of an action.
using Adversary = std::function<int(const Execution& so_far, const Action& action)>;

/// Plays until the execution ends, a lemma breaks or a configuration repeats. Throws LimitReached after
/// max_actions.
Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Adversary& adversary);
Execution perform(const RuleTable& table, const NamedGraph& named, int start, const Walk& walk);

}  // namespace crayon
