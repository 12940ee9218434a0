// Propositional logic on CaDiCaL. A literal is a variable's number, or minus that.
#pragma once

#include <algorithm>
#include <cadical.hpp>
#include <cassert>
#include <map>

#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon::proof_checker {

using Literals = std::vector<int>;

class Gates : CaDiCaL::Terminator {
 public:
  static constexpr int yes = 1;
  static constexpr int no = -1;

  explicit Gates(const std::function<bool()>& is_cancelled) : is_cancelled_(is_cancelled) {
    solver_.configure("plain");
    for (const char* option : {"lucky", "factor", "profile"}) solver_.set(option, 0);
    solver_.set("quiet", 1);
    solver_.connect_terminator(this);
    clause({yes});
  }

  int variable() { return ++variables_; }
  Literals variables(int count) {
    Literals literals(count);
    for (int& literal : literals) literal = variable();
    return literals;
  }
  /// New variables, of which exactly one holds.
  Literals one_of(int count) {
    Literals literals = variables(count);
    clause(literals);
    for (int one = 0; one < count; ++one) {
      for (int other = 0; other < one; ++other) clause({-literals[one], -literals[other]});
    }
    return literals;
  }

  void clause(const Literals& literals) {
    if (++clauses_ % 4096 == 0) poll();
    for (const int literal : literals) {
      // A 0 would end the clause early, and so make it stronger.
      assert(literal != 0 && std::abs(literal) <= variables_);
      solver_.add(literal);
    }
    solver_.add(0);
  }

  int all(Literals literals) {
    std::erase(literals, yes);
    std::ranges::sort(literals);
    if (std::ranges::count(literals, no) > 0) return no;
    if (literals.size() < 2) return literals.empty() ? yes : literals[0];
    int& gate = conjunctions_[literals];
    if (gate != 0) return gate;
    gate = variable();
    for (int& literal : literals) {
      clause({-gate, literal});
      literal = -literal;
    }
    literals.push_back(gate);
    clause(literals);
    return gate;
  }
  int any(Literals literals) {
    for (int& literal : literals) literal = -literal;
    return -all(std::move(literals));
  }
  int choose(int condition, int then, int otherwise) {
    return then == otherwise ? then : any({all({condition, then}), all({-condition, otherwise})});
  }

  /// Element k says that more than k of the literals hold.
  Literals tally(const Literals& literals, int most) {
    if (most == 1) return {any(literals)};
    Literals more_than(most, no);
    for (const int literal : literals) {
      for (int level = most - 1; level >= 0 && literal != no; --level) {
        const int had_one_less = level == 0 ? yes : more_than[level - 1];
        more_than[level] = any({more_than[level], all({had_one_less, literal})});
      }
    }
    return more_than;
  }

  /// For clauses too many to list. Each model is shown to it, and it adds some that the model breaks, and
  /// then gives true.
  std::function<bool()> rules_out_model = [] { return false; };
  /// In the model.
  bool holds(int literal) { return (solver_.val(std::abs(literal)) > 0) == (literal > 0); }
  void poll() {
    if (terminate()) throw Interrupted();
  }

  /// Only the solver's "unsatisfiable" gives true.
  bool excludes(const Literals& literals) {
    constexpr int satisfiable = 10, unsatisfiable = 20;
    int answer = 0;
    do {
      poll();
      for (const int literal : literals) solver_.assume(literal);
      answer = solver_.solve();
      if (answer != satisfiable && answer != unsatisfiable) throw Interrupted();
    } while (answer == satisfiable && rules_out_model());
    return answer == unsatisfiable;
  }

  /// Whether the solver took this one of those literals to exclude them.
  bool was_needed(int literal) { return solver_.failed(literal); }

 private:
  bool terminate() override { return is_cancelled_ && is_cancelled_(); }

  const std::function<bool()>& is_cancelled_;
  CaDiCaL::Solver solver_;
  int variables_ = yes;
  std::size_t clauses_ = 0;
  std::map<Literals, int> conjunctions_;
};

}  // namespace crayon::proof_checker
