#include "checker/check/lanes/lane_packing.hpp"

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>

namespace crayon {
namespace {

using Rows = std::array<std::uint32_t, max_lane_nodes>;

/// Renumbers by degree, then by the neighbors' degrees, so that similar graphs break ties alike.
Rows sort_by_degree(const Graph& graph, NodeSet& starts) {
  const int nodes = graph.size();
  Rows degree{};
  Rows weight{};
  Rows place{};
  Rows rows{};
  for (int a = 0; a < nodes; ++a) degree[a] = graph.degree(a);
  for (int a = 0; a < nodes; ++a) {
    weight[a] = degree[a] << 12 | a;
    for (int b = 0; b < nodes; ++b) weight[a] += (graph.neighbors(a) >> b & 1) * degree[b] << 4;
  }
  for (int a = 0; a < nodes; ++a) {
    for (int b = 0; b < nodes; ++b) place[a] += static_cast<std::uint32_t>(weight[b] < weight[a]);
  }
  NodeSet moved_starts = 0;
  for (int a = 0; a < nodes; ++a) {
    std::uint32_t row = 0;
    for (int b = 0; b < nodes; ++b) row |= (graph.neighbors(a) >> b & 1) << place[b];
    rows[place[a]] = row;
    moved_starts |= (starts >> a & 1) << place[a];
  }
  starts = moved_starts;
  return rows;
}

using Order = std::array<int, max_lane_nodes>;

/// Low degrees first.
Order breadth_first(const Rows& rows, int nodes, int start) {
  Order order{start};
  NodeSet reached = bit(start);
  for (int head = 0, size = 1; size < nodes; ++head) {
    for (const int node : Members(rows[order[head]] & ~reached)) order[size++] = node;
    reached |= rows[order[head]];
  }
  return order;
}

/// High degrees first. `tree` numbers the traversal's tree, so that like trees sort together; it is below
/// 14!.
Order depth_first(const Rows& rows, int nodes, int start, std::uint64_t& tree) {
  Order order{start};
  Order parent{};
  NodeSet reached = bit(start);
  for (int size = 1, from = 0; size < nodes; from = size++) {
    while ((rows[order[from]] & ~reached) == 0) from = parent[from];
    order[size] = 63 - std::countl_zero(rows[order[from]] & ~reached);
    reached |= bit(order[size]);
    parent[size] = from;
    tree = tree * size + from;
  }
  return order;
}

__uint128_t code_of(const Rows& rows, int nodes, const Order& order) {
  __uint128_t code = 0;
  for (int a = 0; a + 1 < nodes; ++a) {
    std::uint32_t row = 0;
    for (int b = a + 1; b < nodes; ++b) row = row << 1 | (rows[order[a]] >> order[b] & 1);
    code = code << (nodes - 1 - a) | row;
  }
  return code;
}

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

void LanePacking::add(const Graph& graph, NodeSet starts, std::uint32_t owner, bool merge_equal_starts) {
  if (common_starts_ != 0) {
    if (starts != common_starts_)
      throw std::logic_error("graphs with different starts are packed as they are");
    Code code = 0;
    for (int a = 0; a + 1 < nodes_; ++a) code = code << (nodes_ - 1 - a) | graph.neighbors(a) >> (a + 1);
    order_.push_back(codes_.size());
    codes_.push_back(code);
    owners_.push_back(owner);
    return;
  }
  if (!graph.connected()) throw std::logic_error("a disconnected graph reached the lanes");
  const Rows rows = sort_by_degree(graph, starts);
  const auto first = static_cast<std::ptrdiff_t>(codes_.size());
  const int dropped_bits = std::max(0, pairs() + entry_bits - 63);
  int degrees = 0;
  for (const std::uint32_t row : rows) degrees += size_of(row);
  // Measured: graphs that are nearly trees share more when numbered depth-first, all others breadth-first.
  const bool tree_like = 2 * degrees <= 5 * nodes_;
  for (const int start : Members(starts)) {
    std::uint64_t tree = 0;
    const Code code =
        code_of(rows, nodes_,
                tree_like ? depth_first(rows, nodes_, start, tree) : breadth_first(rows, nodes_, start));
    if (merge_equal_starts && std::find(codes_.begin() + first, codes_.end(), code) != codes_.end()) continue;
    if (codes_.size() == bit(entry_bits)) throw std::logic_error("too many graphs in one lane packing");
    order_.push_back(
        (tree_like ? bit(63 - entry_bits) | tree : static_cast<std::uint64_t>(code >> dropped_bits))
            << entry_bits |
        codes_.size());
    codes_.push_back(code);
    owners_.push_back(owner);
  }
}

void LanePacking::sort() { boost::sort::pdqsort(order_.begin(), order_.end()); }

void LanePacking::fill(std::size_t group, LaneGroup& lanes) const {
  lanes.nodes = nodes_;
  lanes.starts = common_starts_ != 0 ? common_starts_ : bit(0);
  for (std::size_t word = 0; word < lane_count / 64; ++word) {
    const int used =
        static_cast<int>(std::min<std::size_t>(64, lanes_in(group) - std::min(lanes_in(group), 64 * word)));
    lanes.used.words[word] = first_bits(used);
    std::array<std::array<std::uint64_t, 64>, 2> halves{};
    for (int lane = 0; lane < used; ++lane) {
      const Code code = codes_[entry(group, 64 * word + lane)];
      halves[0][lane] = static_cast<std::uint64_t>(code);
      halves[1][lane] = static_cast<std::uint64_t>(code >> 64);
    }
    if (used > 0) transpose(halves[0]);
    if (used > 0 && pairs() > 64) transpose(halves[1]);
    int position = pairs();
    for (int a = 0; a < nodes_; ++a) {
      for (int b = a + 1; b < nodes_; ++b) {
        --position;
        lanes.edge[a][common_starts_ != 0 ? nodes_ + a - b : b].words[word] =
            halves[position / 64][position % 64];
      }
    }
  }
}

}  // namespace crayon
