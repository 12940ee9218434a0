// Puts executions into words.
#pragma once

#include <string>

#include "checker/model/execution.hpp"

namespace crayon {

/// The words that every rendering of an execution shares. Steps are counted from 1.

/// What happened, in a sentence.
std::string outcome_sentence(const Execution& execution);
/// What a failure refutes: "Gen6", or "A lemma of Gen6".
std::string culprit_of(const Execution& execution);
/// "a, x": what the broken lemma calls this node. Empty if nothing, or if none is broken.
std::string terms_for(const Execution& execution, int node);
/// If a failure is on a graph outside the algorithm's class: that, with the witness. Else empty.
std::string precondition_sentence(const Execution& execution);
/// The agent's; empty if it has no memory.
std::string state_name(const Execution& execution, const Snapshot& snapshot);
/// "init×2, path".
std::string describe_seen(const Execution& execution, const Step& step);
/// "move to 3 (init); the adversary chose among 2, 3".
std::string describe_move(const Execution& execution, const Step& step);
/// The whole step, in a sentence.
std::string step_sentence(const Execution& execution, const Step& step);
/// "0-1 1-2".
std::string list_edges(const NamedGraph& named);

/// The headings, and a row for each step.
std::vector<std::vector<std::string>> step_table(const Execution& execution);
/// The outcome, the graph and every action, as text.
std::string render_text(const Execution& execution);

}  // namespace crayon
