// How many actions the ranks allow.
#pragma once

#include "checker/trusted/proof/argument.hpp"

namespace crayon::proof_checker {

/// "8 n Δ + 2 n^2 + 5".
Polynomial read_polynomial(Line& line);

/// The stated bound, or without one that of the ranks. It holds if the obligations are met. Throws Wrong if
/// some term of the ranks' bound is greater than stated.
std::optional<Polynomial> checked_bound(const Argument& argument);

}  // namespace crayon::proof_checker
