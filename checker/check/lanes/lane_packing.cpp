#include "checker/check/lanes/lane_packing.hpp"

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>

namespace crayon {
namespace {

using Rows = std::array<std::uint16_t, max_lane_nodes + 1>;

/// Renumbers by falling degree, then by the neighbors' degrees, so that similar graphs break ties alike.
Rows sort_by_degree(const Graph& graph, NodeSet& starts) {
  const int nodes = graph.size();
  Rows degree{};
  Rows weight{};
  for (int a = 0; a < nodes; ++a) degree[a] = graph.degree(a);
  for (int a = 0; a < nodes; ++a) {
    weight[a] = degree[a] << 12 | (max_lane_nodes - a);
    for (const int b : Members(graph.neighbors(a))) weight[a] += degree[b] << 4;
  }
  Rows place{};
  for (int b = 0; b < nodes; ++b) {
    for (std::size_t a = 0; a < place.size(); ++a) place[a] += weight[b] > weight[a] ? 1 : 0;
  }
  Rows rows{};
  NodeSet moved_starts = 0;
  for (int a = 0; a < nodes; ++a) {
    for (const int b : Members(graph.neighbors(a))) rows[place[a]] |= bit(place[b]);
    moved_starts |= (starts >> a & 1) << place[a];
  }
  starts = moved_starts;
  return rows;
}

/// A value for each of eight starts.
using PerStart = std::uint16_t __attribute__((vector_size(16)));
constexpr int starts_at_once = 8;
using Answers = std::array<PerStart, max_lane_nodes>;

/// Traverses from eight starts at once, from `first` on. The next node is adjacent to the first that has a
/// number if one is, of those to the second if one is, and so on; depth-first, from the last one back.
/// Returns the answers to those questions as bits: breadth-first by the earlier node of each pair,
/// depth-first by the later one.
Answers traverse(const Rows& rows, int nodes, int first, bool is_depth_first) {
  Answers answers{};
  std::array<std::array<std::uint16_t, starts_at_once>, max_lane_nodes> neighbors;
  PerStart left{};
  for (int place = 0; place < starts_at_once; ++place) {
    const int start = std::min(first + place, nodes - 1);
    neighbors[0][place] = rows[start];
    left[place] = first_bits(nodes) & ~bit(start);
  }
  for (int next = 1; next < nodes; ++next) {
    PerStart candidates = left;
    for (int step = 0; step < next; ++step) {
      const int earlier = is_depth_first ? next - 1 - step : step;
      const PerStart adjacent = candidates & std::bit_cast<PerStart>(neighbors[earlier]);
      const auto is_none = std::bit_cast<PerStart>(adjacent == 0);
      candidates = adjacent | (candidates & is_none);
      PerStart& answer = answers[is_depth_first ? next : earlier];
      answer = answer << 1 | (~is_none & 1);
    }
    const PerStart chosen = candidates & -candidates;
    left &= ~chosen;
    for (int place = 0; place < starts_at_once; ++place) neighbors[next][place] = rows[lowest(chosen[place])];
  }
  return answers;
}

/// Replaces each bit by the parity of those up to it, which gives a code's place in Gray's order.
void to_gray_places(Answers& answers, int nodes, bool is_depth_first) {
  PerStart parity{};
  for (int node = 0; node < nodes; ++node) {
    PerStart& bits = answers[node];
    for (int shift = 1; shift < max_lane_nodes; shift *= 2) bits ^= bits >> shift;
    const auto all = static_cast<std::uint16_t>(first_bits(is_depth_first ? node : nodes - 1 - node));
    if (all == 0) continue;
    bits ^= -parity & all;
    parity = bits & 1;
  }
}

/// The mask tells the compiler that the shift is a short one.
__uint128_t appended(__uint128_t code, int width, std::uint64_t bits) { return code << (width & 15) | bits; }

/// Exchanges ever smaller blocks across the diagonal of a 64 by 64 bit matrix.
void transpose(std::array<std::uint64_t, 64>& matrix) {
  std::uint64_t low = first_bits(32);
  for (int width = 32; width > 0; width /= 2, low ^= low << width) {
    for (int row = 0; row < 64; row = (row + width + 1) & ~width) {
      const std::uint64_t difference = (matrix[row] >> width ^ matrix[row + width]) & low;
      matrix[row] ^= difference << width;
      matrix[row + width] ^= difference;
    }
  }
}

}  // namespace

LanePacking::LanePacking(int nodes, Numbering numbering) : nodes_(nodes), numbering_(numbering) {
  for (int node = 0; node < nodes; ++node) {
    const int count = numbering == Numbering::depth_first ? node : nodes - 1 - node;
    for (int step = 1; step <= count; ++step) {
      if (numbering == Numbering::as_given) pairs_.emplace_back(node, nodes - step);
      if (numbering == Numbering::breadth_first) pairs_.emplace_back(node, node + step);
      if (numbering == Numbering::depth_first) pairs_.emplace_back(node - step, node);
    }
  }
}

void LanePacking::add(const Graph& graph, NodeSet starts, std::uint32_t owner, bool merges_equal_starts) {
  if (owner >= bit(owner_bits)) throw std::logic_error("too many graphs in one lane packing");
  if (numbering_ == Numbering::as_given) {
    if (std::exchange(starts_, starts) != starts && !lanes_.empty())
      throw std::logic_error("graphs with different starts are packed as they are");
    Code code = 0;
    for (int node = 0; node < nodes_; ++node)
      code = appended(code, nodes_ - 1 - node, graph.neighbors(node) >> (node + 1));
    lanes_.push_back(code << owner_bits | owner);
    return;
  }
  if (!graph.connected()) throw std::logic_error("a disconnected graph reached the lanes");
  starts_ = bit(0);
  const bool is_depth_first = numbering_ == Numbering::depth_first;
  const Rows rows = sort_by_degree(graph, starts);
  const auto known = static_cast<std::ptrdiff_t>(lanes_.size());
  for (int first = 0; starts >> first != 0; first += starts_at_once) {
    Answers answers = traverse(rows, nodes_, first, is_depth_first);
    to_gray_places(answers, nodes_, is_depth_first);
    for (const int place : Members(starts >> first & first_bits(starts_at_once))) {
      Code code = 0;
      for (int node = 0; node < nodes_; ++node)
        code = appended(code, is_depth_first ? node : nodes_ - 1 - node, answers[node][place]);
      const Code lane = code << owner_bits | owner;
      if (!merges_equal_starts || std::find(lanes_.begin() + known, lanes_.end(), lane) == lanes_.end())
        lanes_.push_back(lane);
    }
  }
}

void LanePacking::sort() {
  if (numbering_ != Numbering::as_given) boost::sort::pdqsort_branchless(lanes_.begin(), lanes_.end());
}

void LanePacking::fill(std::size_t group, LaneGroup& lanes) const {
  lanes.nodes = nodes_;
  lanes.starts = starts_;
  const std::size_t all = lanes_in(group);
  for (std::size_t word = 0; word < lane_count / 64; ++word) {
    const int used = static_cast<int>(std::min<std::size_t>(64, all - std::min(all, 64 * word)));
    lanes.used.words[word] = first_bits(used);
    std::array<std::array<std::uint64_t, 64>, 2> halves{};
    for (int lane = 0; lane < used; ++lane) {
      const Code place = lanes_[group * lane_count + 64 * word + lane] >> owner_bits;
      const Code code = numbering_ == Numbering::as_given ? place : place ^ place >> 1;
      halves[0][lane] = static_cast<std::uint64_t>(code);
      halves[1][lane] = static_cast<std::uint64_t>(code >> 64);
    }
    if (used > 0) transpose(halves[0]);
    if (used > 0 && pairs_.size() > 64) transpose(halves[1]);
    std::size_t position = pairs_.size();
    for (const auto& [a, b] : pairs_) {
      --position;
      lanes.edge[a][b].words[word] = halves[position / 64][position % 64];
    }
  }
}

}  // namespace crayon
