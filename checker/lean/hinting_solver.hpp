// A small SAT solver that says how each clause that it learns follows. Lean needs that, and the CaDiCaL of
// Debian 12 cannot tell.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace crayon::lean {

/// Twice its variable, and one more if it is negated.
using Literal = int;
using Literals = std::vector<Literal>;
constexpr Literal negated(Literal literal) { return literal ^ 1; }

class HintingSolver {
 public:
  struct Hint {
    int clause = 0;
    Literal left = 0;  ///< in the last hint, any
  };
  struct Clause {
    Literals literals;
    /// For one that was learned: if its literals are false, each of these earlier clauses in turn has one
    /// literal left, and the last has none.
    std::vector<Hint> hints;
  };

  /// `spend` is told of all work, and may throw.
  explicit HintingSolver(std::function<void(std::size_t)> spend) : spend_(std::move(spend)) {}

  /// The others are decided only once a conflict has involved them.
  void add_variable(bool is_free);
  /// Forgets the model, and returns the clause's number.
  int add_clause(Literals literals);
  /// False if the assumptions, no two of which are opposite, cannot all hold. Then the last clause denies
  /// them.
  bool allows(const Literals& assumptions);

  /// In the model.
  [[nodiscard]] bool holds(Literal literal) const { return is_true_[literal] != 0; }
  [[nodiscard]] const std::vector<Clause>& clauses() const { return clauses_; }

 private:
  static constexpr int no_clause = -1;
  struct Variable {
    int level = 0, reason = no_clause;
    bool was_true = false, is_queued = false, is_marked = false;
  };

  Variable& variable_of(Literal literal) { return variables_[literal / 2]; }
  void assign(Literal literal, int reason);
  /// Keeps the levels below this one.
  void undo(int level);
  int store(Clause clause);
  int assume(const Literals& assumptions);
  int propagate();
  bool decide();
  Clause analyze(int conflict);
  void learn(Clause clause);

  std::function<void(std::size_t)> spend_;
  std::vector<Clause> clauses_;
  std::vector<int> units_;
  std::vector<std::vector<int>> watchers_;  ///< by literal: the clauses that have it among their first two
  std::vector<Variable> variables_;
  std::vector<std::uint8_t> is_true_;  ///< by literal
  Literals trail_;
  /// Where each level begins on the trail. Level 0 has the assumptions, and all that they imply.
  std::vector<std::size_t> level_starts_;
  std::size_t propagated_ = 0;
  std::vector<int> queue_;  ///< of variables to decide, those of the latest conflicts first
  std::size_t queue_cursor_ = 0;
};

}  // namespace crayon::lean
