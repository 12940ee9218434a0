// Turns formulas about a step on any finite graph into propositional ones.
#pragma once

#include <array>

#include "checker/trusted/proof/gates.hpp"
#include "checker/trusted/proof/obligations.hpp"

namespace crayon::proof_checker {

/// It has a *term* for each of a, s, p, the next node, x and y, which may be equal. A node's *sort* is
/// "fresh", or else its color. Each sort has one more term: its oldest node other than a and s, unless that
/// is among the six. The *rest* of the nodes are only counted: in all, and next to each term.
///
/// Invariant: any step on any finite graph, with any x and y, gives values to the variables that satisfy
/// every clause, and under which `literal` is the truth of its formula. So what the solver excludes cannot
/// happen.
class Grounding {
 public:
  Grounding(const Argument& argument, const Obligations& obligations, Gates& gates);

  int literal(const Formula& formula);
  /// If `when`, the formula is false for every way to put terms for its variables.
  void forbid(const Formula& formula, int when);

 private:
  /// Element k says "at least k", up to the largest number.
  using Count = Literals;
  /// The term of each Node.
  using Binding = std::array<int, 8>;
  static constexpr int named_terms = 6;
  static constexpr Binding as_named = {0, 1, 2, 3, 4, 5, 0, 0};

  /// What a step can change.
  struct Paintwork {
    Literals has_sort, rest_older, rest_younger;  ///< by sort; the last two are about its neighbors
    Literals is_older;                            ///< by term
  };
  struct Term {
    int exists = Gates::yes;
    int is_new = Gates::yes;  ///< it exists, and equals no earlier term
    Literals equals, is_next_to;
    std::vector<Count> rest;  ///< by sort
    std::array<Paintwork, 2> at;
  };

  Literals variables(int count);
  Count new_count();
  Count sum(const Count& one, const Count& other);
  void one_of(const Literals& literals);
  void relate_terms(int one, int other);
  void order_terms();
  void describe_term(int term);
  void identify(int one, int other);
  void precede_rest(int sort);
  void repaint(int term);

  [[nodiscard]] std::vector<int> sorts_with(int trait) const;
  int has_trait(int term, int trait, Moment moment);
  const Count& count(int center, int trait, Moment moment);
  int sees_by_age(const Formula& atom, int center);
  int exceeds(const Formula& atom);
  int atom_at(const Formula& atom, Binding binding);
  int literal(const Formula& formula, const Binding& binding);
  void forbid(const Formula& formula, const Literals& clause, Binding binding, Node variable);

  Gates& gates_;
  int sorts_;  ///< the last is "fresh"
  int largest_;
  int is_cyclic_ = gates_.variable();
  std::vector<Term> terms_;
  std::vector<Count> rest_;  ///< by sort
  Literals paints_, definitions_;
  std::array<Literals, 2> memory_;  ///< by moment and state
  std::map<std::tuple<int, int, Moment>, Count> counts_;
  std::map<std::tuple<Amount, Amount, Moment>, int> comparisons_;
};

}  // namespace crayon::proof_checker
