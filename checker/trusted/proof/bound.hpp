// How many actions the ranks allow.
#pragma once

#include "checker/trusted/proof/argument.hpp"

namespace crayon::proof_checker {

/// "8 n Δ + 2 n^2 + 5".
Polynomial read_polynomial(Line& line);

using Phases = std::vector<const Phase*>;
/// Of a *stretch*: states that follow each other, have these ranks, and agree on the values before this
/// place. The obligations let such a state follow another only if both ranks have the same sum here. So a
/// rank that ends here is a stretch by itself.
Polynomial most_states(const Phases& phases, std::size_t place);

/// The stated bound, or without one that of the ranks. It holds if the obligations are met. Throws Wrong if
/// some term of the ranks' bound is greater than stated.
std::optional<Polynomial> checked_bound(const Argument& argument);

}  // namespace crayon::proof_checker
