// A state, or the part of one that a window shows.
#pragma once

#include "checker/prove/proof.hpp"
#include "support/bits.hpp"

namespace crayon::prover {

struct Situation {
  static constexpr int no_node = -1;

  /// Some nodes of one sort that are not shown. As neighbors of a node, they have one link of the tree to it.
  struct Others {
    Sort sort;
    int count = 0;
    Link link = Link::other;
    bool has_older = false, has_younger = false;
  };
  struct Node {
    int color = first_color;
    int parent = no_node;
    NodeSet neighbors = 0, children = 0;
    NodeSet elders = 0;
    NodeSet way_before = 0;  ///< if it is open
    std::vector<Others> other_neighbors;
  };

  bool is_cyclic = false;
  int memory = 0;
  NodeSet present = 0;
  std::vector<Node> nodes;
  std::array<NodeSet, max_colors> colored{};
  NodeSet used = 0, open = 0, recent = 0;
  std::vector<Others> others;
  std::array<int, term_count> named{};  ///< the node that each term stands for

  /// The whole initial state.
  static Situation initial(const Graph& graph, int start);

  [[nodiscard]] int at(Term term) const { return named[static_cast<int>(term)]; }
  [[nodiscard]] const Node& node(Term term) const { return nodes[at(term)]; }
  void name(Term term, int node) { named[static_cast<int>(term)] = node; }
  [[nodiscard]] Sort sort_of(int node) const;
  /// Whether the node has a neighbor of that color other than the agent's node.
  [[nodiscard]] bool sees_besides_agent(int node, int color) const {
    return has_enough(Atom::sees(Term::x, in_color(color)), nodes[node].neighbors & ~bit(at(Term::agent)),
                      nodes[node].other_neighbors);
  }
  /// The rule fires, and the agent then stands on `next`. A jump leaves the others on the way as they are.
  void advance(const Rule& rule, int next);

  [[nodiscard]] bool holds(const Atom& atom) const {
    const int one = at(atom.node);
    switch (atom.kind) {
      case Atom::Kind::is: return contains(with(atom.trait), one);
      case Atom::Kind::same: return one == at(atom.other);
      case Atom::Kind::edge: return contains(nodes[one].neighbors, at(atom.other));
      case Atom::Kind::older: return contains(node(atom.other).elders, one);
      case Atom::Kind::parent: return node(atom.other).parent == one;
      case Atom::Kind::above: return contains(above(at(atom.other)), one);
      case Atom::Kind::sees: return has_enough(atom, linked(one, atom.link), nodes[one].other_neighbors);
      case Atom::Kind::total: return has_enough(atom, present, others);
      case Atom::Kind::cyclic: return is_cyclic;
      case Atom::Kind::memory: return memory == atom.number;
    }
    return false;
  }

  [[nodiscard]] NodeSet with(Trait trait) const {
    NodeSet found = present;
    if (trait.colors != Trait::all_colors) {
      found = 0;
      for (const int color : Members(trait.colors)) found |= colored[color];
    }
    if (trait.flags() == 0) return found;
    for (const auto& [flag, set] : {std::pair{is_used, used}, {is_open, open}, {is_recent, recent}}) {
      if ((trait.with & flag) != 0) found &= set;
      if ((trait.without & flag) != 0) found &= ~set;
    }
    return found;
  }

 private:
  [[nodiscard]] NodeSet above(int node) const { return contains(open, node) ? nodes[node].way_before : open; }
  [[nodiscard]] NodeSet linked(int index, Link link) const {
    const Node& node = nodes[index];
    if (link == Link::any) return node.neighbors;
    const NodeSet parent = node.parent == no_node ? 0 : bit(node.parent);
    switch (link) {
      case Link::older: return node.neighbors & node.elders;
      case Link::younger: return node.neighbors & ~node.elders;
      case Link::parent: return parent;
      case Link::child: return node.children;
      case Link::above: return node.neighbors & above(index) & ~parent;
      case Link::other:
      case Link::any: break;
    }
    return node.neighbors & ~above(index) & ~parent & ~node.children;
  }
  [[nodiscard]] bool has_enough(const Atom& atom, NodeSet among, const std::vector<Others>& more) const {
    const NodeSet found = among & with(atom.trait);
    int count = atom.number == 1 ? static_cast<int>(found != 0) : size_of(found);
    for (const Others& some : more) {
      const bool is_linked = atom.link == Link::any || atom.link == some.link ||
                             (atom.link == Link::older && some.has_older) ||
                             (atom.link == Link::younger && some.has_younger);
      if (is_linked && atom.trait.allows(some.sort)) count += some.count;
    }
    return count >= atom.number;
  }
  void repaint(int paint);
  void move_to(int next);
};

}  // namespace crayon::prover
