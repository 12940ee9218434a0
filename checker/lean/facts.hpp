// What a refutation may take for granted, as in lean/Library/Axioms.lean and Facts.lean.
#pragma once

#include "checker/lean/formula.hpp"

namespace crayon::lean {

struct Fact {
  std::string text;  ///< in Lean
  Never never;
  bool is_on_state_after = false;
};

/// The axioms on one state, on the step, and on the state after it, in that order.
std::vector<Fact> axioms_of(int colors, int states, const std::vector<Never>& of_class);
Fact lemma_fact(int index, const Never& lemma);

Fact reflexivity();
/// The symbol does not tell equal nodes apart, as its first term or else as its second.
Fact congruence(const Formula& symbol, bool is_in_first);
/// So many different nodes from y on that satisfy the body are enough.
Fact enough(int least, const Formula& body);
/// If there are that many, the one at this place satisfies the body, and differs from that at the other.
Fact witness_fits(int least, int place, const Formula& body);
Fact witnesses_differ(int least, int place, int other, const Formula& body);

enum class Order { oldest, youngest, topmost };
/// Of y: it is the first node in that order that satisfies the body.
Formula is_first(Order order, const Formula& body);
Fact has_first(Order order, const Formula& body);

/// What `exceeds` has to do with having at least so many.
Fact exceeds_if_more(int least, const Formula& larger, const Formula& smaller);
Fact more_if_exceeds(int least, const Formula& larger, const Formula& smaller);

}  // namespace crayon::lean
