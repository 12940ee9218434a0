#include "checker/prove/situation.hpp"

#include <utility>

namespace crayon::prover {

Situation Situation::initial(const Graph& graph, int start) {
  Situation state{
      .is_cyclic = std::ssize(graph.edges()) >= graph.size(), .present = graph.nodes(), .open = bit(start)};
  for (int node = 0; node < graph.size(); ++node)
    state.nodes.push_back({.neighbors = graph.neighbors(node), .elders = first_bits(node)});
  state.colored[first_color] = graph.nodes();
  state.named.fill(start);
  return state;
}

Sort Situation::sort_of(int node) const {
  const auto flag = [&](NodeSet set, Flags value) { return contains(set, node) ? value : 0; };
  return {static_cast<std::uint8_t>(nodes[node].color),
          static_cast<Flags>(flag(used, is_used) | flag(open, is_open) | flag(recent, is_recent))};
}

void Situation::repaint(int paint) {
  const int here = at(Term::agent);
  Node& painted = nodes[here];
  colored[std::exchange(painted.color, paint)] &= ~bit(here);
  colored[paint] |= bit(here);
  for (Node& node : nodes) node.elders &= ~bit(here);
  painted.elders = present & ~bit(here);
  for (Others& some : painted.other_neighbors) some.has_older |= std::exchange(some.has_younger, false);
  recent |= bit(here);
  if (here != at(Term::start)) return;
  recent = 0;
  for (Others& some : others) some.sort.flags &= ~is_recent;
  for (Node& node : nodes) {
    for (Others& some : node.other_neighbors) some.sort.flags &= ~is_recent;
  }
}

void Situation::move_to(int next) {
  const int here = at(Term::agent);
  Node& entered = nodes[next];
  if (!contains(open, next)) {
    if (entered.parent != no_node) nodes[entered.parent].children &= ~bit(next);
    for (Others& some : entered.other_neighbors) {
      if (some.link == Link::parent) some.link = (some.sort.flags & is_open) != 0 ? Link::above : Link::other;
    }
    entered.parent = here;
    nodes[here].children |= bit(next);
    entered.way_before = open;
  }
  open = entered.way_before | bit(next);
  name(Term::previous, here);
  name(Term::agent, next);
}

void Situation::advance(const Rule& rule, int next) {
  memory = rule.state_after(memory);
  used |= bit(at(Term::agent));
  if (node(Term::agent).color != rule.paint) repaint(rule.paint);
  if (next != at(Term::agent)) move_to(next);
}

}  // namespace crayon::prover
