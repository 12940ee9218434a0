#pragma once

#include "algorithms/rule_table.hpp"
#include "generators/graph.hpp"
#include "support/limits.hpp"

namespace crayon {

/// Plays `rounds` pseudo-random executions from each start. True means that one of them failed; false means
/// nothing. Where most graphs fail, this finds out far sooner than any engine.
bool probe_finds_failure(const RuleTable& table, const Graph& graph, NodeSet starts, int rounds,
                         const Limits& limits = {});

}  // namespace crayon
