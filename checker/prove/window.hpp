// One state of any execution on any graph, as a formula of fixed size.
#pragma once

#include <set>

#include "checker/prove/circuit.hpp"
#include "checker/prove/vocabulary.hpp"

namespace crayon::prover {

/// A window has slots for a few distinct nodes, and knows all the others by counts only. Slot 0 has the
/// agent's node. Each further slot is for a node that has none before it:
/// - the next node, x, y, z, the start and the previous node;
/// - with the tree, the agent's parent, the open child of x, and for each of the agent and x one more
///   neighbor above it;
/// - for each sort, its oldest, youngest, topmost or nearest node but the agent's and the start.
///
/// Invariant: for every state of every execution in the family, and every choice of the next node, x, y and
/// z, the nodes so placed give values to the inputs that satisfy all clauses. So what no model allows happens
/// on no graph.
class Window {
 public:
  /// A sort that is not among the `common` ones gets no slot. With `has_switches`, what is known of the
  /// witnesses and of the class holds only if their wires are assumed.
  Window(const Algorithm& algorithm, GraphFamily family, const Vocabulary& vocabulary,
         const std::optional<std::set<Sort>>& common, Circuit& circuit, bool has_switches);

  static constexpr int agent_slot = 0;
  static constexpr int next_slot = 1;
  /// A wire for each slot, of which one holds.
  using Choice = Wires;
  /// As many of these hold as there are nodes, up to the cap.
  using Count = Wires;

  struct Slot {
    Wire present = never;
    Wires color;
    Wire used = never, open = never, recent = never;
    /// By slot: whether this one is next to it, older than it, its parent, and before it in an order that has
    /// the way first, and each parent before its children.
    Wires edge, older, parent_of, precedes;
    /// Of its neighbors that have no slot, by link and sort. Without the tree, all are "other".
    std::array<std::vector<Count>, tree_link_count> outside;
    Wires older_outside, younger_outside;  ///< by sort

    std::vector<Count>& outside_by(Link link) { return outside[static_cast<int>(link)]; }
  };

  /// The window before or after a step.
  struct View {
    std::vector<Slot> slots;
    std::array<Choice, term_count> named;
    Wires memory;             ///< by state of the agent
    Wire is_renewed = never;  ///< the start was painted, so those without a slot are not recent
    Wire has_jumped = never;  ///< so the way is not known
    std::unordered_map<std::uint64_t, Wire> known;

    Choice& choice(Term term) { return named[static_cast<int>(term)]; }
  };

  Circuit& circuit;
  const Vocabulary& vocabulary;
  /// Those that a node other than the agent's can have.
  const std::vector<Sort> sorts;
  const Wire is_cyclic;  ///< the graph has a cycle
  const Wire is_in_class;
  std::map<std::pair<Means, int>, Wire> has_witnesses;  ///< by order and color
  View now;
  std::vector<Count> outside;  ///< by sort, the nodes that have no slot

  [[nodiscard]] int size() const { return static_cast<int>(now.slots.size()); }
  Wire is(View& view, int slot, Trait trait);
  Wire sees(View& view, int slot, Trait trait, int least = 1, Link link = Link::any);
  Wire is_above(View& view, int slot, int other) {
    return circuit.both(view.slots[slot].open, view.slots[slot].precedes[other]);
  }
  Wire holds(View& view, const Atom& atom);
  Wires holds(View& view, const std::vector<Literal>& literals);
  /// If `active`, the lemma holds for all x, y and z that have slots.
  void assume(View& view, const Lemma& lemma, Wire active);
  /// The agent has not acted yet.
  Wire is_initial();
  /// The model that the circuit has just found.
  [[nodiscard]] Situation situation() const;

 private:
  /// The slot of each term.
  using Placing = std::array<std::optional<int>, term_count>;

  // In window.cpp:
  int add_slot(std::optional<Sort> sort);
  void add_named_slots();
  Count new_count(int most);
  void require_order(Wires Slot::*order);
  void count_outside(bool is_forest);
  void require_extreme(Means order, int sort);
  // In window_tree.cpp:
  [[nodiscard]] int most_outside(bool is_forest, int slot, Link link, Sort sort) const;
  void grow_tree();
  void require_way(int slot);
  void place_near_nodes(const std::vector<int>& slots);
  void place_one_above(Term center, int slot);
  // In window_atoms.cpp:
  Wire is_linked(View& view, int slot, Link link, int other);
  std::vector<Count> counts_outside(View& view, std::optional<int> center, Link link, std::size_t sort);
  Wire count(View& view, std::optional<int> center, Link link, Trait trait, int least);
  Wire holds_at(View& view, const Atom& atom, int slot, int other);
  Wire holds(View& view, const Atom& atom, const Placing& placing);
  void assume(View& view, const Lemma& lemma, const Wires& clause, Placing placing, Term variable);

  int colors_;
};

/// Requires what all states in the family have in common. Any weaker clause could only cost a proof.
void require_class(Window& window, GraphFamily family);
/// Those that need the tree, if `active`.
void require_class_on_way(Window& window, Window::View& view, GraphFamily family, Wire active);

}  // namespace crayon::prover
