// What a step does, apart from its paint, as far as ranks care.
#pragma once

#include "checker/prove/situation.hpp"

namespace crayon::prover {

enum class Effect {
  uses_fresh,
  moves,
  has_one_way_back,  ///< it moves, and no other neighbor of the next node has the color that it paints
  // With ages:
  to_older,
  to_younger,
  // With the tree:
  joins_way,
  to_left,
  shortens_way,
  jumps,  ///< by more than one node
  // With recency:
  makes_recent,
  renews_start
};
constexpr int effect_count = 11;

/// A bit for each Effect.
using Effects = unsigned;
constexpr bool has_effect(Effects effects, Effect effect) {
  return contains(effects, static_cast<int>(effect));
}

/// Of the step to `next` with this paint, as far as the means tell.
Effects effects_of(const Situation& before, int paint, int next, Means known);

}  // namespace crayon::prover
