#include "checker/report/claims/verdict_claims.hpp"

#include <fmt/format.h>

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/claims/invariants.hpp"
#include "checker/report/impasse_report.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {
namespace {

std::string finding_of(const Execution& failing) {
  return fmt::format("{} on `{}` from node {}", name_of(failing.failure.value()),
                     to_graph6(failing.named.graph), failing.start);
}

Evidence evidence_of(const SweepResult& result) {
  const SizeTally total = result.findings.total();
  Evidence evidence{.verdict = result.verdict(),
                    .graphs = total.graphs,
                    .configurations = total.configurations,
                    .finding = result.shortfall,
                    .execution = result.counterexample};
  if (result.counterexample) evidence.finding = finding_of(*result.counterexample);
  return evidence;
}

SweepResult measure(const Algorithm& algorithm, Range range, bool keep_going, const Limits& limits) {
  SweepSpec spec = all_graphs(algorithm, range.graph_class, range.most_nodes);
  spec.stats = true;
  spec.keep_going = keep_going;
  return sweep(spec, {.limits = limits});
}

}  // namespace

Evidence explores(const Algorithm& algorithm, Range range, const Limits& limits) {
  const SweepResult result = measure(algorithm, range, false, limits);
  Evidence evidence = evidence_of(result);
  for (const int nodes : result.finished_stages)
    evidence.worst_cases[nodes] = result.findings.sizes.at(nodes);
  return evidence;
}

Evidence is_proved(const Algorithm& algorithm, const Limits& limits) {
  const prover::ProveResult result =
      prover::prove(algorithm, {.family = algorithm.graph_class, .seconds = 600, .limits = limits});
  if (result.proof)
    return {
        .verdict = Verdict::holds, .certificate = result.certificate, .bound = result.proof->ranking.bound};
  if (!result.counterexample) return {.finding = undecided_reason(algorithm, result)};
  return {.verdict = Verdict::violated,
          .finding = finding_of(*result.counterexample),
          .execution = result.counterexample};
}

Evidence fails_only_outside_its_class(const Algorithm& algorithm, int most_nodes, const Limits& limits) {
  const SweepResult inside = measure(algorithm, {algorithm.graph_class, most_nodes}, false, limits);
  if (inside.verdict() != Verdict::holds) return evidence_of(inside);
  const SweepResult all = measure(algorithm, {GraphClass::connected, most_nodes}, true, limits);
  if (!all.shortfall.empty()) return {.finding = all.shortfall};
  Evidence evidence = evidence_of(all);
  evidence.verdict = all.counterexample ? Verdict::holds : Verdict::violated;
  evidence.finding =
      all.counterexample ? "smallest: " + evidence.finding : "it explores every graph in the range";
  for (const auto& [nodes, size] : all.findings.sizes) {
    const std::uint64_t outside = size.graphs - inside.findings.sizes.at(nodes).graphs;
    evidence.outside[nodes] = {outside - size.failing, outside};
  }
  return evidence;
}

Evidence same_verdicts_without_stay(const std::vector<std::pair<Algorithm, Algorithm>>& pairs, Range range,
                                    const Limits& limits) {
  std::vector<std::array<RuleTable, 2>> tables;
  for (const auto& [original, direct] : pairs) {
    if (std::ranges::count(direct.rules, target_stay, &Rule::target) > 0)
      return {.verdict = Verdict::violated, .finding = "a stay of " + original.name + " remains"};
    tables.push_back({RuleTable(original), RuleTable(direct)});
  }
  return on_every_graph(range, limits, [&](const Graph& graph, std::uint64_t& configurations) -> Fault {
    for (const auto& [original, direct] : tables) {
      std::array checkers = {BfsChecker(original, limits), BfsChecker(direct, limits)};
      for (int start = 0; start < graph.size(); ++start) {
        std::array<Measurements, 2> measured;
        const bool differ = checkers[0].measure(graph, bit(start), measured[0]) !=
                            checkers[1].measure(graph, bit(start), measured[1]);
        configurations += measured[0].configurations + measured[1].configurations;
        if (differ)
          return fmt::format("from node {}, the verdict of {} changes", start, original.algorithm().name);
      }
    }
    return std::nullopt;
  });
}

Evidence repaints_to_first_color(const Model& model, Range range, const Limits& limits) {
  Evidence evidence = on_every_state(model, range, limits, never_repaints_to_first_color());
  const bool repaints = evidence.verdict == Verdict::violated;
  evidence.verdict = repaints ? Verdict::holds : Verdict::violated;
  if (!repaints) evidence.finding = "it never does so in the range";
  return evidence;
}

}  // namespace crayon
