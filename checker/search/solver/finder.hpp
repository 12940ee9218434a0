#pragma once

#include <deque>

#include "checker/search/solver/solver.hpp"

namespace crayon {

/// Short attempts with random orders, again and again. They refute nothing, but they do not get stuck below
/// one bad early decision as a complete search does. The variables must be observations.
class Finder {
 public:
  Finder(const TableFamily& family, Limits limits);

  /// The attempt with this number, which sets its length and its guide, and with `seed` its random choices.
  /// Some attempts try the actions of `guides` first. `go_on` is told of the decisions made, and may end it.
  std::optional<Candidate> attempt(std::uint64_t number, std::uint64_t seed,
                                   std::span<const std::unique_ptr<Board>> boards,
                                   const std::vector<Algorithm>& guides,
                                   const std::function<bool(std::uint64_t)>& go_on);

  /// False once it has refuted all that see less than was asked for; then a refutation is the likelier end.
  [[nodiscard]] bool is_hopeful() const { return trials_.size() > 1; }

 private:
  struct Trial {
    TableFamily family;
    std::optional<Solver> solver;
  };

  Limits limits_;
  /// Ever wider families that are not refuted yet, up to the one asked for.
  std::deque<Trial> trials_;
};

}  // namespace crayon
