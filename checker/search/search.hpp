// Searches for an algorithm with few colors, or a refutation that there is none.
#pragma once

#include "checker/search/family/search_options.hpp"
#include "checker/search/family/search_spec.hpp"

namespace crayon {

/// Is there an algorithm of the family for all these connected graphs? Solves for a few, checks the candidate
/// on all, and adds a graph that refutes it. Limits and interruptions leave it undecided; bad input throws
/// InputError.
SearchResult search_algorithm(std::vector<Graph> graphs, SearchSpec spec, const SearchOptions& options);

/// By which a journal knows the graphs again.
std::string digest_of(const std::vector<Graph>& graphs, const Limits& limits);

}  // namespace crayon
