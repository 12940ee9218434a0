#include "checker/prove/situation.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace crayon::prover {
namespace {

/// Turns counts by sort into counts by trait.
void add_up_traits(Situation::Tally& tally) {
  int used = 0;
  for (int color = 0; color < max_colors; ++color) used += tally[color];
  tally[used_trait] = static_cast<std::uint8_t>(std::min(used, 200));
  tally[any_trait] = tally[used_trait] + tally[fresh_trait];
  tally[first_color] += tally[fresh_trait];
}

}  // namespace

Situation Situation::initial(const Graph& graph, int start) {
  assert(graph.size() <= capacity);
  Situation state{.is_cyclic = std::ssize(graph.edges()) >= graph.size(), .present = graph.nodes()};
  for (int node = 0; node < graph.size(); ++node)
    state.nodes[node] = {.age = node, .neighbors = graph.neighbors(node)};
  state.named.fill(start);
  state.tally();
  return state;
}

void Situation::tally() {
  std::ranges::copy(outside, total.begin());
  for (const int index : Members(present)) {
    Node& node = nodes[index];
    ++total[node.sort];
    std::ranges::copy(node.outside, node.sees.begin());
    node.sees_older = node.older_outside;
    node.sees_younger = node.younger_outside;
    for (const int other : Members(node.neighbors)) {
      const Node& neighbor = nodes[other];
      ++node.sees[neighbor.sort];
      (neighbor.age < node.age ? node.sees_older : node.sees_younger) |= bit(neighbor.sort);
    }
    add_up_traits(node.sees);
  }
  add_up_traits(total);
}

void Situation::advance(const Rule& rule, int next) {
  memory = rule.state_after(memory);
  Node& left = nodes[at(Term::agent)];
  if (color_of(left.sort) != rule.paint) {
    for (const int other : Members(present)) left.age = std::max(left.age, nodes[other].age + 1);
    left.older_outside |= std::exchange(left.younger_outside, 0);
  }
  left.sort = rule.paint;
  if (next != at(Term::agent)) name(Term::previous, at(Term::agent));
  name(Term::agent, next);
  tally();
}

}  // namespace crayon::prover
