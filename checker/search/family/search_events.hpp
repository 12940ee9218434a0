// The steps of a search, for whoever watches it.
#pragma once

#include "checker/search/family/table_family.hpp"
#include "generators/graph.hpp"

namespace crayon::search_event {

/// The steps up to the next `FamilyBegun` are in this family, whose cases have their own numbers.
struct FamilyBegun {
  const TableFamily& family;
  const std::vector<Graph>& in_play;
  bool is_narrower;  ///< than the one asked for, so that refuting it settles nothing
};
struct GraphAdded {
  const Graph& graph;  ///< it refutes the last candidate
  std::size_t in_play;
};
struct CandidateFound {
  std::size_t variables;
  int rules;
};
struct CaseTaken {
  std::size_t thread, number, assignments;
};
struct CaseSplit {
  std::size_t number, parts;
};
struct CaseRefuted {
  std::size_t number;
  double refuted_share;
  bool is_last;  ///< of the whole family
};
/// Of one thread's solver, since that was made.
struct SolverCounts {
  std::size_t thread;
  std::uint64_t conflicts, restarts, nogoods, states;
};

using Any =
    std::variant<FamilyBegun, GraphAdded, CandidateFound, CaseTaken, CaseSplit, CaseRefuted, SolverCounts>;

}  // namespace crayon::search_event
