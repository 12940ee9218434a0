#pragma once

#include "checker/search/backtracker.hpp"

namespace crayon {

/// Short searches with random orders, again and again. They prove nothing, but they do not get stuck below
/// one bad early decision as a complete search does.
class Finder {
 public:
  /// `guides` are algorithms whose actions some of the searches try first.
  Finder(const Puzzle& puzzle, Sight sight, const std::vector<Algorithm>& guides, const Limits& limits);

  /// The search with this number, which sets its length, its guide and its random choices.
  std::optional<Candidate> attempt(std::uint64_t number, const std::function<bool()>& go_on);

  /// False once it has refuted all that see less than was asked for; then a refutation is the likelier end.
  [[nodiscard]] bool is_hopeful() const { return weakest_sight_ > static_cast<int>(sight_); }

 private:
  Backtracker& backtracker_for(Sight sight);

  const Puzzle& puzzle_;
  Sight sight_;
  const std::vector<Algorithm>& guides_;
  Limits limits_;
  std::array<std::optional<Backtracker>, 3> backtrackers_;              ///< by sight
  int weakest_sight_ = static_cast<int>(Sight::presence_without_last);  ///< that is not refuted yet
};

}  // namespace crayon
