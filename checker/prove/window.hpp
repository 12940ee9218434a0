// One state of any execution on any graph, as a formula of fixed size.
#pragma once

#include <map>

#include "checker/prove/circuit.hpp"
#include "checker/prove/vocabulary.hpp"

namespace crayon::prover {

/// A window has slots for a few distinct nodes, and knows all the others by counts only. Slot 0 has the
/// agent's node. The next slots take its next node, x, y, the start and the previous node, as far as those
/// are new. Then comes a slot for each sort: for its oldest node but the agent's and the start, if that has
/// none yet.
///
/// Invariant: for every state of every execution in the family, and every choice of the next node, x and y,
/// the nodes so placed give values to the inputs that satisfy all clauses. So what no model allows happens on
/// no graph.
class Window {
 public:
  Window(const Algorithm& algorithm, const Vocabulary& vocabulary, Circuit& circuit);

  static constexpr int agent_slot = 0;
  static constexpr int next_slot = 1;
  /// A wire for each slot, of which one holds.
  using Choice = Wires;
  using BySort = std::array<Wire, sort_count>;

  /// The inputs of one slot. The counts are unary, up to the cap, and of neighbors that have no slot.
  struct Slot {
    Wire present = never;
    BySort sort{};
    Wires edge, older;  ///< by slot: whether this one is next to it, and older than it
    std::array<Wires, sort_count> outside;
    BySort older_outside{}, younger_outside{};
  };

  /// The window before or after a step.
  struct View {
    std::vector<Slot> slots;
    std::array<Choice, term_count> named;
    Wires memory;                                                 ///< by state of the agent
    std::map<std::tuple<Atom::Kind, int, int, int>, Wire> known;  ///< by kind, slot, trait and count
  };

  Circuit& circuit;
  const int cap;
  const std::vector<int> sorts;
  const int general_slots;  ///< those before the slots of the sorts
  const Wire is_cyclic;     ///< the graph has a cycle
  View now;
  std::array<Wires, sort_count> outside;  ///< the numbers of nodes that have no slot

  [[nodiscard]] int size() const { return static_cast<int>(now.slots.size()); }
  [[nodiscard]] Choice only(int slot) const;
  /// An atom without its terms, of the node in this slot.
  Wire holds_at(View& view, Atom::Kind kind, int slot, int trait, int count = 1);
  Wire holds(View& view, const Atom& atom);
  Wires holds(View& view, const std::vector<Literal>& literals);
  /// If `active`, the lemma holds now for all x and y that have slots.
  void assume(const Lemma& lemma, Wire active);
  /// The agent has not acted yet.
  Wire is_initial();
  /// The model that the circuit has just found.
  [[nodiscard]] Situation situation() const;

 private:
  Wires unary_count();
  void add_slots();
  void add_outside();
  Wire is_counted(View& view, Atom::Kind kind, int slot, int other, int trait);
  [[nodiscard]] Wires counted_outside(const Slot& center, Atom::Kind kind, int sort) const;
  Wire count(View& view, Atom::Kind kind, int slot, int trait, int least);
};

/// Requires what all states in the family have in common. Any weaker clause could only cost a proof.
void require_class(Window& window, GraphFamily family);

}  // namespace crayon::prover
