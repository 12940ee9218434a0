#include "generators/pattern.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "generators/orbits.hpp"
#include "generators/shapes.hpp"
#include "support/limits.hpp"

namespace crayon {
namespace {

bool are_twins(Adjacency rows, int a, int b) { return (rows[a] & ~bit(b)) == (rows[b] & ~bit(a)); }

}  // namespace

/// Backtracks over the places of a plan.
///
/// Invariant: of all copies with the same first node, it never skips the least in lexicographic order. That
/// one has twins of the pattern in increasing order, and takes the lowest unused one of twins in the host,
/// since an exchange of either would give a lesser copy.
class Pattern::Matcher {
 public:
  Matcher(const Plan& plan, Adjacency rows, std::uint64_t most_steps)
      : plan_(plan), rows_(rows), steps_left_(most_steps) {}

  void skip_twins_of_host() {
    lower_twins_.resize(rows_.size());
    for (int node = 0; node < std::ssize(rows_); ++node) {
      for (int lower = 0; lower < node; ++lower)
        lower_twins_[node] |= are_twins(rows_, node, lower) ? bit(lower) : 0;
    }
  }

  /// Tries these nodes at this place, after the earlier places have taken the `used` ones.
  bool extend(NodeSet candidates, std::size_t index = 0, NodeSet used = 0) {
    for (const int node : Members(candidates)) {
      if (steps_left_-- == 0)
        throw LimitReached("it takes too long to tell whether a graph has a forbidden subgraph");
      if (size_of(rows_[node]) < plan_[index].degree) continue;
      if (!lower_twins_.empty() && (lower_twins_[node] & ~used) != 0) continue;
      images_[index] = node;
      if (index + 1 == plan_.size()) return true;
      const NodeSet taken = used | bit(node);
      if (extend(fitting(plan_[index + 1]) & ~taken, index + 1, taken)) return true;
    }
    return false;
  }

  [[nodiscard]] std::vector<int> copy() const {
    std::vector<int> by_node(plan_.size());
    for (std::size_t index = 0; index < plan_.size(); ++index) by_node[plan_[index].node] = images_[index];
    return by_node;
  }

 private:
  [[nodiscard]] NodeSet fitting(const Place& place) const {
    assert(place.joined != 0);
    NodeSet nodes = place.twin ? ~first_bits(images_[*place.twin]) : ~NodeSet{0};
    for (const int earlier : Members(place.joined)) nodes &= rows_[images_[earlier]];
    for (const int earlier : Members(place.apart)) nodes &= ~rows_[images_[earlier]];
    return nodes;
  }

  const Plan& plan_;
  Adjacency rows_;
  std::uint64_t steps_left_;
  std::vector<NodeSet> lower_twins_;
  std::array<int, max_nodes> images_;  ///< by place
};

Pattern::Pattern(Graph graph, bool is_induced) : graph_(std::move(graph)), is_induced_(is_induced) {
  assert(graph_.connected());
  const std::vector<int> leaders = orbit_leaders(graph_);
  for (const int node : Members(graph_.nodes())) {
    if (leaders[node] == node) plans_.push_back(plan_from(node));
  }
  std::ranges::stable_sort(plans_, std::greater(), [](const Plan& plan) { return plan[0].degree; });
}

/// The node with the most edges to earlier ones comes next, since it has the fewest candidates.
Pattern::Plan Pattern::plan_from(int first) const {
  Plan plan = {{first, graph_.degree(first), 0, 0}};
  for (NodeSet placed = bit(first); placed != graph_.nodes(); placed |= bit(plan.back().node)) {
    const auto merit = [&](int node) {
      return std::pair(size_of(graph_.neighbors(node) & placed), graph_.degree(node));
    };
    int next = lowest(~placed);
    for (const int node : Members(graph_.nodes() & ~placed)) next = merit(node) > merit(next) ? node : next;
    Place place{next, graph_.degree(next), 0, 0};
    for (int index = 0; index < std::ssize(plan); ++index) {
      const bool is_joined = graph_.adjacent(next, plan[index].node);
      if (is_joined) place.joined |= bit(index);
      if (!is_joined && is_induced_) place.apart |= bit(index);
      if (index > 0 && are_twins(graph_.rows(), next, plan[index].node)) place.twin = index;
    }
    plan.push_back(place);
  }
  return plan;
}

std::optional<std::vector<int>> Pattern::find_in(Adjacency rows, std::uint64_t most_steps) const {
  const Graph host(rows);
  // Backtracking would try every path of a dense bipartite graph.
  if (host.size() < graph_.size() || (find_odd_cycle(graph_) && !find_odd_cycle(host))) return std::nullopt;
  Matcher matcher(plans_[0], rows, most_steps);
  matcher.skip_twins_of_host();
  return matcher.extend(host.nodes()) ? std::optional(matcher.copy()) : std::nullopt;
}

bool Pattern::occurs_in(Adjacency rows) const {
  const int nodes = static_cast<int>(rows.size());
  return nodes >= graph_.size() && Matcher(plans_[0], rows, ~std::uint64_t{0}).extend(first_bits(nodes));
}

bool Pattern::occurs_at_last_node(Adjacency rows) const {
  const int last = static_cast<int>(rows.size()) - 1;
  return last + 1 >= graph_.size() && std::ranges::any_of(plans_, [&](const Plan& plan) {
           return Matcher(plan, rows, ~std::uint64_t{0}).extend(bit(last));
         });
}

bool are_isomorphic(const Graph& one, const Graph& other) {
  return one.size() == other.size() && one.edges().size() == other.edges().size() &&
         Pattern(one, true).occurs_in(other.rows());
}

}  // namespace crayon
