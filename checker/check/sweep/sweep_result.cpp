#include "checker/check/sweep/sweep_result.hpp"

#include "checker/check/bfs/walks.hpp"
#include "checker/model/trace_json.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string why_nothing_was_checked(const SweepSpec& spec, const Findings& findings) {
  std::vector<std::string> reasons;
  if (findings.disconnected > 0) reasons.push_back(with_commas(findings.disconnected) + " disconnected");
  if (findings.filtered > 0)
    reasons.push_back(with_commas(findings.filtered) + " outside the class " +
                      name_of(spec.family.graph_class) + spec.family.bound_text());
  if (spec.shard.count > 1) reasons.push_back("no others in shard " + spec.shard.name());
  return "not one of the supplied graphs was checked: " +
         (reasons.empty() ? "there are none" : join(reasons, ", "));
}

}  // namespace

Execution counterexample_on(const RuleTable& table, const Instance& instance, const Limits& limits) {
  const Graph& graph = instance.named.graph;
  for (const int start : Members(instance.starts & graph.nodes())) {
    if (const auto walk = shortest_failure(table, graph, start, limits))
      return replayed_failure(table, instance.named, *walk);
  }
  throw std::logic_error("the failure on " + to_graph6(graph) + " cannot be reproduced");
}

std::string name_of(Verdict verdict) {
  if (verdict == Verdict::holds) return "holds";
  return verdict == Verdict::violated ? "violated" : "incomplete";
}

Verdict SweepResult::verdict() const {
  if (counterexample) return Verdict::violated;
  return shortfall.empty() && !findings.first_failure ? Verdict::holds : Verdict::incomplete;
}

SweepResult conclude(const SweepSpec& spec, const RuleTable& table, const Ledger& ledger,
                     const std::string& cause, const Limits& limits) {
  Ledger::Summary summary = ledger.summary();
  SweepResult result{spec, std::move(summary.findings), std::move(summary.finished_stages),
                     summary.gap.empty() || cause.empty() ? summary.gap : cause};
  if (!spec.enumerates() && result.shortfall.empty() && result.findings.sizes.empty()) {
    // No error for a shard, whose input may be fine; but no pass either.
    result.shortfall = why_nothing_was_checked(spec, result.findings);
    if (spec.shard.count == 1) throw InputError(result.shortfall);
  }
  if (result.shortfall.empty() && result.findings.sizes.empty() && spec.shard.count == 1)
    throw InputError("no " + spec.family.members(false) + " has " + counted(spec.fewest_nodes, "node"));
  if (!result.findings.first_failure) return result;
  const Instance& failing = *result.findings.first_failure;
  const std::string context = " while tracing the failure on the graph " + to_graph6(failing.named.graph);
  try {
    result.counterexample = counterexample_on(table, failing, limits);
  } catch (const LimitReached& limit) {
    result.shortfall = limit.what() + context;
  } catch (const Cancelled& cancelled) {
    result.shortfall = cancelled.what() + context;
  }
  return result;
}

}  // namespace crayon
