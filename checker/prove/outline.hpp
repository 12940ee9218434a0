// Works out what a reader wants to know of a finished proof.
#pragma once

#include "checker/prove/samples.hpp"

namespace crayon::prover {

/// Gives it its successions, and if wanted its outline. The vocabulary and the samples are those that it was
/// found with.
void explain(Proof& proof, bool wants_outline, const Vocabulary& vocabulary, const Samples& samples,
             const Limits& limits);

}  // namespace crayon::prover
