// Checks up to 1,024 small graphs at once, one in each bit of a vector.
#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "checker/lanes/lane_program.hpp"
#include "support/limits.hpp"

namespace crayon {

/// A configuration must fit one word.
constexpr int max_lane_nodes = 15;
constexpr int lane_count = 1024;
constexpr int lane_start = 0;

/// A bit per lane.
struct alignas(64) LaneSet {
  std::array<std::uint64_t, lane_count / 64> words{};

  void add(std::size_t lane) { words[lane / 64] |= std::uint64_t{1} << lane % 64; }
  [[nodiscard]] bool has(std::size_t lane) const { return (words[lane / 64] >> lane % 64 & 1) != 0; }
};

/// Graphs of one size, one to a lane, all to be searched from lane_start.
struct LaneGroup {
  int nodes = 0;
  LaneSet used;
  /// For a < b, edge[a][b] holds the lanes whose graph has that edge.
  std::array<std::array<LaneSet, max_lane_nodes>, max_lane_nodes> edge;
};

/// The algorithm holds in the used lanes that are in neither set.
struct LaneOutcome {
  LaneSet failed;
  LaneSet undecided;  ///< left to the BFS
};

/// Searches a group at a time. One thread uses it, again and again.
class LaneEngine {
 public:
  virtual ~LaneEngine() = default;
  /// Throws LimitReached or Cancelled.
  virtual LaneOutcome search(const LaneGroup& group, const Limits& limits) = 0;
};

enum class InstructionSet { portable, avx2, avx512 };
inline constexpr std::array<std::string_view, 3> instruction_set_names = {"portable", "avx2", "avx512"};

bool is_supported(InstructionSet instructions);
InstructionSet best_instruction_set();
std::unique_ptr<LaneEngine> make_lane_engine(InstructionSet instructions, const LaneProgram& program,
                                             const Limits& limits);

}  // namespace crayon
