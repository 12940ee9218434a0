#include "checker/lean/hinting_solver.hpp"

#include <algorithm>
#include <cassert>

namespace crayon::lean {

void HintingSolver::add_variable(bool is_free) {
  if (is_free) queue_.push_back(static_cast<int>(variables_.size()));
  variables_.push_back({.is_queued = is_free});
  watchers_.resize(2 * variables_.size());
  is_true_.resize(2 * variables_.size());
}

int HintingSolver::add_clause(Literals literals) {
  undo(0);
  std::ranges::sort(literals);
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  return store({std::move(literals)});
}

int HintingSolver::store(Clause clause) {
  assert(!clause.literals.empty());
  const int number = static_cast<int>(clauses_.size());
  if (clause.literals.size() == 1) {
    units_.push_back(number);
  } else {
    watchers_[clause.literals[0]].push_back(number);
    watchers_[clause.literals[1]].push_back(number);
  }
  clauses_.push_back(std::move(clause));
  return number;
}

void HintingSolver::assign(Literal literal, int reason) {
  Variable& variable = variable_of(literal);
  variable.level = static_cast<int>(level_starts_.size()) - 1;
  variable.reason = reason;
  variable.was_true = literal % 2 == 0;
  is_true_[literal] = 1;
  trail_.push_back(literal);
}

void HintingSolver::undo(int level) {
  if (level >= std::ssize(level_starts_)) return;
  for (; trail_.size() > level_starts_[level]; trail_.pop_back()) is_true_[trail_.back()] = 0;
  level_starts_.resize(level);
  propagated_ = trail_.size();
  queue_cursor_ = 0;
}

/// Returns a unit clause that is false, if there is one.
int HintingSolver::assume(const Literals& assumptions) {
  undo(0);
  level_starts_ = {0};
  for (const Literal literal : assumptions) {
    assert(!holds(negated(literal)));
    if (!holds(literal)) assign(literal, no_clause);
  }
  for (const int unit : units_) {
    const Literal literal = clauses_[unit].literals[0];
    if (holds(negated(literal))) return unit;
    if (!holds(literal)) assign(literal, unit);
  }
  return no_clause;
}

/// Returns a clause that is false, if there is one. Invariant: a clause that watches a false literal which
/// has been propagated has a true one, from no later level.
int HintingSolver::propagate() {
  while (propagated_ < trail_.size()) {
    const Literal is_false = negated(trail_[propagated_++]);
    std::vector<int>& watchers = watchers_[is_false];
    for (std::size_t place = 0; place < watchers.size();) {
      const int number = watchers[place++];
      Literals& literals = clauses_[number].literals;
      if (literals[0] == is_false) std::swap(literals[0], literals[1]);
      if (holds(literals[0])) continue;
      const auto free = std::find_if(literals.begin() + 2, literals.end(),
                                     [&](Literal other) { return !holds(negated(other)); });
      if (free == literals.end()) {
        if (holds(negated(literals[0]))) return number;
        assign(literals[0], number);
        continue;
      }
      std::swap(literals[1], *free);
      watchers_[literals[1]].push_back(number);
      watchers[--place] = watchers.back();
      watchers.pop_back();
    }
  }
  return no_clause;
}

bool HintingSolver::decide() {
  for (; queue_cursor_ < queue_.size(); ++queue_cursor_) {
    const Literal positive = 2 * queue_[queue_cursor_];
    if (holds(positive) || holds(negated(positive))) continue;
    level_starts_.push_back(trail_.size());
    assign(variable_of(positive).was_true ? positive : negated(positive), no_clause);
    return true;
  }
  return false;
}

/// Resolves the conflict back to one literal of the last level, which comes first in the clause. On level 0,
/// it goes back to the assumptions.
HintingSolver::Clause HintingSolver::analyze(int conflict) {
  const int level = static_cast<int>(level_starts_.size()) - 1;
  Clause learned;
  std::vector<int> involved;
  int unresolved = 0;
  const auto take = [&](int clause, Literal left) {
    learned.hints.push_back({clause, left});
    for (const Literal literal : clauses_[clause].literals) {
      Variable& variable = variable_of(literal);
      if (std::exchange(variable.is_marked, true)) continue;
      involved.push_back(literal / 2);
      if (variable.level == level) {
        ++unresolved;
      } else {
        learned.literals.push_back(literal);
      }
    }
  };
  take(conflict, clauses_[conflict].literals[0]);
  for (auto literal = trail_.rbegin(); unresolved > 0; ++literal) {
    const Variable& variable = variable_of(*literal);
    if (!variable.is_marked) continue;
    --unresolved;
    if (variable.reason == no_clause || (level > 0 && unresolved == 0)) {
      learned.literals.insert(learned.literals.begin(), negated(*literal));
    } else {
      take(variable.reason, *literal);
    }
  }
  std::ranges::reverse(learned.hints);
  for (const int variable : involved) {
    if (!std::exchange(variables_[variable].is_queued, true)) queue_.push_back(variable);
  }
  std::stable_partition(queue_.begin(), queue_.end(),
                        [&](int variable) { return variables_[variable].is_marked; });
  for (const int variable : involved) variables_[variable].is_marked = false;
  return learned;
}

void HintingSolver::learn(Clause clause) {
  Literals& literals = clause.literals;
  const auto level_of = [&](Literal literal) { return variable_of(literal).level; };
  const auto latest = std::ranges::max_element(literals.begin() + 1, literals.end(), {}, level_of);
  if (latest != literals.end()) std::swap(literals[1], *latest);
  undo(1 + (literals.size() > 1 ? level_of(literals[1]) : 0));
  const Literal implied = literals[0];
  assign(implied, store(std::move(clause)));
}

bool HintingSolver::allows(const Literals& assumptions) {
  spend_(clauses_.size());
  for (int conflict = assume(assumptions);; conflict = no_clause) {
    if (conflict == no_clause) conflict = propagate();
    if (conflict == no_clause) {
      if (!decide()) return true;
      continue;
    }
    spend_(trail_.size() + queue_.size() / 4);
    Clause learned = analyze(conflict);
    if (level_starts_.size() == 1) {
      clauses_.push_back(std::move(learned));
      return false;
    }
    learn(std::move(learned));
  }
}

}  // namespace crayon::lean
