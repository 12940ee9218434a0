// Checks up to 1,024 small graphs at once, one in each bit of a vector.
#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "checker/check/reductions/reduced_rules.hpp"
#include "generators/graph.hpp"
#include "support/limits.hpp"

namespace crayon {

/// A configuration must fit one word.
constexpr int max_lane_nodes = 15;
inline int most_lane_nodes(const Algorithm& algorithm) {
  return max_lane_nodes - (algorithm.has_memory() ? 1 : 0);
}
constexpr int lane_count = 1024;

/// A bit per lane.
struct alignas(64) LaneSet {
  std::array<std::uint64_t, lane_count / 64> words{};

  void add(std::size_t lane) { words[lane / 64] |= std::uint64_t{1} << lane % 64; }
  [[nodiscard]] bool has(std::size_t lane) const { return (words[lane / 64] >> lane % 64 & 1) != 0; }
};

/// Graphs of one size, one to a lane, all to be explored from the same starts.
struct LaneGroup {
  int nodes = 0;
  NodeSet starts = 0;
  /// On each smaller connected graph that deleting nodes can give, every execution from every start stops
  /// there with no other node in the first color. With a hidden mark, these very rules have shown that.
  bool smaller_graphs_hold = false;
  LaneSet used;
  /// For a < b, edge[a][b] holds the lanes whose graph has that edge.
  std::array<std::array<LaneSet, max_lane_nodes>, max_lane_nodes> edge;
};

struct LaneWork {
  std::uint64_t expanded = 0;  ///< configurations, each for many lanes
  std::uint64_t covered = 0;   ///< configurations that induction dropped in all their lanes

  void operator+=(const LaneWork& more) {
    expanded += more.expanded;
    covered += more.covered;
  }
};

/// In the used lanes that are in neither set, every execution stops on its start with no other node in the
/// first color.
struct LaneOutcome {
  LaneSet failed;     ///< some execution fails; none with a hidden mark
  LaneSet undecided;  ///< left to rules that hide nothing, or to the BFS
  LaneWork work;
};

/// Explores a group at a time. One thread uses it, again and again.
class LaneEngine {
 public:
  virtual ~LaneEngine() = default;
  /// The rules must cover the degrees of the group, and its size be within `most_lane_nodes`. Throws
  /// LimitReached or Cancelled.
  virtual LaneOutcome explore(const ReducedRules& rules, const LaneGroup& group, const Limits& limits) = 0;
};

/// `narrow` takes 64 lanes at a time in plain words, which is quicker where lanes share few configurations.
enum class InstructionSet { narrow, portable, avx2, avx512 };
inline constexpr std::array<std::string_view, 4> instruction_set_names = {"narrow", "portable", "avx2",
                                                                          "avx512"};

bool is_supported(InstructionSet instructions);
InstructionSet best_instruction_set();
/// `limits` has the memory for all its groups.
std::unique_ptr<LaneEngine> make_lane_engine(InstructionSet instructions, const Limits& limits);

}  // namespace crayon
