#pragma once

#include "checker/report/claims/claim.hpp"

namespace crayon {

/// Tests for `on_every_state`. Each names the colors that it needs.

/// fin.
StateTest never_acts_on_finished_node(const Model& model);
StateTest never_repaints_to_first_color();
/// d0, d1, d2: the digraph D of the paper's Section 4.
StateTest digraph_is_acyclic(const Model& model);
StateTest digraph_is_reachable_from_start(const Model& model);
StateTest rule_fires_only_at_degree(const std::string& label, int degree);
/// fin.
StateTest unfinished_nodes_are_connected(const Model& model);
StateTest no_node_changes_color_more_than(int times);

}  // namespace crayon
