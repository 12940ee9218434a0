#pragma once

#include <limits>
#include <vector>

#include "checker/check/bfs/state_space.hpp"

namespace crayon {

using Path = std::vector<StateId>;

/// Shortest paths in an explored state space. Of equally short ones it takes the one with the lowest nodes.
class PathFinder {
 public:
  static constexpr std::size_t any_length = std::numeric_limits<std::size_t>::max();

  explicit PathFinder(const StateSpace& space) : space_(space), parents_(space.limits), queue_(space.limits) {
    parents_.assign(space.size(), unreached);
  }

  /// Empty if no path of at most `longest` configurations leads to a goal through allowed ones.
  template <class Goal, class Allowed>
  Path shortest(StateId from, const Goal& is_goal, const Allowed& is_allowed, std::size_t longest) {
    for (const StateId id : queue_) parents_[id] = unreached;
    queue_.assign(1, from);
    parents_[from] = from;
    for (std::size_t length = 1, head = 0; length <= longest && head < queue_.size(); ++length) {
      space_.limits.poll();
      for (const std::size_t level_end = queue_.size(); head < level_end; ++head) {
        const StateId id = queue_[head];
        if (is_goal(id)) return path_to(id);
        for (const StateId next : space_.successors(id)) {
          if (parents_[next] != unreached || !is_allowed(next)) continue;
          parents_[next] = id;
          queue_.push_back(next);
        }
      }
    }
    return {};
  }

  /// From the initial configuration.
  Path shortest_to(StateId goal) {
    return shortest(
        0, [&](StateId id) { return id == goal; }, [](StateId) { return true; }, any_length);
  }

 private:
  static constexpr StateId unreached = std::numeric_limits<StateId>::max();

  [[nodiscard]] Path path_to(StateId id) const {
    Path path = {id};
    for (; parents_[id] != id; id = parents_[id]) path.push_back(parents_[id]);
    std::ranges::reverse(path);
    return path;
  }

  const StateSpace& space_;
  FlatArray<StateId> parents_;
  FlatArray<StateId> queue_;
};

}  // namespace crayon
