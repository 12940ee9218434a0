#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "checker/model/execution.hpp"

namespace crayon {

constexpr std::size_t max_trace_bytes = std::size_t{1} << 27;

nlohmann::ordered_json trace_json(const Execution& execution);
/// The text of a trace file, with a line for each step.
std::string write_trace(const Execution& execution);

/// Executes a trace again by its own rules, trusting nothing in it. Also takes the output of `check --json`.
/// Throws InputError naming the first step that does not follow. `known` saves compiling the same rules
/// again.
Execution replay_trace(const std::string& text, const std::string& source, const RuleTable* known = nullptr);

/// Performs a walk that must fail, and puts it through the checks that anyone's trace must pass.
Execution replayed_failure(const RuleTable& table, const NamedGraph& named, const Walk& walk);

}  // namespace crayon
