#pragma once

#include <optional>

#include "checker/search/game_graph.hpp"

namespace crayon {

/// Written by a running search, for another thread to show.
struct SearchProgress {
  std::atomic<std::size_t> graphs_in_play = 0;
  std::atomic<std::uint64_t> splits = 0;
  std::atomic<double> refuted_share = 0;  ///< of the top of the search tree, counting siblings as equal
};

struct SolverOptions {
  Sight sight = Sight::counts;
  bool wants_certificate = false;
  bool restarts = true;  ///< let a Finder take turns with the complete search
  std::vector<Algorithm> guides;
  Limits limits;
  std::shared_ptr<SearchProgress> progress = std::make_shared<SearchProgress>();
};

struct Solution {
  std::optional<Candidate> candidate;  ///< nothing if no table exists
  std::string certificate;
};

/// Decides a puzzle on all threads. Throws Cancelled or LimitReached.
Solution solve(const Puzzle& puzzle, const SolverOptions& options);

}  // namespace crayon
