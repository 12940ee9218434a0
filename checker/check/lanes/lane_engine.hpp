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
constexpr int lane_count = 1024;
/// With so few colors, a configuration has room for its *trail*: the nodes that the agent has left in the
/// first color.
constexpr int most_colors_with_trail = 8;

/// A bit per lane.
struct alignas(64) LaneSet {
  std::array<std::uint64_t, lane_count / 64> words{};

  [[nodiscard]] bool any() const { return words != LaneSet().words; }
  void add(std::size_t lane) { words[lane / 64] |= std::uint64_t{1} << lane % 64; }
  [[nodiscard]] bool has(std::size_t lane) const { return (words[lane / 64] >> lane % 64 & 1) != 0; }
};

/// Graphs of one size, one to a lane, all to be explored from the same starts.
struct LaneGroup {
  int nodes = 0;
  NodeSet starts = 0;
  /// Where induction is tried. Any at all presume that *smaller graphs hold*: on each smaller connected graph
  /// that deleting nodes can give, every execution from every start stops there with no other node in the
  /// first color. With a hidden mark, these very rules have shown that.
  ModeSet induction_modes = 0;
  bool keeps_trail = false;   ///< not with induction, or with a hidden mark
  bool skips_detours = true;  ///< if the rules allow it
  static constexpr std::uint64_t any_cost = ~std::uint64_t{0};
  std::uint64_t most_cost = any_cost;  ///< what is left after so much work is undecided
  LaneSet used;
  /// For a < b, edge[a][b] holds the lanes whose graph has that edge.
  std::array<std::array<LaneSet, max_lane_nodes>, max_lane_nodes> edge;
};

/// Counts of configurations, each for many lanes.
struct LaneWork {
  struct Induction {
    std::uint64_t handled = 0;  ///< noted or looked up
    std::uint64_t covered = 0;  ///< in some lane
  };

  std::uint64_t expanded = 0;
  std::uint64_t episodes = 0;  ///< tried for detours
  std::array<Induction, max_modes> in_mode{};

  /// An episode takes about as long as two expansions.
  [[nodiscard]] std::uint64_t cost() const { return expanded + 2 * episodes; }
  void operator+=(const LaneWork& more);
};

/// In the used lanes that are in neither set, every execution stops on its start with no other node in the
/// first color, but for those on its trail.
struct LaneOutcome {
  LaneSet failed;     ///< some execution fails; none with a hidden mark
  LaneSet undecided;  ///< left to rules that hide nothing, or to the BFS
  LaneWork work;
  bool ends_with_trail = false;

  /// For other lanes of the group.
  void operator+=(const LaneOutcome& other);
};

/// Explores a group at a time. One thread uses it, again and again.
class LaneEngine {
 public:
  virtual ~LaneEngine() = default;
  /// The rules must cover the degrees of the group. Throws LimitReached or Cancelled, and is of no more use
  /// then.
  virtual LaneOutcome explore(const ReducedRules& rules, const LaneGroup& group, const Limits& limits) = 0;
};

/// `narrow` has single words.
enum class InstructionSet { narrow, portable, avx2, avx512 };
inline constexpr std::array<std::string_view, 4> instruction_set_names = {"narrow", "portable", "avx2",
                                                                          "avx512"};

bool is_supported(InstructionSet instructions);
InstructionSet best_instruction_set();
/// `limits` has the memory for all its groups.
std::unique_ptr<LaneEngine> make_lane_engine(InstructionSet instructions, const Limits& limits);

}  // namespace crayon
