#pragma once

#include <map>
#include <mutex>
#include <vector>

#include "algorithms/algorithm.hpp"

namespace crayon {

/// Each sees less than the one before. The last is only a guess at good tables: like `fin` in the known
/// algorithms, the last color is never asked for and never entered.
enum class Sight { counts, presence, presence_without_last };
inline constexpr std::array<std::string_view, 2> sight_names = {"counts", "presence"};

struct Observation {
  int own = 0;
  ColorCounts counts{};  ///< 0 or 1 unless the agent sees counts
  auto operator<=>(const Observation&) const = default;
};

/// An action of a table under construction: a stop, or a move to a color that is there. `stay` is never
/// needed, and what a stop paints does not matter.
struct Move {
  int paint = 0;
  int target = target_stop;

  [[nodiscard]] bool stops() const { return target == target_stop; }
  auto operator<=>(const Move&) const = default;
};

/// Actions for the observations that occur on some graphs.
struct Candidate {
  Sight sight = Sight::counts;
  std::map<Observation, Move> moves;
};

/// Numbers observations alike for all threads.
class ObservationIndex {
 public:
  std::uint32_t number(const Observation& observation) {
    const std::scoped_lock lock(mutex_);
    const auto [entry, is_new] = numbers_.try_emplace(observation, static_cast<std::uint32_t>(all_.size()));
    if (is_new) all_.push_back(observation);
    return entry->second;
  }
  [[nodiscard]] std::vector<Observation> all() const {
    const std::scoped_lock lock(mutex_);
    return all_;
  }

 private:
  mutable std::mutex mutex_;
  std::map<Observation, std::uint32_t> numbers_;
  std::vector<Observation> all_;
};

}  // namespace crayon
