// Finds a number that no step of a loop raises, and as many as possible lower.
#pragma once

#include "checker/prove/arc.hpp"

namespace crayon::prover {

/// Phases, numbered from 0, that each can lead to each other.
struct Loop {
  int phases = 0;
  std::vector<Arc> arcs;
};

/// A measure, and what each phase adds to it.
struct Potential {
  Measure measure;
  std::vector<int> offsets;
  std::vector<bool> is_away;  ///< by phase, for a measure around the hub

  [[nodiscard]] int change(const Arc& arc) const {
    const bool counts = !measure.is_around_hub || is_away[arc.from];
    return (counts ? change_of(measure, arc) : 0) + offsets[arc.to] - offsets[arc.from];
  }
};

/// Each falls over some cycle, and over more than the one before it; the last over as many as small weights
/// allow. If the agent only goes to and fro between a hub and its neighbors, and a count of those falls over
/// every cycle, that count is the only one.
std::vector<Potential> potentials_for(const Loop& loop);
/// One that every step lowers, counts where `like` does, and gives no node more weight than this.
std::optional<Potential> steady_potential(const Loop& loop, const Potential& like, int heaviest);

}  // namespace crayon::prover
