// The short cuts that the engines may take, each with a switch.
#pragma once

namespace crayon {

/// None of them changes a result; docs/reductions.md has the arguments.
struct Reductions {
  bool orbits = true;     ///< one start for those that an automorphism exchanges
  bool twins = true;      ///< one move for neighbors with the same color and the same other neighbors
  bool detours = true;    ///< one step for all visits to neighbors that send the agent straight back
  bool probes = true;     ///< no engine takes a graph on which a random execution has failed
  bool induction = true;  ///< nothing is explored below a configuration that a smaller graph has too
  bool marks = true;      ///< one configuration for all that differ in which nodes are marked
  bool states = true;     ///< one state of memory for all in which the agent goes on alike
};

}  // namespace crayon
