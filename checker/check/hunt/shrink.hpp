#pragma once

#include "checker/check/hunt/challenger.hpp"

namespace crayon {

/// Replaces the find by ones on ever smaller graphs of the family. It fails at every moment, so Cancelled may
/// end this.
void shrink(Find& find, GraphFamily family, Challenger& challenger, HuntProgress& progress);

}  // namespace crayon
