// Turns formulas about a step on any finite graph into propositional ones.
#pragma once

#include "checker/trusted/proof/obligations.hpp"
#include "checker/trusted/proof/terms.hpp"

namespace crayon::proof_checker {

/// Invariant: the values that a step gives to the terms extend to all variables, so that every clause is
/// satisfied and `literal` is the truth of its formula. So what the solver excludes cannot happen.
class Grounding {
 public:
  Grounding(const Argument& argument, const Obligations& obligations, Gates& gates);

  int literal(const Formula& formula);
  /// If `when`, the formula is false for every way to put terms for its variables.
  void forbid(const Formula& formula, int when);

 private:
  /// The term of each Node.
  using Binding = std::array<int, 8>;
  static constexpr Binding as_named = {0, 1, 2, 3, 4, 5, 6, 7};

  /// The nodes with the trait that are so linked to the center, or without a center all that have it.
  struct Crowd {
    std::optional<int> center;
    Link link = Link::any;
    Trait trait;
    Moment moment = Moment::before;
    auto operator<=>(const Crowd&) const = default;
  };

  /// Of the graph among the terms, in the solver's model. False if there is none.
  bool rule_out_copy(const Forbidden& graph);
  int is_linked(const Crowd& crowd, int term);
  Literals rest_in(const Crowd& crowd, int sort, int most);
  const Terms::Count& count(const Crowd& crowd, int most);
  int has_enough(const Formula& atom, std::optional<int> center);
  int exceeds(const Formula& atom);
  int atom_at(const Formula& atom, Binding binding);
  int literal(const Formula& formula, const Binding& binding);
  void forbid(const std::vector<Formula>& parts, const Literals& clause, Binding binding, Node variable);

  Gates& gates_;
  int largest_;
  Terms terms_;
  int is_cyclic_ = gates_.variable();
  Literals definitions_;
  std::array<Literals, 2> memory_;  ///< by moment and state
  std::map<std::pair<Crowd, int>, Terms::Count> counts_;
  std::map<std::tuple<Amount, Amount, Moment>, int> comparisons_;
};

}  // namespace crayon::proof_checker
