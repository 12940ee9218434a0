#pragma once

#include "checker/check/lanes/lane_graphs.hpp"
#include "checker/check/lanes/mask_table.hpp"

namespace crayon {

/// Induction on the size: finds the lanes in which a configuration, less some dead nodes, is one of a smaller
/// graph that holds. docs/reductions.md has the argument.
///
/// A configuration is *robust* if it stays reachable whichever of its other first-colored nodes are deleted.
template <class Mask>
class LaneInduction {
 public:
  LaneInduction(const LaneGraphs<Mask>& graphs, MemoryLease& lease) : graphs_(graphs), lease_(lease) {}

  void begin_group() { connected_without_.clear(); }
  void begin_start() { robust_.clear(); }
  void note_robust(LaneKey key, const Mask& lanes) { robust_.add(key.word, lanes, lease_); }

  /// Takes out the lanes that need not be explored below this configuration. The agent is on none of the
  /// `dead` nodes.
  void drop_covered(LaneKey key, NodeSet dead, Mask& lanes) {
    assert(dead != 0 && !contains(dead, key.position()));
    // If the start is among them, no robust configuration is found: there it has the first color only under
    // the agent.
    if (const Mask* reached = robust_.find(key.with_first_color(dead).word))
      lanes &= ~(*reached & connected_without(dead));
  }

 private:
  const Mask& connected_without(NodeSet deleted) {
    if (const Mask* known = connected_without_.find(deleted)) return *known;
    connected_without_.add(deleted, graphs_.connected_within(graphs_.nodes & ~deleted), lease_);
    return *connected_without_.find(deleted);
  }

  const LaneGraphs<Mask>& graphs_;
  MemoryLease& lease_;
  MaskTable<Mask> robust_;
  MaskTable<Mask> connected_without_;
};

}  // namespace crayon
