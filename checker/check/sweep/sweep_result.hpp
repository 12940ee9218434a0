#pragma once

#include "checker/check/sweep/ledger.hpp"
#include "checker/model/execution.hpp"
#include "support/limits.hpp"

namespace crayon {

enum class Verdict { holds, violated, incomplete };
std::string name_of(Verdict verdict);

struct SweepResult {
  SweepSpec spec;
  Findings findings;
  std::set<int> finished_stages;
  /// Why work is missing; empty if none is. A counterexample stands even so, but may not be the first.
  std::string shortfall;
  std::optional<Execution> counterexample;

  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] bool finished(int nodes) const {
    return finished_stages.contains(spec.enumerates() ? nodes : supplied_stage);
  }
};

/// A shortest one from the first start that has any, replayed. The table must fail on the graph.
Execution counterexample_on(const RuleTable& table, const Instance& instance, const Limits& limits);

/// Adds up the ledger, and finds and replays the counterexample. `cause` explains any gap in it.
/// Throws InputError if graphs were supplied and not one was checked.
SweepResult conclude(const SweepSpec& spec, const RuleTable& table, const Ledger& ledger,
                     const std::string& cause, const Limits& limits);

}  // namespace crayon
